#include "core/methods/partition/partition_methods.h"

#include "core/methods/partition/subjects.h"

namespace tempora {

std::vector<Method> partitionMethods() {
    using namespace partition;
    std::vector<Method> methods;
    for (const auto subject :
         {lateJobMethods, twoMachineMethods, deterioratingMachineMethods, periodicMethods,
          stopMakespanMethods, stopRuleMethods, stopBlockMethods, cumulativeMethods}) {
        const std::vector<Method> more = subject();
        methods.insert(methods.end(), more.begin(), more.end());
    }
    return methods;
}

} // namespace tempora
