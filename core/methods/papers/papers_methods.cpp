#include "core/methods/papers/papers_methods.h"

namespace tempora {

std::vector<Method> paperMethods() {
    return {};
}

} // namespace tempora
