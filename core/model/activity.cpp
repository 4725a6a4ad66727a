#include "core/model/activity.h"

#include <algorithm>

namespace tempora {

bool Duration::operator==(const Duration& other) const {
    if (formula != nullptr && other.formula != nullptr) {
        return *formula == *other.formula;
    }
    return formula == other.formula && constant == other.constant && rate == other.rate &&
           std::ranges::equal(carry, other.carry);
}

} // namespace tempora
