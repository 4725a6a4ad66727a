#include "core/search/exact/due/start_bound.h"

#include "core/timing/convex.h"

namespace tempora::exact {
namespace {

using convex::Tangent;

/// A time, as the window sees it from its opening, with the unit costs on either side.
struct Term {
    Tangent time;
    double earliness = 0;
    double tardiness = 0;
};

/// The open jobs, at their least times behind an end, as terms that are only ever tardy.
void addOpenJobs(const Problem& problem, const PartialSchedule& partial, Tangent end,
                 std::vector<Term>& terms) {
    const DueAssignment& due = problem.instance.objective().due;
    const bool sums = due.aggregate == Aggregate::Sum;
    thread_local std::vector<std::pair<double, JobId>> open;
    open.clear();
    for (JobId job = 0; job < problem.jobs; ++job) {
        if (partial.isOpen(job) && !problem.instance.mayReject(job) && due.tardiness[job] > 0) {
            open.emplace_back((sums ? problem.leastTime(job, 0) : 1) / due.tardiness[job], job);
        }
    }
    std::ranges::sort(open);
    double weight = 0;
    double moment = 0;
    Time work = 0;
    Time allowance = -kInfinity;
    for (const auto& [ratio, job] : open) {
        const Time own = due.slack * problem.instance.machine(0).p[job];
        work += problem.leastTime(job, 0);
        allowance = std::max(allowance, own);
        weight += due.tardiness[job];
        moment += due.tardiness[job] * (work - own);
        if (!sums) {
            terms.push_back({end + Tangent{work - allowance, 0}, 0, due.tardiness[job]});
        }
    }
    // A sum of tardiness costs is at least that of their weighted mean, least in Smith's order.
    if (sums && weight > 0) {
        terms.push_back({end + Tangent{moment / weight, 0}, 0, weight});
    }
}

} // namespace

double freeStartBound(const Problem& problem, const PartialSchedule& partial) {
    const Instance& instance = problem.instance;
    const DueAssignment& due = instance.objective().due;
    const MachineTimer& timer = problem.timers[0];
    const Time latest = std::max(
        {instance.start(), 1.0, *due.from + *due.size + due.slack * instance.machine(0).p.most()});
    const Tangent opening{*due.from, 0};
    thread_local std::vector<Term> terms;
    terms.clear();
    MachineState state = timer.initial(0);
    Tangent now{0, 1};
    for (int depth = 1; depth <= partial.depth(); ++depth) {
        const JobId job = partial.moveAt(depth).step.id();
        const Time atZero = timer.actualTime(state, job, 0);
        now = now * (1 + (timer.actualTime(state, job, latest) - atZero) / latest) +
              Tangent{atZero, 0};
        if (!(now.slope >= 0 && std::isfinite(now.value + now.slope))) {
            // The best start may then lie past the latest.
            return 0;
        }
        state.cumulative += state.effect->cumulativeOf[job];
        ++state.groupJobs;
        terms.push_back({now - opening - Tangent{due.slack * instance.machine(0).p[job], 0},
                         due.earliness[job], due.tardiness[job]});
    }
    addOpenJobs(problem, partial, now - opening, terms);
    const auto penalty = [&](Time start) {
        Tangent total;
        for (const Term& term : terms) {
            const Tangent time{term.time.value + term.time.slope * start, term.time.slope};
            const Tangent own = higher(higher({}, time * -term.earliness),
                                       (time - Tangent{*due.size, 0}) * term.tardiness);
            total = due.aggregate == Aggregate::Sum ? total + own : higher(total, own);
        }
        return total;
    };
    const double least = penalty(convex::minimise(instance.start(), latest, penalty)).value;
    const double position = due.position * *due.from;
    const double width = due.width * *due.size;
    if (partial.depth() == 0) {
        return 0;
    }
    const int copies = due.aggregate == Aggregate::Sum
                           ? std::max(partial.depth(), std::popcount(problem.mandatory))
                           : 1;
    return due.aggregate == Aggregate::Peak ? std::max({least, position, width})
                                            : least + copies * (position + width);
}

} // namespace tempora::exact
