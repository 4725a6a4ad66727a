#include "core/methods/groups/groups_methods.h"

#include "core/methods/groups/families.h"

namespace tempora {

std::vector<Method> groupMethods() {
    std::vector<Method> methods;
    for (const auto family : {groups::rearMethods, groups::slotMethods, groups::structureMethods}) {
        const std::vector<Method> members = family();
        methods.insert(methods.end(), members.begin(), members.end());
    }
    return methods;
}

} // namespace tempora
