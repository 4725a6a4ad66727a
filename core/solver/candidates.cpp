#include "core/solver/candidates.h"

#include "core/solver/method_list.h"

#include <algorithm>

namespace tempora {

std::vector<Candidate> candidatesFor(const Analysis& analysis, const Options& options) {
    std::vector<Candidate> candidates;
    for (const Method& method : allMethods()) {
        if (!method.rows.empty() && applicability(method, analysis)) {
            const auto effort = method.effort != nullptr ? method.effort : sortingEffort;
            candidates.push_back({&method, effort(analysis, options)});
        }
    }
    // Nothing is really quicker than a sort, and among equals the plainest theorem explains best.
    const double floor = 2 * sortingEffort(analysis, options).seconds;
    std::ranges::stable_sort(candidates, {}, [&](const Candidate& candidate) {
        return candidate.effort.seconds > floor ? candidate.effort.seconds : floor;
    });
    return candidates;
}

} // namespace tempora
