#include "core/methods/groups/groups_methods.h"

namespace tempora {

std::vector<Method> groupMethods() {
    return {};
}

} // namespace tempora
