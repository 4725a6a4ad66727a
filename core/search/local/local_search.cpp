#include "core/search/local/heuristic.h"

namespace tempora {

std::unique_ptr<LocalSearch> makeLocalSearch(const Analysis& analysis, Incumbent& incumbent,
                                             std::uint64_t seed) {
    using namespace local;
    for (Maker* make : {makeTardinessSearch, makeDueDateSearch, makeFlowShopSearch,
                        makeBalancingSearch, makePackingSearch}) {
        if (analysis.instance().jobCount() < 2) {
            break;
        }
        if (std::unique_ptr<LocalSearch> search = make(analysis, incumbent, seed)) {
            return search;
        }
    }
    return makeAnnealing(analysis, incumbent, seed);
}

} // namespace tempora
