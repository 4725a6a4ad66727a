#include "core/methods/papers/papers_methods.h"

#include "core/methods/papers/families.h"

namespace tempora {

std::vector<Method> paperMethods() {
    using namespace papers;
    std::vector<Method> methods;
    for (const auto family : {oneMachineDateMethods, rejectionDateMethods, shopDateMethods,
                              dueWindowMethods, maxCostMethods, flowAllowanceMethods}) {
        const std::vector<Method> members = family();
        methods.insert(methods.end(), members.begin(), members.end());
    }
    return methods;
}

} // namespace tempora
