#include "core/methods/groups/structures/layouts.h"

#include <algorithm>
#include <numeric>

namespace tempora::groups {
namespace {

/// Far past what any loop over sizes could finish.
constexpr long long kMostListingSteps = 100'000;
/// Also limits the depth of the recursion.
constexpr int kMostGroups = 2'000;

class Lister {
public:
    Lister(const Instance& instance, Layouts& layouts)
        : instance_(instance), layouts_(layouts), used_(instance.activityCount()),
          lastMachine_(instance.activityCount(), kNone) {}

    void run() {
        long long available = 0;
        for (ActivityId id = 0; id < instance_.activityCount(); ++id) {
            for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
                lastMachine_[id] =
                    instance_.activityOn(id, machine).allowed ? machine : lastMachine_[id];
            }
            owed_ += isOwed(id) ? instance_.activity(id).count : 0;
            available += instance_.activity(id).count;
        }
        for (int total = owed_; total <= available && layouts_.complete; ++total) {
            layouts_.complete = total + instance_.machineCount() <= kMostGroups;
            open({0, kNone}, total);
        }
    }

private:
    [[nodiscard]] bool isOwed(ActivityId id) const {
        const Activity& activity = instance_.activity(id);
        return activity.use == Use::Required && used_[id] < activity.count;
    }

    bool spend(long long steps) {
        steps_ += steps;
        layouts_.complete = layouts_.complete && steps_ <= kMostListingSteps;
        return layouts_.complete;
    }

    [[nodiscard]] bool mayRun(ActivityId id, MachineId machine) const {
        const Activity& activity = instance_.activity(id);
        return used_[id] < activity.count && instance_.activityOn(id, machine).allowed &&
               (activity.perMachine == kUnlimited ||
                std::ranges::count_if(
                    layout_,
                    [&](Group group) { return group.machine == machine && group.opener == id; }) <
                    activity.perMachine);
    }

    /// Adds the group, then all ways to place exactly `left` further activities.
    void open(Group group, int left) {
        if (left < owed_ || !spend(1 + instance_.activityCount() / 8)) {
            return;
        }
        layout_.push_back(group);
        const MachineId machine = group.machine;
        const bool listed = instance_.activitiesListed();
        bool mayLeave = true;
        for (ActivityId id = listed ? std::max(group.opener, 0) : 0;
             id < instance_.activityCount() && (mayLeave || !listed); ++id) {
            const int owed = isOwed(id) ? 1 : 0;
            if (left > 0 && mayRun(id, machine)) {
                ++used_[id];
                owed_ -= owed;
                open({machine, id}, left - 1);
                owed_ += owed;
                --used_[id];
            }
            mayLeave = mayLeave && (owed == 0 || lastMachine_[id] > machine);
        }
        if (mayLeave && machine + 1 < instance_.machineCount()) {
            open({machine + 1, kNone}, left);
        } else if (mayLeave && left == 0 && spend(std::ssize(layout_) / 4)) {
            layouts_.all.push_back(layout_);
        }
        layout_.pop_back();
    }

    const Instance& instance_;
    Layouts& layouts_;
    Layout layout_;
    std::vector<int> used_;
    std::vector<MachineId> lastMachine_;
    /// Copies of required activities that are still to be placed.
    int owed_ = 0;
    long long steps_ = 0;
};

/// The ways to write `total` as a falling sum of at most `parts` terms.
double countPartitions(int total, int parts) {
    std::vector<double> ways(total + 1);
    ways[0] = 1;
    for (int part = 1; part <= std::min(parts, total) && ways[total] < 1e15; ++part) {
        for (int sum = part; sum <= total; ++sum) {
            ways[sum] += ways[sum - part];
        }
    }
    return ways[total];
}

} // namespace

Layouts::Layouts(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    Lister(instance, *this).run();
    interchangeable = instance.activityCount() == 0 && !analysis.has(Feature::Speeds) &&
                      !analysis.has(Feature::UnrelatedTimes) &&
                      !analysis.has(Feature::MachineEffects) && !analysis.has(Feature::Capacity);
}

bool Box::tighten(int jobs, bool falling) {
    const int groups = static_cast<int>(least.size());
    for (int g = 1; falling && g < groups; ++g) {
        most[g] = std::min(most[g], most[g - 1]);
        least[groups - 1 - g] = std::max(least[groups - 1 - g], least[groups - g]);
    }
    const long long spare = jobs - std::accumulate(least.begin(), least.end(), 0LL);
    const long long excess = std::accumulate(most.begin(), most.end(), 0LL) - jobs;
    if (spare < 0 || excess < 0) {
        return false;
    }
    for (int g = 0; g < groups; ++g) {
        const int low = least[g];
        least[g] = static_cast<int>(std::max<long long>(low, most[g] - excess));
        most[g] = static_cast<int>(std::min<long long>(most[g], low + spare));
        if (least[g] > most[g]) {
            return false;
        }
    }
    return true;
}

int Box::widest() const {
    int widest = 0;
    for (int g = 1; g < std::ssize(least); ++g) {
        widest = most[g] - least[g] > most[widest] - least[widest] ? g : widest;
    }
    return widest;
}

double Box::count(int jobs) const {
    const double spare = jobs - std::accumulate(least.begin(), least.end(), 0.0);
    // The widest group takes whatever the others leave.
    const int dependent = widest();
    double corners = 1;
    double compositions = 1;
    int free = 0;
    for (int g = 0; g < std::ssize(least); ++g) {
        if (g != dependent && least[g] < most[g]) {
            corners *= most[g] - least[g] + 1;
            ++free;
            compositions = compositions * (spare + free) / free;
        }
    }
    return std::min(corners, compositions);
}

Box boxOf(const Instance& instance, const Layout& layout, bool pooled) {
    const int groups = static_cast<int>(layout.size());
    Box box{std::vector<int>(groups), std::vector<int>(groups)};
    for (int g = 0; g < groups; ++g) {
        const ActivityId opener = layout[g].opener;
        const ActivityId closer = g + 1 < groups ? layout[g + 1].opener : kNone;
        box.most[g] = std::min(instance.jobCount(), instance.machine(layout[g].machine).capacity);
        if (closer != kNone) {
            box.least[g] = instance.activity(closer).leastJobsBefore;
            box.most[g] = std::min(box.most[g], instance.activity(closer).mostJobsBefore);
        } else if (opener != kNone) {
            // An optional activity at the very end gains nothing.
            const Activity& activity = instance.activity(opener);
            box.least[g] = activity.use != Use::Required || activity.beforeLastJob ? 1 : 0;
        }
        if (pooled && opener == kNone && g > 0) {
            box.most[g] = 0;
        }
    }
    return box;
}

bool keepsRules(const Instance& instance, const Layout& layout, std::span<const int> sizes) {
    int following = 0;
    for (int g = static_cast<int>(layout.size()) - 1; g >= 0; --g) {
        following += sizes[g];
        if (layout[g].opener == kNone) {
            if (following > instance.machine(layout[g].machine).capacity) {
                return false;
            }
            following = 0;
        } else if (following == 0 && instance.activity(layout[g].opener).beforeLastJob) {
            return false;
        }
    }
    return true;
}

double countStructures(const Analysis& analysis, bool pooled) {
    const Instance& instance = analysis.instance();
    const auto& layouts = analysis.fact<Layouts>();
    if (!layouts.complete) {
        return kInfinity;
    }
    if (layouts.interchangeable) {
        return countPartitions(instance.jobCount(), instance.machineCount());
    }
    double count = 0;
    for (const Layout& layout : layouts.all) {
        Box box = boxOf(instance, layout, pooled);
        count += box.tighten(instance.jobCount(), false) ? box.count(instance.jobCount()) : 0;
    }
    return count;
}

} // namespace tempora::groups
