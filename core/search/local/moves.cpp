#include "core/search/local/moves.h"

#include <algorithm>
#include <bit>

namespace tempora::local {

Moves::Moves(const Instance& instance, const Lanes& lanes, Random& random)
    : instance_(instance), lanes_(lanes), random_(random),
      hasRules_(instance.activityCount() > 0 ||
                std::ranges::any_of(instance.machines(), [](const Machine& machine) {
                    return machine.capacity != kUnlimited;
                })) {}

void Moves::recount() {
    std::vector<bool> runs(instance_.jobCount());
    uses_.assign(instance_.activityCount(), 0);
    for (int lane = 0; lane < lanes_.count(); ++lane) {
        for (const Item& item : lanes_.lane(lane)) {
            if (item.step.isJob()) {
                runs[item.step.id()] = true;
            } else {
                ++uses_[item.step.id()];
            }
        }
    }
    rejected_ = instance_.jobIds();
    std::erase_if(rejected_, [&](JobId job) { return runs[job]; });
}

bool Moves::draw() {
    changed_ = 0;
    leaving_ = returning_ = added_ = dropped_ = kNone;
    const int kind = random_.below(100);
    bool drawn = false;
    if (kind < 15 && instance_.activityCount() > 0) {
        drawn = changeActivities();
    } else if (kind >= 80 && instance_.rejectionCost().least() < kInfinity) {
        drawn = changeRejection();
    } else {
        drawn = kind % 16 == 0 ? reverse() : kind % 2 == 0 ? swap() : relocate();
    }
    return drawn && (!hasRules_ || keepsRules());
}

double Moves::rejectionChange() const {
    const JobValues& costs = instance_.rejectionCost();
    return (leaving_ == kNone ? 0 : costs[leaving_]) -
           (returning_ == kNone ? 0 : costs[rejected_[returning_]]);
}

void Moves::accept() {
    if (returning_ != kNone) {
        rejected_[returning_] = rejected_.back();
        rejected_.pop_back();
    }
    if (leaving_ != kNone) {
        rejected_.push_back(leaving_);
    }
    if (added_ != kNone) {
        ++uses_[added_];
    }
    if (dropped_ != kNone) {
        --uses_[dropped_];
    }
}

Lane& Moves::edit(int lane) {
    if (changed_ > 0 && changes_[0].index == lane) {
        return changes_[0].items;
    }
    if (changed_ < 2) {
        changes_[changed_].index = lane;
        changes_[changed_++].items = lanes_.lane(lane);
    }
    return changes_[changed_ - 1].items;
}

/// With `extra` 1, the place after the last item counts too. Else it is past the end of an empty
/// lane.
Moves::Place Moves::anyPlace(int extra) {
    const int lane = random_.below(lanes_.count());
    return {lane, random_.below(static_cast<int>(lanes_.lane(lane).size()) + extra)};
}

/// Near places are drawn more often than far ones, at every scale; on another lane, near means as
/// far along.
Moves::Place Moves::placeNear(Place place, int extra) {
    const int lane = random_.chance(0.35) ? place.lane : random_.below(lanes_.count());
    const auto size = static_cast<unsigned>(lanes_.lane(lane).size() + extra);
    const int centre =
        static_cast<int>((place.position + 0.5) * size /
                         static_cast<double>(lanes_.lane(place.lane).size() + extra));
    const int reach = 2 << random_.below(static_cast<int>(std::bit_width(size)));
    const int last = std::max(0, static_cast<int>(size) - 1);
    return {lane, random_.between(std::max(0, centre - reach), std::min(last, centre + reach))};
}

Item Moves::onMachine(Step step, int lane, MachineId usual) {
    if (!lanes_.shared()) {
        return {step, lane};
    }
    return {step, usual != kNone ? usual : random_.below(instance_.sequenceCount())};
}

void Moves::insert(Place place, Step step, MachineId usual) {
    Lane& items = edit(place.lane);
    items.insert(items.begin() + std::min<std::size_t>(place.position, items.size()),
                 onMachine(step, place.lane, usual));
}

bool Moves::relocate() {
    const Place from = anyPlace(0);
    if (lanes_.lane(from.lane).empty()) {
        return false;
    }
    const Place to = placeNear(from, 1);
    Lane& source = edit(from.lane);
    const int wanted = random_.chance(0.8) ? 1 : random_.between(2, 4);
    const int length = std::min(wanted, static_cast<int>(source.size()) - from.position);
    std::array<Item, 4> block;
    std::copy_n(source.begin() + from.position, length, block.begin());
    source.erase(source.begin() + from.position, source.begin() + from.position + length);
    const bool keepsMachine = length > 1 || random_.chance(0.4);
    for (int i = 0; i < length; ++i) {
        insert({to.lane, to.position + i}, block[i].step, keepsMachine ? block[i].machine : kNone);
    }
    return source != lanes_.lane(from.lane);
}

bool Moves::swap() {
    const Place first = anyPlace(0);
    if (lanes_.lane(first.lane).empty()) {
        return false;
    }
    const Place second = placeNear(first, 0);
    if (lanes_.lane(second.lane).empty()) {
        return false;
    }
    Item& a = edit(first.lane)[first.position];
    Item& b = edit(second.lane)[second.position];
    if (lanes_.shared() && a.machine != b.machine && random_.chance(0.5)) {
        std::swap(a.machine, b.machine);
    } else {
        std::swap(a.step, b.step);
    }
    return a != b;
}

bool Moves::reverse() {
    const Place first = anyPlace(0);
    Lane& items = edit(first.lane);
    const int room = static_cast<int>(items.size()) - first.position;
    if (room < 3) {
        return false;
    }
    const int length = random_.between(3, random_.chance(0.7) ? std::min(room, 8) : room);
    std::reverse(items.begin() + first.position, items.begin() + first.position + length);
    return true;
}

/// Adds an activity, or takes one out and then puts back the same nearby, another, or none.
bool Moves::changeActivities() {
    Place place = anyPlace(1);
    const Lane& items = lanes_.lane(place.lane);
    const auto found = std::find_if(items.begin() + place.position, items.end(),
                                    [](const Item& item) { return item.step.isActivity(); });
    const int kind = found == items.end() ? 0 : random_.below(5);
    MachineId machine = kNone;
    if (kind > 0) {
        place.position = static_cast<int>(found - items.begin());
        dropped_ = found->step.id();
        machine = found->machine;
        Lane& edited = edit(place.lane);
        edited.erase(edited.begin() + place.position);
    }
    if (kind > 2) {
        insert(placeNear(place, 1), Step::activity(std::exchange(dropped_, kNone)), machine);
        return true;
    }
    if (kind < 2) {
        added_ = random_.below(instance_.activityCount());
        insert(place, Step::activity(added_), machine);
    }
    return (added_ == kNone || uses_[added_] < instance_.activity(added_).count) &&
           (dropped_ == kNone || instance_.activity(dropped_).use != Use::Required);
}

/// Rejects a job, takes one back, or both.
bool Moves::changeRejection() {
    const int kind = rejected_.empty() ? 0 : random_.below(3);
    Place place = anyPlace(kind == 2 ? 1 : 0);
    if (kind < 2) {
        const Lane& items = lanes_.lane(place.lane);
        const auto found =
            std::find_if(items.begin() + place.position, items.end(), [&](const Item& item) {
                return item.step.isJob() && instance_.mayReject(item.step.id());
            });
        if (found == items.end()) {
            return false;
        }
        leaving_ = found->step.id();
        place.position = static_cast<int>(found - items.begin());
        Lane& edited = edit(place.lane);
        edited.erase(edited.begin() + place.position);
    }
    if (kind > 0) {
        returning_ = random_.below(static_cast<int>(rejected_.size()));
        insert(kind == 1 && random_.chance(0.5) ? place : anyPlace(1),
               Step::job(rejected_[returning_]), kNone);
    }
    return true;
}

/// A quick filter; the incumbent has every schedule judged in full.
bool Moves::keepsRules() {
    for (const LaneChange& change : changes()) {
        const int machines = lanes_.shared() ? instance_.machineCount() : 1;
        for (MachineId machine = change.index; machine < change.index + machines; ++machine) {
            int jobs = 0;
            bool awaitsJob = false;
            seen_.clear();
            for (const auto& [step, on] : change.items) {
                if (on == machine && step.isJob()) {
                    ++jobs;
                    awaitsJob = false;
                } else if (on == machine) {
                    awaitsJob = awaitsJob || instance_.activity(step.id()).beforeLastJob;
                    seen_.push_back(step.id());
                }
            }
            const auto misplaced = [&](ActivityId id) {
                const int most = instance_.activity(id).perMachine;
                return !instance_.activityOn(id, machine).allowed ||
                       (most != kUnlimited && std::ranges::count(seen_, id) > most);
            };
            if (awaitsJob || jobs > instance_.machine(machine).capacity ||
                std::ranges::any_of(seen_, misplaced) ||
                (instance_.activitiesListed() && !std::ranges::is_sorted(seen_))) {
                return false;
            }
        }
    }
    return true;
}

} // namespace tempora::local
