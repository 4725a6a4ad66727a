#include "core/model/machine.h"

#include <algorithm>
#include <cmath>

namespace tempora {

std::vector<Period> Downtime::between(Time from, Time to, int most) const {
    std::vector<Period> found;
    if (isPeriodic()) {
        const Time cycle = work + rest;
        const double first = std::max(0.0, std::floor(from / cycle));
        for (int i = 0; i < most && (first + i) * cycle + work <= to; ++i) {
            found.push_back({(first + i) * cycle + work, (first + i + 1) * cycle});
        }
        return found;
    }
    for (auto period = std::ranges::lower_bound(periods, from, {}, &Period::to);
         period != periods.end() && period->from <= to && std::ssize(found) < most; ++period) {
        found.push_back(*period);
    }
    return found;
}

} // namespace tempora
