#include "core/search/exact/due/window_cells.h"

#include "core/base/parallel.h"
#include "core/engines/sorting.h"

#include <array>
#include <map>

namespace tempora::exact {
namespace {

/// What an interval of the free number turned out to hold.
struct Finding {
    double bound = -kInfinity;
    /// The order that attains the bound.
    std::vector<JobId> order;
    /// Where that order's cost bends, nearest to the middle. If nowhere, the bound is its cost.
    std::optional<double> bend;
};

/// Bounds one interval after another. The free number is the opening, else the closing.
class CellSolver {
public:
    CellSolver(const Problem& problem, const SubsetTimes& times)
        : problem_(problem), due_(problem.instance.objective().due),
          closesFreely_(due_.from && !due_.size),
          load_(tabulate(problem.jobs, [&](JobId job) { return times.time(0, job).least; })),
          least_(std::make_unique_for_overwrite<double[]>(2 * (problem.allJobs + 1))) {
        for (JobId job = 0; job < problem.jobs; ++job) {
            JobSet successors = 0;
            for (const JobId after : problem.instance.precedence().successors(job)) {
                successors |= only(after);
            }
            jobs_.push_back(
                {due_.earliness[job], due_.tardiness[job],
                 problem.instance.start() - due_.slack * problem.instance.machine(0).p[job],
                 successors});
        }
    }

    [[nodiscard]] Range whole() const {
        const Time allowance = std::abs(due_.slack) * problem_.instance.machine(0).p.most();
        const Time last = problem_.instance.start() + load_[problem_.allJobs] + allowance;
        if (closesFreely_) {
            return {*due_.from, std::max(*due_.from, last)};
        }
        // A later start is an earlier window.
        return due_.from ? Range{due_.freeStart ? -allowance - *due_.size : *due_.from, *due_.from}
                         : Range{0, last};
    }

    Finding solve(Range cell, Meter& meter) {
        const double middle = (cell.least + cell.most) / 2;
        windows_ = {windowAt(cell.least), windowAt(cell.most), windowAt(middle)};
        least_[0] = windowCost(windows_[0]);
        least_[1] = windowCost(windows_[1]);
        for (JobSet set = 1; set <= problem_.allJobs; ++set) {
            const Time load = load_[set];
            std::array least{kInfinity, kInfinity};
            for (const JobId job : JobsOf(set)) {
                const std::array cost = withLast(set, job, load);
                least = {std::min(least[0], cost[0]), std::min(least[1], cost[1])};
            }
            std::ranges::copy(least, &least_[2 * set]);
            if (set % 4096 == 0 && !meter.spend(100 * problem_.jobs)) {
                return {};
            }
        }
        const int end = least_[2 * problem_.allJobs + 1] < least_[2 * problem_.allJobs] ? 1 : 0;
        Finding finding{least_[2 * problem_.allJobs + end]};
        for (JobSet set = problem_.allJobs; set != 0;) {
            JobId last = *JobsOf(set);
            for (const JobId job : JobsOf(set)) {
                last = withLast(set, job, load_[set])[end] < withLast(set, last, load_[set])[end]
                           ? job
                           : last;
            }
            const Time point = load_[set] + jobs_[last].offset;
            for (const double bend : {point, point - due_.size.value_or(0)}) {
                if (bend > cell.least && bend < cell.most &&
                    std::abs(bend - middle) < std::abs(finding.bend.value_or(kInfinity) - middle)) {
                    finding.bend = bend;
                }
            }
            finding.order.insert(finding.order.begin(), last);
            set ^= only(last);
        }
        return finding;
    }

private:
    struct Job {
        double earliness = 0;
        double tardiness = 0;
        /// From the work up to its end to the time that the window sees.
        Time offset = 0;
        JobSet successors = 0;
    };

    /// From its opening to its closing.
    [[nodiscard]] Range windowAt(double free) const {
        return closesFreely_ ? Range{*due_.from, free} : Range{free, free + *due_.size};
    }
    [[nodiscard]] double windowCost(Range window) const {
        return problem_.jobs * (due_.position * due_.from.value_or(window.least) +
                                due_.width * due_.size.value_or(window.most - window.least));
    }

    /// The least cost of the set with this job last, at each end of the interval. The job is early,
    /// on time or tardy as it is in the middle.
    [[nodiscard]] std::array<double, 2> withLast(JobSet set, JobId id, Time load) const {
        const Job& job = jobs_[id];
        if ((job.successors & set) != 0) {
            return {kInfinity, kInfinity};
        }
        const Time point = load + job.offset;
        const double early = point < windows_[2].least ? job.earliness : 0;
        const double late = point > windows_[2].most ? job.tardiness : 0;
        const double* before = &least_[2 * (set ^ only(id))];
        return {before[0] + early * (windows_[0].least - point) + late * (point - windows_[0].most),
                before[1] + early * (windows_[1].least - point) +
                    late * (point - windows_[1].most)};
    }

    const Problem& problem_;
    const DueAssignment& due_;
    bool closesFreely_;
    SubsetSums load_;
    std::vector<Job> jobs_;
    /// At the interval's two ends, then in its middle.
    std::array<Range, 3> windows_;
    /// By set, then by end of the interval.
    std::unique_ptr<double[]> least_;
};

} // namespace

bool searchWindowCells(const Problem& problem, const SubsetTimes& times, Meter& meter,
                       Counts& counts) {
    const std::size_t tables = meter.budget().memory / (2 * sizeof(double) * (problem.allJobs + 1));
    const std::size_t threads =
        std::min<std::size_t>(tables, problem.jobs > 12 ? meter.budget().threads : 1);
    if (threads == 0) {
        return false;
    }
    std::vector<CellSolver> solvers;
    while (solvers.size() < threads) {
        solvers.emplace_back(problem, times);
    }
    std::multimap<double, Range> open{{-kInfinity, solvers[0].whole()}};
    while (!open.empty() && open.begin()->first < problem.cutoff()) {
        problem.raiseBound(open.begin()->first);
        std::vector<Range> cells;
        for (; !open.empty() && cells.size() < threads; open.erase(open.begin())) {
            cells.push_back(open.begin()->second);
        }
        std::vector<Finding> findings(cells.size());
        runInParallel(static_cast<int>(cells.size()),
                      [&](int i) { findings[i] = solvers[i].solve(cells[i], meter); });
        if (!meter.spend(problem.jobs)) {
            return false;
        }
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const auto& [bound, order, bend] = findings[i];
            counts.extended += static_cast<std::int64_t>(problem.allJobs);
            problem.incumbent.offer(Schedule::inOrder(order));
            if (bend) {
                open.insert({{bound, {cells[i].least, *bend}}, {bound, {*bend, cells[i].most}}});
            }
        }
    }
    return true;
}

} // namespace tempora::exact
