#include "core/methods/partition/partition_methods.h"

namespace tempora {

std::vector<Method> partitionMethods() {
    return {};
}

} // namespace tempora
