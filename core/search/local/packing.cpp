#include "core/search/local/bins.h"
#include "core/search/local/heuristic.h"

#include <algorithm>

namespace tempora::local {
namespace {

/// The makespan under periodic maintenance is bin packing with the last bin as light as can be.
/// Repacking two periods at a time drains the last one, and moves room and jobs among the others.
class PackingSearch final : public Heuristic {
public:
    PackingSearch(const Instance& instance, Incumbent& incumbent, std::uint64_t seed, Time room)
        : Heuristic(instance, incumbent, seed),
          room_(room + 0.5 * kTolerance * std::max(1.0, room)) {}

private:
    void round(const Deadline& /*deadline*/) override {
        if (bins_.empty()) {
            load();
        }
        for (int i = 0; i < 200 + instance_.jobCount() / 20 && bins_.size() > 1; ++i) {
            repack();
        }
        const std::pair score(bins_.size(), bins_.back().load * (1 + kTolerance));
        if (score < best_) {
            best_ = {score.first, bins_.back().load};
            offer();
        }
    }

    /// Cuts the incumbent's order into periods.
    void load() {
        for (const JobId job : incumbentOrder()) {
            const Time time = instance_.machine(0).baseTime(job);
            if (bins_.empty() || bins_.back().load + time > room_) {
                bins_.emplace_back();
            }
            bins_.back().jobs.push_back(job);
            bins_.back().load += time;
        }
    }

    /// The lighter of two random periods, since those with room matter most.
    int roomyBin(int count) {
        const int a = random_.below(count);
        const int b = random_.below(count);
        return bins_[a].load < bins_[b].load ? a : b;
    }

    void repack() {
        const int last = static_cast<int>(bins_.size()) - 1;
        const int first = random_.chance(0.5) ? roomyBin(last) : random_.below(last);
        const int second = random_.chance(0.25) ? last : roomyBin(last);
        if (first == second) {
            return;
        }
        Bin& a = bins_[first];
        Bin& b = bins_[second];
        const Time total = a.load + b.load;
        repacker_.open(a, b);
        // Mostly one period is filled, which gathers the room in the other; any split that fits
        // stirs the jobs.
        const bool stirs = second != last && random_.chance(0.15);
        const Time load =
            repacker_.fill(stirs ? random_.real(std::max(0.0, total - room_), room_) : room_);
        if (total - load > room_) {
            return;
        }
        repacker_.commit();
        for (const int changed : {first, second}) {
            if (bins_[changed].load < bins_.back().load) {
                std::swap(bins_[changed], bins_.back());
            }
        }
        if (bins_.back().jobs.empty()) {
            bins_.pop_back();
            std::swap(*std::ranges::min_element(bins_, {}, &Bin::load), bins_.back());
        }
    }

    void offer() {
        Sequence steps;
        for (const Bin& bin : bins_) {
            if (instance_.activityCount() > 0 && !steps.empty()) {
                steps.push_back(Step::activity(0));
            }
            std::ranges::transform(bin.jobs, std::back_inserter(steps), Step::job);
        }
        incumbent_.offer({{std::move(steps)}});
    }

    Time room_;
    std::vector<Bin> bins_;
    Repacker repacker_{instance_.machine(0), random_};
    std::pair<std::size_t, Time> best_{kUnlimited, kInfinity};
};

/// The working time between two stops, if the instance is such a packing problem.
std::optional<Time> periodRoom(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const Downtime& downtime = instance.machine(0).downtime;
    if (analysis.features().within({Feature::Downtime})) {
        return downtime.isPeriodic() && !downtime.resumable ? std::optional(downtime.work)
                                                            : std::nullopt;
    }
    if (instance.activityCount() != 1 || !analysis.has(Feature::RecurringActivity) ||
        !analysis.features().within(
            {Feature::Activities, Feature::ActivityWindow, Feature::RecurringActivity})) {
        return std::nullopt;
    }
    const ActivityOnMachine& stop = instance.activityOn(0, 0);
    const Activity& rules = instance.activity(0);
    const Time room = std::min(rules.latestStart, rules.latestEnd - stop.duration.constant);
    return stop.allowed && stop.duration.isConstant() && room < kInfinity ? std::optional(room)
                                                                          : std::nullopt;
}

} // namespace

std::unique_ptr<LocalSearch> makePackingSearch(const Analysis& analysis, Incumbent& incumbent,
                                               std::uint64_t seed) {
    const std::optional<Time> room = periodRoom(analysis);
    if (!room || !analysis.isMakespan() || analysis.instance().start() > 0) {
        return nullptr;
    }
    return std::make_unique<PackingSearch>(analysis.instance(), incumbent, seed, *room);
}

} // namespace tempora::local
