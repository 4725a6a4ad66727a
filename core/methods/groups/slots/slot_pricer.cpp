#include "core/methods/groups/slots/slot_pricer.h"

#include "core/engines/sorting.h"
#include "core/methods/groups/conclusion.h"
#include "core/methods/groups/rising_lanes.h"

#include <algorithm>
#include <cmath>

namespace tempora::groups {
namespace {

constexpr int kPollEvery = 1 << 14;

/// A group has the effect of the activity before it and the ζ of the one after it.
template <class Visit>
void forEachLane(const Instance& instance, std::span<const ActivityId> selection, JobId job,
                 Visit visit) {
    const Machine& machine = instance.machine(0);
    const Effect* effect = machine.effect;
    const double pace = 1 / machine.speed;
    double multiplier = 1;
    double rate = effect->added ? *commonRate(effect->added) : 0;
    const auto lane = [&](double wear) {
        const double factor = effect->factor[job] * multiplier;
        return Lane{effect, (1 + wear) * factor * pace, 1 + rate * factor};
    };
    int group = 0;
    for (const ActivityId id : selection) {
        const ActivityOnMachine& activity = instance.activityOn(id, 0);
        visit(group++, lane(activity.duration.rate[job]));
        multiplier *= activity.multiplier[job];
        if (activity.effect != effect) {
            effect = activity.effect;
            rate = effect->added ? *commonRate(effect->added) : 0;
        }
    }
    visit(group, lane(0));
}

} // namespace

LongestFirst::LongestFirst(const Instance& instance, bool sorted) : tail(instance.jobCount() + 1) {
    const std::vector<double> p =
        tabulate(instance.jobCount(), [&](JobId job) { return instance.machine(0).p[job]; });
    jobs = sorted ? fallingOrder(p) : instance.jobIds();
    for (int k = instance.jobCount() - 1; k >= 0; --k) {
        tail[k] = tail[k + 1] + p[jobs[k]];
    }
}

double Lane::weight(JobId job, int depth) const {
    return scale *
           (effect->position ? effect->position.at(job, depth + 1) : std::pow(ratio, depth));
}

std::vector<Lane> lanesOf(const Instance& instance, std::span<const ActivityId> selection,
                          JobId job) {
    std::vector<Lane> lanes;
    forEachLane(instance, selection, job, [&](int, const Lane& lane) { lanes.push_back(lane); });
    return lanes;
}

SlotPricer::SlotPricer(const Instance& instance, Placer placer, const LongestFirst& order,
                       const Deadline& deadline)
    : instance_(instance), placer_(placer), order_(order), deadline_(deadline),
      tables_(instance.jobCount()) {}

double SlotPricer::price(std::span<const ActivityId> selection, double cutoff, Lineup* lineup) {
    double constant = instance_.start();
    for (const ActivityId id : selection) {
        constant += instance_.activityOn(id, 0).duration.constant;
    }
    // The margin covers what the subtraction rounds away.
    const double room = cutoff - constant + kTolerance * constant;
    if (room < 0) {
        return kInfinity;
    }
    Groups groups(lineup != nullptr ? selection.size() + 1 : 0);
    Groups* wanted = lineup != nullptr ? &groups : nullptr;
    const double work = placer_ == Placer::LastGroup       ? lastGroup(selection, wanted)
                        : placer_ == Placer::CheapestGroup ? cheapestGroups(selection, room, wanted)
                        : placer_ == Placer::Heap          ? cheapestSlots(selection, room, wanted)
                                                           : assign(selection, room, wanted);
    if (lineup != nullptr) {
        lineup->clear();
        for (const std::vector<JobId>& group : groups) {
            lineup->insert(lineup->end(), group.begin(), group.end());
            lineup->push_back(kNone);
        }
        lineup->resize(std::max<std::size_t>(lineup->size(), 1) - 1);
    }
    return std::isnan(work) ? kInfinity : constant + work;
}

double SlotPricer::lastGroup(std::span<const ActivityId> selection, Groups* groups) const {
    const Machine& machine = instance_.machine(0);
    double work = order_.tail.front() * machine.effect->factor[0] / machine.speed;
    for (const ActivityId id : selection) {
        work *= instance_.activityOn(id, 0).multiplier[0];
    }
    if (groups != nullptr) {
        groups->back() = order_.jobs;
    }
    return work;
}

double SlotPricer::cheapestGroups(std::span<const ActivityId> selection, double cutoff,
                                  Groups* groups) const {
    const JobValues& p = instance_.machine(0).p;
    const int pollEvery = std::max<int>(1, kPollEvery / (std::ssize(selection) + 1));
    double work = 0;
    for (JobId job = 0, poll = pollEvery; job < instance_.jobCount(); ++job) {
        double least = kInfinity;
        int cheapest = 0;
        forEachLane(instance_, selection, job, [&](int group, const Lane& lane) {
            cheapest = lane.scale <= least ? group : cheapest;
            least = std::min(least, lane.scale);
        });
        work += least * p[job];
        if (groups != nullptr) {
            (*groups)[cheapest].push_back(job);
        } else if (--poll == 0) {
            poll = pollEvery;
            if (work > cutoff || deadline_.reached()) {
                return kInfinity;
            }
        }
    }
    return work;
}

double SlotPricer::cheapestSlots(std::span<const ActivityId> selection, double cutoff,
                                 Groups* groups) {
    tables_.trim();
    bundles_.clear();
    forEachLane(instance_, selection, 0, [&](int group, const Lane& lane) {
        if (!bundles_.empty() && bundles_.back().lane == lane) {
            ++bundles_.back().copies;
            return;
        }
        const Position& position = lane.effect->position;
        bundles_.push_back({lane, group, 1, position ? &tables_.of(position) : nullptr});
    });
    const int perLane = static_cast<int>(instance_.jobCount() / (selection.size() + 1));
    for (int stride = perLane / 32; stride >= 8 && cutoff < kInfinity; stride /= 16) {
        if (drain(stride, nullptr) > cutoff) {
            return kInfinity;
        }
    }
    const double work = drain(1, groups);
    for (const Bundle& bundle : bundles_) {
        for (int copy = 0;
             groups != nullptr && bundle.lane.countsFromRear() && copy < bundle.copies; ++copy) {
            std::ranges::reverse((*groups)[bundle.first + copy]);
        }
    }
    return work;
}

double SlotPricer::drain(int stride, Groups* groups) {
    const auto positional = [](const Bundle& bundle, int depth) {
        const double factor = bundle.positions->at(0, depth);
        return std::isnan(factor) ? kInfinity : bundle.lane.scale * factor;
    };
    // Of equal weights the later group's comes first, so that no activity ends up idle at the end.
    const auto before = [](const Offer& a, const Offer& b) {
        return a.weight < b.weight || (a.weight == b.weight && a.bundle > b.bundle);
    };
    heap_.clear();
    ratios_.clear();
    for (const Bundle& bundle : bundles_) {
        const double weight = bundle.positions ? positional(bundle, 0) : bundle.lane.scale;
        heap_.push_back({std::isnan(weight) ? kInfinity : weight, static_cast<int>(heap_.size())});
        ratios_.push_back(stride == 1 ? bundle.lane.ratio : std::pow(bundle.lane.ratio, stride));
    }
    std::ranges::sort(heap_, before);

    const int n = instance_.jobCount();
    const std::size_t size = heap_.size();
    double work = 0;
    for (int placed = 0, turn = 1;; ++turn) {
        Offer offer = heap_.front();
        const Bundle& bundle = bundles_[offer.bundle];
        const int end = std::min(n, placed + bundle.copies * stride);
        work += offer.weight * (order_.tail[placed] - order_.tail[end]);
        for (int k = placed; groups != nullptr && k < end; ++k) {
            (*groups)[bundle.first + bundle.copies - 1 - (k - placed)].push_back(order_.jobs[k]);
        }
        placed = end;
        if (placed == n) {
            return work;
        }
        if (turn % kPollEvery == 0 && groups == nullptr && deadline_.reached()) {
            return kInfinity;
        }
        offer.depth += stride;
        offer.weight = bundle.positions
                           ? positional(bundle, offer.depth)
                           : std::min(offer.weight * ratios_[offer.bundle], kHugeWeight);
        // The standard heap has no way to replace its top in one descent.
        std::size_t hole = 0;
        for (std::size_t child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && before(heap_[child + 1], heap_[child]) ? 1 : 0;
            if (!before(heap_[child], offer)) {
                break;
            }
            heap_[hole] = heap_[child];
            hole = child;
        }
        heap_[hole] = offer;
    }
}

double SlotPricer::assign(std::span<const ActivityId> selection, double cutoff, Groups* groups) {
    tables_.trim();
    const int n = instance_.jobCount();
    const int lanes = static_cast<int>(selection.size()) + 1;
    std::vector<PositionTables::Table*> positions(lanes);
    std::vector<double> times(static_cast<std::size_t>(n) * lanes);
    for (JobId job = 0; job < n; ++job) {
        forEachLane(instance_, selection, job, [&](int group, const Lane& lane) {
            times[static_cast<std::size_t>(job) * lanes + group] =
                instance_.machine(0).p[job] * lane.scale;
            positions[group] = job == 0 ? &tables_.of(lane.effect->position) : positions[group];
        });
    }
    FilledLanes filled = fillLanes(
        order_.jobs, lanes,
        [&](JobId job, int lane, int depth) {
            return times[static_cast<std::size_t>(job) * lanes + lane] *
                   positions[lane]->at(job, depth);
        },
        deadline_, cutoff);
    if (groups != nullptr) {
        *groups = std::move(filled.jobs);
    }
    return filled.cost;
}

} // namespace tempora::groups
