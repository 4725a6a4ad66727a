#include "core/methods/classical/classical_methods.h"

namespace tempora {

std::vector<Method> classicalMethods() {
    return {};
}

} // namespace tempora
