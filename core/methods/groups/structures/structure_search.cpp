#include "core/methods/groups/structures/structure_search.h"

#include "core/base/parallel.h"
#include "core/engines/sorting.h"
#include "core/methods/groups/conclusion.h"
#include "core/methods/groups/contest.h"
#include "core/methods/groups/structures/structure_steps.h"
#include "core/timing/evaluator.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>

namespace tempora::groups {
namespace {

double slotsOffered(const Instance& instance, Approach approach) {
    return instance.jobCount() * (approach.pooled ? instance.machineCount() : 1.0);
}

/// For one thread.
double loopSeconds(const Analysis& analysis, Approach approach, double structures) {
    const double n = analysis.instance().jobCount();
    const double slots = (n + slotsOffered(analysis.instance(), approach)) / 2;
    if (approach.matched) {
        const double tried = analysis.fact<Linearity>().monotone ? 0.3 : 1;
        return structures * (3e-7 + 1e-8 * slots * tried);
    }
    return structures * (1e-6 + n * slots * (1e-8 + 1e-10 * n)) + 1e-9 * n * n * slots;
}

class StructureSearch {
public:
    StructureSearch(const Analysis& analysis, const Context& context, Approach approach)
        : analysis_(analysis), instance_(analysis.instance()), context_(context),
          approach_(approach), layouts_(analysis.fact<Layouts>()), jobs_(instance_.jobCount()),
          structures_(countStructures(analysis, approach.pooled)),
          seconds_(loopSeconds(analysis, approach, structures_)),
          bounded_(approach.matched && analysis.fact<Linearity>().monotone) {
        if (approach.matched) {
            const std::vector<double> p =
                tabulate(jobs_, [&](JobId job) { return instance_.machine(0).p[job]; });
            const std::vector<JobId> order = fallingOrder(p);
            fallingTimes_ = tabulate(jobs_, [&](int k) { return p[order[k]]; });
        }
        if (context.trace != nullptr && seconds_ < 0.05) {
            bestByLayout_.assign(layouts_.all.size(), kInfinity);
        }
        const int threads = bestByLayout_.empty() ? threadsFor(seconds_, context.options) : 1;
        for (int thread = 0; thread < threads; ++thread) {
            pricers_.emplace_back(analysis, approach, fallingTimes_, context.deadline);
        }
    }

    Outcome run() {
        const int threads = static_cast<int>(pricers_.size());
        const std::int64_t count = std::ssize(layouts_.all);
        parallelFor(count, threads, [&](std::int64_t layout, int thread) {
            descend(pricers_[thread], static_cast<int>(layout));
        });
        reportEarly();
        const int slices = threads > 1 && count < 32LL * threads ? 8 * threads : 1;
        parallelFor(count * slices, threads, [&](std::int64_t item, int thread) {
            exploreSlice(pricers_[thread], static_cast<int>(item / slices),
                         static_cast<int>(item % slices), slices);
        });
        return finish();
    }

private:
    bool timeIsUp() {
        if (context_.deadline.reached()) {
            interrupted_ = true;
        }
        return interrupted_;
    }

    /// For the steps, each layout's own best is wanted.
    [[nodiscard]] double cutoff(int layout) const {
        return bestByLayout_.empty() ? contest_.cutoff()
                                     : std::max(contest_.cutoff(), bestByLayout_[layout]);
    }

    double tryStructure(StructurePricer& pricer, int layout, std::span<const int> sizes,
                        double cutoff) {
        if (!keepsRules(instance_, layouts_.all[layout], sizes) ||
            (layouts_.interchangeable && !std::ranges::is_sorted(sizes, std::greater<>()))) {
            return kInfinity;
        }
        const double value = pricer.price(layouts_.all[layout], sizes, cutoff);
        if (value == kInfinity && !approach_.matched) {
            timeIsUp();
        }
        contest_.offer(value, layout, sizes, pricer.assigned());
        if (!bestByLayout_.empty()) {
            bestByLayout_[layout] = std::min(bestByLayout_[layout], value);
        }
        return value;
    }

    [[nodiscard]] std::vector<int> evenSizes(const Box& box) const {
        std::vector<int> sizes = box.least;
        const int groups = static_cast<int>(sizes.size());
        for (int left = jobs_ - std::accumulate(sizes.begin(), sizes.end(), 0); left > 0;) {
            const int share = std::max(1, left / groups);
            for (int g = 0; g < groups; ++g) {
                const int added = std::min({share, left, box.most[g] - sizes[g]});
                sizes[g] += added;
                left -= added;
            }
        }
        return sizes;
    }

    /// Moves ever fewer jobs from one group to another for as long as that helps.
    void descend(StructurePricer& pricer, int layout) {
        Box box = boxOf(instance_, layouts_.all[layout], approach_.pooled);
        const int groups = static_cast<int>(box.least.size());
        // The first layout is tried whatever the time, so that a matching always has an answer.
        if (!box.tighten(jobs_, false) || (layout > 0 && timeIsUp())) {
            return;
        }
        std::vector<int> sizes = evenSizes(box);
        double value = tryStructure(pricer, layout, sizes, kInfinity);
        for (int step = box.count(jobs_) > 20.0 * groups * groups ? jobs_ / groups / 2 + 1 : 0;
             step > 0;) {
            const double before = value;
            for (int pair = 0; pair < groups * groups; ++pair) {
                const int from = pair / groups;
                const int to = pair % groups;
                if (from == to || sizes[from] - step < box.least[from] ||
                    sizes[to] + step > box.most[to]) {
                    continue;
                }
                if (timeIsUp()) {
                    return;
                }
                std::vector<int> moved = sizes;
                moved[from] -= step;
                moved[to] += step;
                if (const double next = tryStructure(pricer, layout, moved, value); next < value) {
                    value = next;
                    sizes = std::move(moved);
                }
            }
            step = value < before ? step : step / 2;
        }
    }

    void exploreSlice(StructurePricer& pricer, int layout, int slice, int slices) {
        if (interrupted_) {
            return;
        }
        // Boxes past `top` are kept for their memory.
        std::vector<Box> stack = {boxOf(instance_, layouts_.all[layout], approach_.pooled)};
        Box& whole = stack.front();
        const int cut = whole.widest();
        const long long width = whole.most[cut] - whole.least[cut] + 1;
        whole.most[cut] = whole.least[cut] + static_cast<int>(width * (slice + 1) / slices) - 1;
        whole.least[cut] += static_cast<int>(width * slice / slices);
        for (int top = 0; top >= 0;) {
            if (!mustSplit(pricer, layout, stack[top])) {
                top = interrupted_ ? -1 : top - 1;
                continue;
            }
            stack.resize(std::max<std::size_t>(stack.size(), top + 2));
            stack[top + 1] = stack[top];
            const int g = stack[top].widest();
            const int middle = std::midpoint(stack[top].least[g], stack[top].most[g]);
            stack[top].least[g] = middle + 1;
            stack[++top].most[g] = middle;
        }
    }

    /// False once the box is dealt with: it is empty, one structure, or too dear.
    bool mustSplit(StructurePricer& pricer, int layout, Box& box) {
        if (!box.tighten(jobs_, layouts_.interchangeable) || timeIsUp()) {
            return false;
        }
        if (box.least == box.most) {
            tryStructure(pricer, layout, box.least, cutoff(layout));
            return false;
        }
        constexpr double kFewestWorthABound = 6;
        return !bounded_ || box.count(jobs_) < kFewestWorthABound ||
               pricer.price(layouts_.all[layout], box.least) <= cutoff(layout);
    }

    Schedule scheduleOf(const Contest::Entry& entry) {
        const Layout& layout = layouts_.all[entry.key.front()];
        const std::span<const int> sizes = std::span(entry.key).subspan(1);
        // A new pricer, since among equal assignments a used one picks by what it solved before.
        StructurePricer pricer(analysis_, approach_, fallingTimes_, context_.deadline);
        if (approach_.matched) {
            return pricer.schedule(layout, sizes, pricer.matched(layout, sizes));
        }
        const bool solved = pricer.price(layout, sizes) < kInfinity;
        return pricer.schedule(layout, sizes, solved ? pricer.assigned() : entry.detail);
    }

    void reportEarly() {
        if (!context_.options.onProgress || seconds_ < 1 || !approach_.matched) {
            return;
        }
        if (const auto winner = contest_.winner()) {
            const Schedule schedule = scheduleOf(*winner);
            if (const double value = Evaluator(instance_).value(schedule); value < kInfinity) {
                context_.report({.schedule = &schedule, .value = value});
            }
        }
    }

    Outcome finish() {
        const bool complete = layouts_.complete && !interrupted_;
        pricers_.clear();
        const std::optional<Contest::Entry> winner = contest_.winner();
        if (!winner) {
            return complete ? Outcome::infeasible(
                                  "Every way to place the activities and to divide the jobs breaks "
                                  "a capacity or an activity's rules, or leaves a time undefined.")
                            : Outcome::unknown("Time ran out before any structure was priced.");
        }
        Schedule schedule = scheduleOf(*winner);
        const std::string opening = fmt::format(
            "A structure says {}; there can be {} here.",
            instance_.activityCount() == 0 ? "how many jobs each machine takes"
            : approach_.pooled ? "which activities run where, and how many jobs follow each"
                               : "which activities run, and how many jobs each group holds",
            countedRoughly(structures_, "structure"));
        if (context_.trace != nullptr) {
            traceLayouts(*context_.trace, analysis_, bestByLayout_,
                         opening + " " + describeGroups(instance_, schedule));
            traceStructure(*context_.trace, analysis_, schedule, approach_.matched);
        }
        const std::string explanation = fmt::format(
            "{} Each fixes the weight of every place, which is what a unit of normal time there "
            "adds "
            "to the objective. {} {}",
            opening,
            approach_.matched
                ? "The weights are the same for all jobs, so the longest job takes the least "
                  "weight."
                : "What a place costs depends on the job, so a linear assignment seats the jobs.",
            describeGroups(instance_, schedule));
        return conclude(instance_, std::move(schedule), winner->value, complete, explanation);
    }

    const Analysis& analysis_;
    const Instance& instance_;
    const Context& context_;
    Approach approach_;
    const Layouts& layouts_;
    int jobs_;
    double structures_;
    double seconds_;
    bool bounded_;
    std::vector<double> fallingTimes_;
    /// Empty unless the steps are to show it; one thread then does all.
    std::vector<double> bestByLayout_;
    std::deque<StructurePricer> pricers_;
    Contest contest_;
    std::atomic<bool> interrupted_ = false;
};

} // namespace

Effort structureEffort(const Analysis& analysis, const Options& options, Approach approach) {
    const Instance& instance = analysis.instance();
    const double seconds =
        loopSeconds(analysis, approach, countStructures(analysis, approach.pooled));
    const int threads = threadsFor(seconds, options);
    const double perSlot = approach.matched ? 48 : 24.0 * instance.jobCount();
    return {sortingEffort(analysis, options).seconds + 1e-4 + seconds / threads,
            threads * perSlot * slotsOffered(instance, approach)};
}

Outcome searchStructures(const Analysis& analysis, const Context& context, Approach approach) {
    if (structureEffort(analysis, context.options, approach).bytes > context.options.memoryLimit) {
        return Outcome::unknown("The weights of all places would not fit in memory.");
    }
    return StructureSearch(analysis, context, approach).run();
}

} // namespace tempora::groups
