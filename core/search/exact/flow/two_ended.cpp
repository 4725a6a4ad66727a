#include "core/search/exact/flow/two_ended.h"

#include <array>

namespace tempora::exact {
namespace {

/// The end of the order at which a job is fixed. Seen from the back, the machines are reversed.
constexpr std::array kSides{0, 1};

class TwoEnded {
public:
    TwoEnded(const Problem& problem, Meter& meter, Counts& counts)
        : problem_(problem), meter_(meter), counts_(counts), machines_(problem.machines),
          scale_(problem.analysis.completionCost()->makespan), open_(problem.instance.jobIds()),
          order_(problem.jobs), levels_(problem.jobs + 1) {
        for (const int side : kSides) {
            std::vector<Time>& head = levels_[0].busy[side];
            head.assign(machines_, kInfinity);
            for (JobId job = 0; job < problem.jobs; ++job) {
                Time before = side == 0 ? problem.instance.start() : 0;
                for (int stage = 0; stage < machines_; ++stage) {
                    head[stage] = std::min(head[stage], before);
                    before += times_[side].emplace_back(
                        problem.leastTime(job, side == 0 ? stage : machines_ - 1 - stage));
                }
            }
        }
        levels_[0].load.assign(machines_, 0);
        for (std::size_t i = 0; i < times_[0].size(); ++i) {
            levels_[0].load[i % machines_] += times_[0][i];
        }
    }

    /// With `front` jobs fixed at the front, and the others of `depth` at the back.
    void descend(int depth, int front) {
        if (open_.empty()) {
            problem_.incumbent.offer(Schedule::inOrder(order_));
            return;
        }
        if (++counts_.extended % 64 == 0) {
            meter_.spend(2 * problem_.jobs * machines_);
        }
        Level& level = levels_[depth];
        Level& next = levels_[depth + 1];
        const double first = listChildren(level, 0);
        const double second = listChildren(level, 1);
        const int side = std::pair(level.children[1].size(), -second) <
                                 std::pair(level.children[0].size(), -first)
                             ? 1
                             : 0;
        counts_.bounded += std::ssize(open_) - std::ssize(level.children[side]);
        std::ranges::sort(level.children[side]);
        for (const auto& [bound, total, job] : level.children[side]) {
            if (bound >= cutoff() || meter_.exhausted()) {
                return;
            }
            next.busy = level.busy;
            next.load = level.load;
            Time end = 0;
            for (int stage = 0; stage < machines_; ++stage) {
                end =
                    std::max(end, level.busy[side][stage]) + times_[side][job * machines_ + stage];
                next.busy[side][stage] = end;
                next.load[stage] -= times_[0][job * machines_ + stage];
            }
            order_[side == 0 ? front : problem_.jobs - 1 - (depth - front)] = job;
            std::erase(open_, job);
            descend(depth + 1, front + 1 - side);
            open_.push_back(job);
        }
    }

private:
    struct Level {
        /// By side: for how long each machine is taken from that end.
        std::array<std::vector<Time>, 2> busy;
        /// The open jobs' work on each machine.
        std::vector<Time> load;
        /// By side: the bound, the sum of the machines' bounds, and the job.
        std::array<std::vector<std::tuple<double, double, JobId>>, 2> children;
    };

    [[nodiscard]] double cutoff() const {
        return problem_.pruning.bounds ? problem_.cutoff() / scale_ : kInfinity;
    }

    /// Returns the sum of their bounds.
    double listChildren(Level& level, int side) {
        rest_.resize(machines_);
        for (int stage = 0; stage < machines_; ++stage) {
            const int mirror = machines_ - 1 - stage;
            rest_[stage] = level.load[side == 0 ? stage : mirror] + level.busy[1 - side][mirror];
        }
        const double limit = cutoff();
        double sum = 0;
        level.children[side].clear();
        for (const JobId job : open_) {
            Time end = 0;
            double bound = 0;
            double total = 0;
            for (int stage = 0; stage < machines_; ++stage) {
                const Time start = std::max(end, level.busy[side][stage]);
                bound = std::max(bound, start + rest_[stage]);
                total += start;
                end = start + times_[side][job * machines_ + stage];
            }
            if (bound < limit) {
                level.children[side].emplace_back(bound, total, job);
                sum += bound;
            }
        }
        return sum;
    }

    const Problem& problem_;
    Meter& meter_;
    Counts& counts_;
    int machines_;
    double scale_;
    /// By side, then by job, then by stage.
    std::array<std::vector<Time>, 2> times_;
    std::vector<JobId> open_;
    std::vector<JobId> order_;
    std::vector<Level> levels_;
    std::vector<Time> rest_;
};

} // namespace

bool isPlainFlowMakespan(const Problem& problem) {
    using enum Feature;
    return problem.instance.isFlowShop() && problem.analysis.isMakespan() &&
           problem.analysis.features().within({FlowShop, ParallelMachines, Speeds, UnrelatedTimes});
}

bool searchFromBothEnds(const Problem& problem, Meter& meter, Counts& counts) {
    TwoEnded(problem, meter, counts).descend(0, 0);
    return !meter.exhausted();
}

} // namespace tempora::exact
