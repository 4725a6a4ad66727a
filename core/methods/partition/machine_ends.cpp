#include "core/methods/partition/machine_ends.h"

#include <cmath>
#include <numeric>
#include <queue>
#include <unordered_map>

namespace tempora::partition {
namespace {

double endAfter(const Line& job, double start) {
    return job.constant + job.slope * start;
}

/// Each job to the machine that is free first. The bound lets every job begin at the start, or
/// keeps only the growth by the slopes, whose product the machines share.
Dealing greedyDealing(const EndsProblem& problem) {
    using End = std::pair<double, int>;
    std::priority_queue<End, std::vector<End>, std::greater<>> ends;
    for (int machine = 0; machine < problem.machines; ++machine) {
        ends.emplace(problem.start, machine);
    }
    Dealing dealing;
    double work = 0;
    double logGrowth = 0;
    for (const Line& job : problem.jobs) {
        const auto [free, machine] = ends.top();
        ends.pop();
        ends.emplace(endAfter(job, free), machine);
        dealing.machineOf.push_back(machine);
        dealing.makespan = std::max(dealing.makespan, endAfter(job, free));
        dealing.bound = std::max(dealing.bound, endAfter(job, problem.start));
        work += endAfter(job, problem.start) - problem.start;
        logGrowth += std::log(job.slope);
    }
    dealing.bound =
        std::max({dealing.bound, problem.start + work / problem.machines,
                  problem.start > 0 ? problem.start * std::exp(logGrowth / problem.machines) : 0});
    return dealing;
}

/// A state's load and cost are the two ends. Returns the factor that thinning may have lost.
std::optional<double> onTwoMachines(const EndsProblem& problem, double step,
                                    const Allowance& allowance, Dealing& best) {
    StateList list({problem.start, problem.start}, allowance);
    double lost = 1;
    for (const Line& job : problem.jobs) {
        const auto second = [job, ceiling = best.makespan](LoadState& state) {
            state.cost = endAfter(job, state.cost);
            return state.cost < ceiling;
        };
        const auto first = [job, ceiling = best.makespan](LoadState& state) {
            state.load = endAfter(job, state.load);
            return state.load < ceiling;
        };
        if (!list.branch(second, first)) {
            return std::nullopt;
        }
        const auto loss = [](const LoadState& kept, const LoadState& state) {
            return kept.cost <= state.cost ? 0 : kept.cost / state.cost - 1;
        };
        lost *= 1 + list.dropCovered(loss, step);
    }
    const auto states = list.states();
    const auto makespan = [](const LoadState& state) { return std::max(state.load, state.cost); };
    if (const auto least = std::ranges::min_element(states, {}, makespan); least != states.end()) {
        best.makespan = makespan(*least);
        const std::vector<bool> onFirst = list.choices(least - states.begin());
        std::ranges::transform(onFirst, best.machineOf.begin(), [](bool is) { return is ? 0 : 1; });
    }
    return lost;
}

/// States are sorted vectors of ends. Of those whose ends, but for the greatest, share a cell of a
/// geometric grid, the one with the least greatest end is kept.
class EndsGrid {
public:
    EndsGrid(const EndsProblem& problem, double step)
        : problem_(problem), width_(problem.machines), cellsPerLog_(1 / std::log1p(step)),
          ends_(width_, problem.start) {}

    std::optional<double> run(const Allowance& allowance, Dealing& best) {
        double lost = 1;
        double trailBytes = 0;
        for (const Line& job : problem_.jobs) {
            trail_.emplace_back();
            std::vector<double> child(width_);
            for (std::size_t parent = 0; parent * width_ < ends_.size(); ++parent) {
                const double bytes =
                    trailBytes + 24.0 * (ends_.size() + next_.size()) + 80.0 * cells_.size();
                if (parent % 64 == 63 && (bytes > allowance.bytes || cells_.size() > kMostCells ||
                                          allowance.deadline.reached())) {
                    return std::nullopt;
                }
                branch(job, parent, best.makespan, child);
            }
            lost *= stageLoss_;
            stageLoss_ = 1;
            trailBytes += static_cast<double>(trail_.back().capacity() * sizeof(Origin));
            ends_.swap(next_);
            next_.clear();
            cells_ = {};
        }
        retrace(best);
        return lost;
    }

    /// Freeing more would keep a stop waiting.
    static constexpr std::size_t kMostCells = 1 << 19;

private:
    struct Origin {
        std::uint32_t parent;
        /// Which end of the parent, from the least, took the job.
        std::uint32_t rank;
    };

    void branch(const Line& job, std::size_t parent, double ceiling, std::vector<double>& child) {
        const auto ends = std::span(ends_).subspan(parent * width_, width_);
        for (std::size_t rank = 0; rank < width_ && endAfter(job, ends[rank]) < ceiling; ++rank) {
            if (rank == 0 || ends[rank] != ends[rank - 1]) {
                std::ranges::copy(ends, child.begin());
                child[rank] = endAfter(job, ends[rank]);
                std::ranges::sort(child);
                offer(child,
                      {static_cast<std::uint32_t>(parent), static_cast<std::uint32_t>(rank)});
            }
        }
    }

    void offer(const std::vector<double>& child, Origin origin) {
        std::string key;
        for (std::size_t i = 0; i + 1 < width_; ++i) {
            // An end of 0 has the cell −∞; adding 0 makes one cell of −0 and 0.
            const double cell = std::floor(std::log(child[i]) * cellsPerLog_) + 0.0;
            key.append(reinterpret_cast<const char*>(&cell), sizeof cell);
        }
        const auto [entry, fresh] = cells_.try_emplace(std::move(key), trail_.back().size());
        if (fresh) {
            next_.insert(next_.end(), child.begin(), child.end());
            trail_.back().push_back(origin);
            return;
        }
        const auto held = std::span(next_).subspan(entry->second * width_, width_);
        if (!std::equal(held.begin(), held.end() - 1, child.begin())) {
            stageLoss_ = std::exp(1 / cellsPerLog_);
        }
        if (child.back() < held.back()) {
            std::ranges::copy(child, held.begin());
            trail_.back()[entry->second] = origin;
        }
    }

    void retrace(Dealing& best) const {
        std::optional<std::size_t> state;
        for (std::size_t i = 0; i * width_ < ends_.size(); ++i) {
            if (const double makespan = ends_[(i + 1) * width_ - 1]; makespan < best.makespan) {
                best.makespan = makespan;
                state = i;
            }
        }
        if (!state) {
            return;
        }
        std::vector<std::uint32_t> ranks(trail_.size());
        for (std::size_t job = trail_.size(); job-- > 0;) {
            ranks[job] = trail_[job][*state].rank;
            state = trail_[job][*state].parent;
        }
        std::vector<std::pair<double, int>> machines(width_);
        for (int machine = 0; machine < problem_.machines; ++machine) {
            machines[machine] = {problem_.start, machine};
        }
        for (std::size_t job = 0; job < ranks.size(); ++job) {
            auto& [end, machine] = machines[ranks[job]];
            best.machineOf[job] = machine;
            end = endAfter(problem_.jobs[job], end);
            std::ranges::sort(machines);
        }
    }

    const EndsProblem& problem_;
    std::size_t width_;
    double cellsPerLog_;
    double stageLoss_ = 1;
    std::vector<double> ends_;
    std::vector<double> next_;
    std::unordered_map<std::string, std::size_t> cells_;
    std::vector<std::vector<Origin>> trail_;
};

double stepPerJob(const EndsProblem& problem, double epsilon) {
    return std::expm1(std::log1p(epsilon) / static_cast<double>(problem.jobs.size()));
}

} // namespace

Dealing dealJobs(const EndsProblem& problem, double epsilon, const Allowance& allowance) {
    Dealing best = greedyDealing(problem);
    best.finished = best.makespan <= best.bound;
    if (!best.finished) {
        const double step = stepPerJob(problem, epsilon);
        const std::optional<double> lost = problem.machines == 2
                                               ? onTwoMachines(problem, step, allowance, best)
                                               : EndsGrid(problem, step).run(allowance, best);
        best.finished = lost.has_value();
        best.bound = lost ? std::max(best.bound, best.makespan / *lost) : best.bound;
    }
    return best;
}

Workload dealingWorkload(const EndsProblem& problem, double epsilon) {
    double logRange = std::log(2.0 * problem.jobs.size());
    for (const Line& job : problem.jobs) {
        logRange += std::log(job.slope) / problem.machines;
    }
    const auto jobs = static_cast<double>(problem.jobs.size());
    const double machines = std::min<double>(problem.machines, jobs);
    const double cells = logRange / stepPerJob(problem, epsilon) / 2 + 1;
    const double states = std::min(std::pow(machines, jobs - 1), std::pow(cells, machines - 1));
    if (problem.machines == 2) {
        return StateList::workload(jobs, states);
    }
    if (states > EndsGrid::kMostCells) {
        return {kInfinity, kInfinity};
    }
    return {jobs * states * problem.machines * machines * 3e-8,
            states * (8 * jobs + 48.0 * problem.machines + 80)};
}

} // namespace tempora::partition
