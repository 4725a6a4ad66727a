#include "core/solver/activity_curve.h"

#include "core/methods/groups/slots/fixed_count.h"
#include "core/solver/optional_activities.h"

#include <algorithm>

namespace tempora {
namespace {

std::vector<int> countsToShow(int available, int used) {
    constexpr int kFewest = 12;
    constexpr int kMostPoints = 24;
    const int last = std::min(available, std::max(kFewest, 2 * used));
    const int step = (last + kMostPoints - 1) / kMostPoints;
    std::vector<int> counts;
    for (int count = 0; count <= last; count += step) {
        counts.push_back(count);
        if (count < used && used < count + step) {
            counts.push_back(used);
        }
    }
    return counts;
}

/// Goes through the ways to share a number of uses among the optional activities.
class Uses {
public:
    Uses(const Instance& instance, int total) : uses_(instance.activityCount()) {
        for (const Activity& activity : instance.activities()) {
            most_.push_back(isOptional(activity) ? activity.count : 0);
        }
        deal(0, total);
    }

    [[nodiscard]] const std::vector<int>& current() const { return uses_; }

    /// Passes one use on to later activities; false if there is no further way.
    bool advance() {
        int later = 0;
        bool room = false;
        for (int id = static_cast<int>(uses_.size()) - 1; id >= 0; --id) {
            if (room && uses_[id] > 0) {
                --uses_[id];
                deal(id + 1, later + 1);
                return true;
            }
            later += uses_[id];
            room = room || uses_[id] < most_[id];
        }
        return false;
    }

private:
    void deal(std::size_t first, int total) {
        for (std::size_t id = first; id < uses_.size(); ++id) {
            uses_[id] = std::min(total, most_[id]);
            total -= uses_[id];
        }
    }

    std::vector<int> uses_;
    std::vector<int> most_;
};

void keepIfBetter(ActivityPoint& point, const Result& result) {
    if (result.value() < point.value) {
        point.value = result.value();
        point.schedule = result.schedule;
    }
}

/// Improves the point, and returns whether nothing better can exist.
bool settle(ActivityPoint& point, const Solver& solver, Options options, const Deadline& deadline) {
    const Instance& instance = solver.instance();
    if (std::ranges::all_of(instance.activities(), isOptional)) {
        const Context context{options, deadline.within(deadline.secondsLeft() / 2)};
        if (auto schedule = groups::bestWithCount(solver.analysis(), context, point.count)) {
            keepIfBetter(point, solver.judge(std::move(*schedule)));
            return true;
        }
    }
    bool proved = true;
    Uses walk(instance, point.count);
    for (bool more = true; more;) {
        if (deadline.reached()) {
            return false;
        }
        const std::vector<int> uses = walk.current();
        more = walk.advance();
        options.timeLimit = deadline.secondsLeft() / (more ? 4 : 1);
        const Result result = bestWithUses(solver, uses, options);
        proved =
            proved && (result.status == Status::Optimal || result.status == Status::Infeasible);
        keepIfBetter(point, result);
    }
    return proved;
}

} // namespace

std::vector<ActivityPoint> activityCurve(const Solver& solver, const Result& best,
                                         const Options& options) {
    const Instance& instance = solver.instance();
    const int available = optionalActivityCount(instance);
    if (available == 0 || instance.jobCount() == 0) {
        return {};
    }
    const Deadline deadline(options.timeLimit.value_or(kDefaultTimeLimit), options.stop);
    const int used = optionalActivitiesUsed(instance, best.schedule);
    const std::vector<int> counts = countsToShow(available, used);
    std::vector<ActivityPoint> points;
    for (const int count : counts) {
        const double share =
            deadline.secondsLeft() / static_cast<double>(counts.size() - points.size());
        ActivityPoint& point = points.emplace_back(ActivityPoint{count});
        if (count == used) {
            keepIfBetter(point, best);
        }
        const bool proved =
            (count == used && best.status == Status::Optimal) ||
            (!deadline.reached() && settle(point, solver, options, deadline.within(share)));
        if (point.value < kInfinity) {
            point.status = proved ? Status::Optimal : Status::Feasible;
        } else {
            point.status = proved ? Status::Infeasible : Status::Unknown;
        }
    }
    return points;
}

} // namespace tempora
