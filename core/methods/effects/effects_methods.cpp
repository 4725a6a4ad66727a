#include "core/methods/effects/effects_methods.h"

namespace tempora {

std::vector<Method> effectMethods() {
    return {};
}

} // namespace tempora
