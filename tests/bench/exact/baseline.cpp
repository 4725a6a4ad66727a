#include "tests/bench/exact/baseline.h"

#include "core/search/exact/job_set.h"
#include "core/timing/machine_timer.h"
#include "core/timing/pricing.h"

#include <algorithm>

namespace tempora::bench {

double plainParetoOptimum(const Instance& instance) {
    using namespace exact;
    using Pairs = std::vector<std::pair<Time, double>>;
    const MachineTimer timer(instance, 0);
    MachineState state = timer.initial(instance.start());
    const JobValues& of = state.effect->cumulativeOf;
    std::vector<Pairs> fronts(only(instance.jobCount()));
    fronts[0] = {{instance.start(), 0}};
    Pairs pairs;
    for (JobSet set = 1; set < fronts.size(); ++set) {
        double cumulative = 0;
        for (const JobId job : JobsOf(set)) {
            cumulative += of[job];
        }
        state.groupJobs = std::popcount(set) - 1;
        pairs.clear();
        for (const JobId last : JobsOf(set)) {
            state.cumulative = cumulative - of[last];
            for (const auto& [now, cost] : fronts[set ^ only(last)]) {
                state.now = now;
                const Time end = timer.tryJob(state, last, instance.release()[last]).end;
                pairs.emplace_back(end, cost + jobCost(instance, last, end));
            }
        }
        std::ranges::sort(pairs);
        for (const auto& pair : pairs) {
            if (fronts[set].empty() || pair.second < fronts[set].back().second) {
                fronts[set].push_back(pair);
            }
        }
    }
    return fronts.back().back().second;
}

} // namespace tempora::bench
