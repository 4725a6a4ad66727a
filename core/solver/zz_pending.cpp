#include "core/analysis/hardness.h"
#include "core/search/search.h"
#include "core/search/search_methods.h"

namespace tempora {

[[gnu::weak]] std::string knownComplexity(const Analysis&) {
    return {};
}
[[gnu::weak]] std::vector<Method> searchMethods() {
    return {};
}
[[gnu::weak]] Outcome search(const Analysis&, const Context&, const std::vector<Schedule>& starts,
                             std::optional<double>) {
    return Outcome::feasible(starts.front(), "Not searched.");
}

} // namespace tempora
