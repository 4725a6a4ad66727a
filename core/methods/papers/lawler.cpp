#include "core/methods/papers/lawler.h"

#include "core/analysis/shape.h"
#include "core/engines/sorting.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace tempora::papers {
namespace {

/// Whether each job's cost is defined and never falls, over all the times at which it can end.
struct RegularCosts {
    explicit RegularCosts(const Analysis& analysis) {
        // Past this, a proof for each job would be slow, and Lawler's rule slower still.
        constexpr int kMostProvedSingly = 50'000;
        const Instance& instance = analysis.instance();
        const Machine& machine = instance.machine(0);
        const Formula& cost = instance.objective().maxCost.cost;
        const Time end = Horizon(instance, instance.jobIds()).end();
        const auto holdsFrom = [&](Time shortest, JobId job) {
            const Time first = instance.start() + shortest;
            return shapeOf(cost, {first, std::max(first, end)}, job).neverFalls;
        };
        proved = holdsFrom(machine.p.least() / machine.speed, kNone);
        if (!proved && cost.dependsOnJob() && instance.jobCount() <= kMostProvedSingly) {
            proved = std::ranges::all_of(instance.jobIds(), [&](JobId job) {
                return holdsFrom(machine.baseTime(job), job);
            });
        }
    }

    bool proved = false;
};

/// Builds an order from the back. `take` removes one of the jobs that were given to `open`.
template <class Open, class Take>
std::optional<std::vector<JobId>> backwards(const Instance& instance, const Open& open,
                                            const Take& take) {
    const int n = instance.jobCount();
    const Precedence& precedence = instance.precedence();
    std::vector<int> unplacedSuccessors(n);
    for (JobId job = 0; job < n; ++job) {
        unplacedSuccessors[job] = static_cast<int>(precedence.successors(job).size());
        if (unplacedSuccessors[job] == 0) {
            open(job);
        }
    }
    std::vector<JobId> order(n);
    for (int position = n - 1; position >= 0; --position) {
        order[position] = take();
        if (order[position] == kNone) {
            return std::nullopt;
        }
        for (const JobId before : precedence.predecessors(order[position])) {
            if (--unplacedSuccessors[before] == 0) {
                open(before);
            }
        }
    }
    return order;
}

std::optional<std::vector<JobId>> byOffsets(const Instance& instance, const JobCosts& costs) {
    std::vector<JobId> sorted = fallingOrder(costs.offsets);
    if (instance.precedence().empty()) {
        return sorted;
    }
    std::vector<int> rankOf(sorted.size());
    for (int rank = 0; rank < std::ssize(sorted); ++rank) {
        rankOf[sorted[rank]] = rank;
    }
    std::priority_queue<int> ranks;
    return backwards(
        instance, [&](JobId job) { ranks.push(rankOf[job]); },
        [&] {
            const JobId job = sorted[ranks.top()];
            ranks.pop();
            return job;
        });
}

} // namespace

Verdict lawlerVerdict(const Analysis& analysis) {
    const ObjectiveKind kind = analysis.instance().objective().kind;
    Verdict verdict(analysis, {Feature::Precedence});
    verdict.need(kind == ObjectiveKind::MaxCost || kind == ObjectiveKind::MaxLateness,
                 "the maximum cost or lateness as objective");
    return verdict && kind == ObjectiveKind::MaxCost
               ? verdict.need(analysis.fact<RegularCosts>().proved,
                              "a cost that can be proved never to fall with time")
               : verdict;
}

bool hasSharedCost(const Instance& instance) {
    const Objective& objective = instance.objective();
    return objective.kind != ObjectiveKind::MaxCost || !objective.maxCost.cost.dependsOnJob();
}

bool isRegret(const Instance& instance) {
    const Objective& objective = instance.objective();
    return objective.kind == ObjectiveKind::MaxCost &&
           objective.maxCost.criterion == Criterion::Regret;
}

JobCosts::JobCosts(const Instance& instance)
    : JobCosts(instance, instance.objective().maxCost.offset) {
    if (instance.objective().kind == ObjectiveKind::MaxLateness) {
        offsets = tabulate(instance.jobCount(), [&](JobId job) { return -instance.due()[job]; });
    }
}

JobCosts::JobCosts(const Instance& instance, const JobValues& otherOffsets)
    : offsets(tabulate(instance.jobCount(), [&](JobId job) { return otherOffsets[job]; })) {
    const Formula& cost = instance.objective().maxCost.cost;
    if (instance.objective().kind == ObjectiveKind::MaxCost &&
        cost.nodes().back().op != Formula::Op::Variable) {
        formula = &cost;
    }
}

Horizon::Horizon(const Instance& instance, std::span<const JobId> jobs)
    : machine_(&instance.machine(0)), sum_(instance.start()) {
    for (const JobId job : jobs) {
        add(machine_->baseTime(job));
    }
}

void Horizon::add(Time time) {
    // Knuth's two-sum.
    const Time sum = sum_ + time;
    const Time added = sum - sum_;
    error_ += (sum_ - (sum - added)) + (time - added);
    sum_ = sum;
}

std::optional<std::vector<JobId>> lawlerOrder(const Instance& instance, const JobCosts& costs,
                                              const Deadline& deadline) {
    if (hasSharedCost(instance)) {
        return byOffsets(instance, costs);
    }
    Horizon horizon(instance, instance.jobIds());
    std::vector<JobId> open;
    return backwards(
        instance, [&](JobId job) { open.insert(std::ranges::upper_bound(open, job), job); },
        [&] {
            if (deadline.reached()) {
                return kNone;
            }
            const Time end = std::max(horizon.end(), instance.start());
            auto cheapest = open.end() - 1;
            double least = kInfinity;
            for (auto job = open.begin(); job != open.end(); ++job) {
                if (const double cost = costs(*job, end); cost <= least) {
                    least = cost;
                    cheapest = job;
                }
            }
            const JobId job = *cheapest;
            open.erase(cheapest);
            horizon.remove(job);
            return job;
        });
}

std::vector<Time> completionsInOrder(const Instance& instance, std::span<const JobId> order) {
    Time now = instance.start();
    return tabulate(static_cast<int>(order.size()), [&](int position) {
        return now += instance.machine(0).baseTime(order[position]);
    });
}

double largestCost(const Instance& instance, const JobCosts& costs, std::span<const JobId> order) {
    Time now = instance.start();
    double largest = -kInfinity;
    for (const JobId job : order) {
        now += instance.machine(0).baseTime(job);
        largest = std::max(largest, costs(job, now));
    }
    return largest;
}

bool roundingMayDecide(const Instance& instance) {
    const Formula& cost = instance.objective().maxCost.cost;
    if (instance.objective().kind != ObjectiveKind::MaxCost ||
        !(cost.uses(Formula::Op::Floor) || cost.uses(Formula::Op::Ceil))) {
        return false;
    }
    const std::vector<JobId> jobs = instance.jobIds();
    const auto inexact = [](Time time) { return time * 1024 != std::floor(time * 1024); };
    return inexact(instance.start()) || Horizon(instance, jobs).end() > 0x1p42 ||
           std::ranges::any_of(
               jobs, [&](JobId job) { return inexact(instance.machine(0).baseTime(job)); });
}

std::optional<double> boundWhereRoundingDecides(const Instance& instance,
                                                std::span<const JobId> order,
                                                const Deadline& deadline) {
    if (!roundingMayDecide(instance)) {
        return std::nullopt;
    }
    JobCosts costs(instance);
    const double value = largestCost(instance, costs, order);
    costs.clock = 1 - kRoundingDrift;
    const std::optional<std::vector<JobId>> lucky = lawlerOrder(instance, costs, deadline);
    const double bound = lucky ? largestCost(instance, costs, *lucky) : -kInfinity;
    return nearlyEqual(value, bound) ? std::nullopt : std::optional(bound);
}

} // namespace tempora::papers
