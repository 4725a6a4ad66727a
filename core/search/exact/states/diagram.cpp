#include "core/search/exact/states/diagram.h"

#include "core/engines/sorting.h"

#include "core/search/exact/states/delay_cost.h"

namespace tempora::exact {
namespace {

constexpr std::size_t kMostArcs = 12'000'000;

/// What is known of all paths to a node, beside its point.
struct Arrival {
    Mark mark;
    /// The summed p of the jobs on the way. True paths keep it within narrow limits.
    Range load;
    Time lastEnd = 0;
};

struct Front {
    std::vector<Arrival> arrivals;
    std::vector<double> points;
};

class Builder {
public:
    Builder(const StateSpace& space, int width, Meter& meter)
        : space_(space), problem_(space.problem()), p_(problem_.instance.machine(0).p),
          meter_(meter), width_(width), size_(space.width()), delayCosts_(leastDelayCosts(space)),
          rejects_(problem_.analysis.has(Feature::Rejection)), cutoff_(problem_.cutoff()),
          axes_(static_cast<double>(std::max<std::size_t>(1, space.mainAxes().size()))),
          cells_(std::pow(width, 1 / axes_)) {
        std::vector<double> sorted = tabulate(problem_.jobs, [&](JobId job) { return p_[job]; });
        std::ranges::sort(sorted);
        loads_.emplace_back();
        for (JobId job = 0; job < problem_.jobs; ++job) {
            loads_.push_back({loads_.back().least + sorted[job] * (1 - kTolerance),
                              loads_.back().most + sorted.rbegin()[job] * (1 + kTolerance)});
            mandatory_ += problem_.instance.mayReject(job) ? 0 : 1;
        }
    }

    std::optional<Diagram> run() {
        Front front{{Arrival{}}, space_.initial()};
        diagram_.nodes.push_back({.clock = front.points[0]});
        diagram_.points = front.points;
        for (depth_ = 0; !front.arrivals.empty(); ++depth_) {
            next_.arrivals.clear();
            next_.points.clear();
            const std::size_t first = diagram_.nodes.size() - front.arrivals.size();
            for (std::size_t i = 0; i < front.arrivals.size(); ++i) {
                expand(diagram_.nodes[first + i], front.arrivals[i], &front.points[i * size_]);
                if (i % 16 == 0 && !meter_.spend(16 * problem_.jobs)) {
                    return std::nullopt;
                }
            }
            if (diagram_.arcs.size() > std::min(kMostArcs, meter_.budget().memory / 100) ||
                !merge(front)) {
                return std::nullopt;
            }
        }
        return std::move(diagram_);
    }

private:
    [[nodiscard]] int jobsRun(Mark mark, int depth) const {
        return depth - space_.phase(mark).activitiesRun;
    }

    void expand(Diagram::Node& node, const Arrival& from, const double* point) {
        const bounds::JobCosts& costs = problem_.costs;
        const int run = jobsRun(from.mark, depth_);
        space_.load(cursor_, from.mark, point);
        if (run >= mandatory_ && space_.phase(from.mark).paid && space_.mayEnd(cursor_)) {
            node.stop = rejects_ ? costs.peakWeight() * from.lastEnd : 0;
        }
        node.firstArc = static_cast<int>(diagram_.arcs.size());
        const bool full = run >= std::min(problem_.jobs, problem_.instance.machine(0).capacity);
        for (JobId job = 0; job < problem_.jobs && !full; ++job) {
            const Range load{std::max(from.load.least + p_[job], loads_[run + 1].least),
                             std::min(from.load.most + p_[job], loads_[run + 1].most)};
            if (load.least > load.most) {
                continue;
            }
            Arrival to{.load = load};
            const Time end = to.lastEnd = step(Step::job(job), to);
            if (!(end <= 2 * problem_.reach.horizon())) {
                continue;
            }
            const double cost = costs.summed(job, end);
            const bool last = !rejects_ && run + 1 == problem_.jobs;
            if (cost + costs.peakWeight() * costs.peaked(job, end) < cutoff_) {
                keep(Step::job(job), to, cost + (last ? costs.peakWeight() * end : 0));
            }
        }
        for (ActivityId id = 0; id < problem_.instance.activityCount(); ++id) {
            if (Arrival to = from; !std::isnan(step(Step::activity(id), to))) {
                keep(Step::activity(id), to, 0);
            }
        }
        node.endArc = static_cast<int>(diagram_.arcs.size());
    }

    Time step(Step step, Arrival& to) { return space_.run(cursor_, step, to.mark, point_.data()); }

    void keep(Step step, const Arrival& to, double cost) {
        space_.confine(point_.data());
        diagram_.arcs.push_back({.cost = cost, .step = step});
        next_.arrivals.push_back(to);
        next_.points.insert(next_.points.end(), point_.begin(), point_.end());
    }

    /// Sorts the arrivals into the cells of a grid, as fine as the width allows.
    int assignCells(Grid& grid, std::vector<int>& cellOf) {
        const std::size_t count = next_.arrivals.size();

        std::vector<std::uint64_t> keys(count);
        for (std::size_t i = 0; i < count; ++i) {
            keys[i] = space_.hash(next_.arrivals[i].mark, &next_.points[i * size_]);
        }
        for (;;) {
            grid.index = {};
            grid.cells = cells_;
            int cells = 0;
            for (std::size_t i = 0; i < count; ++i) {
                int& cell = grid.index[grid.key(keys[i], &next_.points[i * size_])];
                cellOf[i] = cell = cell == kNone ? cells++ : cell;
            }
            const bool done = cells <= 1.5 * width_ || cells_ <= 3;
            const double change = std::pow(width_ / (cells + 1.0), 1 / axes_);
            cells_ = std::clamp(cells_ * std::min(change, 1.4), 3.0, 4.0 * width_);
            if (done || !meter_.spend(static_cast<std::int64_t>(count / 8))) {
                return cells;
            }
        }
    }

    bool merge(Front& front) {
        const std::size_t count = next_.arrivals.size();
        std::vector<int> cellOf(count);
        Grid grid(space_, next_.points);
        const int cells = assignCells(grid, cellOf);
        if (cells > 4 * width_ + 4000) {
            return false;
        }
        front.arrivals.assign(cells, {.load = {kInfinity, -kInfinity}, .lastEnd = kInfinity});
        front.points.assign(cells * size_, kInfinity);
        for (std::size_t i = 0; i < count; ++i) {
            const Arrival& arrival = next_.arrivals[i];
            Arrival& all = front.arrivals[cellOf[i]];
            all = {arrival.mark, interval::hull(all.load, arrival.load),
                   std::min(all.lastEnd, arrival.lastEnd)};
            for (std::size_t axis = 0; axis < size_; ++axis) {
                double& least = front.points[cellOf[i] * size_ + axis];
                least = std::min(least, next_.points[i * size_ + axis]);
            }
        }
        const auto firstNode = static_cast<int>(diagram_.nodes.size());
        for (int cell = 0; cell < cells; ++cell) {
            diagram_.nodes.push_back(
                {.clock = front.points[cell * size_], .load = front.arrivals[cell].load});
        }
        diagram_.points.insert(diagram_.points.end(), front.points.begin(), front.points.end());
        diagram_.grids.emplace_back(std::move(grid), firstNode);
        // An arc pays for the time that merging gives it, as far as that is sure to be a gain.
        for (std::size_t i = 0; i < count; ++i) {
            Diagram::Arc& arc = diagram_.arcs[diagram_.arcs.size() - count + i];
            arc.to = firstNode + cellOf[i];
            const double* merged = &front.points[cellOf[i] * size_];
            if (space_.now(merged) >= problem_.instance.release().most() &&
                !space_.isYoung(merged)) {
                const int open = problem_.jobs - jobsRun(next_.arrivals[i].mark, depth_ + 1);
                arc.cost += delayCosts_[open] * (next_.points[i * size_] - merged[0]);
            }
        }
        return true;
    }

    const StateSpace& space_;
    const Problem& problem_;
    const JobValues& p_;
    Meter& meter_;
    int width_;
    std::size_t size_;
    std::vector<double> delayCosts_;
    bool rejects_;
    double cutoff_;
    double axes_;
    /// Along each main axis.
    double cells_;
    /// By the number of jobs run.
    std::vector<Range> loads_;
    int mandatory_ = 0;
    int depth_ = 0;
    Diagram diagram_;
    Front next_;
    StateSpace::Cursor cursor_;
    std::vector<double> point_ = std::vector<double>(size_);
};

} // namespace

int Diagram::nodeNear(const StateSpace& space, int depth, Mark mark, const double* point,
                      double load) const {
    if (depth == 0 || depth > std::ssize(grids)) {
        return kNone;
    }
    const auto& [grid, firstNode] = grids[depth - 1];
    const std::uint64_t hash = space.hash(mark, point);
    for (unsigned lowered = 0; lowered < 1U << space.mainAxes().size(); ++lowered) {
        if (const int cell = grid.index.find(grid.key(hash, point, lowered)); cell != kNone) {
            const int node = firstNode + cell;
            if (atMost(nodes[node].load.least, load) && atMost(load, nodes[node].load.most) &&
                space.covers(&points[node * space.width()], point)) {
                return node;
            }
        }
    }
    return kNone;
}

std::optional<Diagram> buildDiagram(const StateSpace& space, int width, Meter& meter) {
    return Builder(space, width, meter).run();
}

} // namespace tempora::exact
