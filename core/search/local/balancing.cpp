#include "core/search/local/bins.h"
#include "core/search/local/heuristic.h"

#include <algorithm>
#include <cmath>

namespace tempora::local {
namespace {

/// P || Cmax by repacking two machines at a time. It first evens the loads out. Then it sets a
/// limit just under the best makespan, and walks among the splits that do not raise the load above
/// it.
class BalancingSearch final : public Heuristic {
public:
    using Heuristic::Heuristic;

private:
    void round(const Deadline& /*deadline*/) override {
        if (bins_.empty()) {
            load();
        }
        const int m = instance_.machineCount();
        for (int i = 0; i < 50 + instance_.jobCount() / 50; ++i) {
            const auto fullest = std::ranges::max_element(bins_, {}, &Bin::load);
            if (exceeds(best_, fullest->load)) {
                best_ = fullest->load;
                lull_ = 0;
                break;
            }
            const int first =
                random_.chance(0.5) ? static_cast<int>(fullest - bins_.begin()) : random_.below(m);
            repack(bins_[first], bins_[(first + 1 + random_.below(m - 1)) % m]);
            ++lull_;
        }
        if (best_ < offered_) {
            offered_ = best_;
            std::vector<std::vector<JobId>> jobs(m);
            std::ranges::transform(bins_, jobs.begin(), &Bin::jobs);
            incumbent_.offer(Schedule::onMachines(jobs));
        }
    }

    void load() {
        const Machine& machine = instance_.machine(0);
        const Schedule start =
            incumbent_.schedule().value_or(Schedule::inOrder(instance_.jobIds()));
        bins_.resize(instance_.machineCount());
        bool whole = true;
        for (std::size_t i = 0; i < start.machines.size(); ++i) {
            for (const Step step : start.machines[i]) {
                bins_[i].jobs.push_back(step.id());
                bins_[i].load += machine.baseTime(step.id());
                whole = whole && machine.p[step.id()] == std::floor(machine.p[step.id()]);
            }
        }
        unit_ = whole ? 1 / machine.speed : 1e-6 * machine.p.most() / machine.speed;
    }

    void repack(Bin& a, Bin& b) {
        const Time total = a.load + b.load;
        repacker_.open(a, b);
        if (lull_ < 20 * std::ssize(bins_)) {
            if (std::abs(repacker_.approach(total / 2) - total / 2) <=
                std::abs(a.load - total / 2)) {
                repacker_.commit();
            }
            return;
        }
        const Time limit = best_ - unit_;
        const auto excess = [&](Time load) {
            return std::max(0.0, load - limit) + std::max(0.0, total - load - limit);
        };
        // Any load between the limit and the rest is as good. The limit itself gathers the room.
        const Time target = random_.chance(0.5) ? limit : random_.real(limit, total - limit);
        const Time load =
            random_.chance(0.3) ? repacker_.fill(limit + unit_ / 2) : repacker_.approach(target);
        // In a long lull, a small rise is let through now and then.
        const bool kick = lull_ % (100 * std::ssize(bins_)) == 0;
        if (kick) {
            repacker_.approach(a.load + random_.real(-0.02, 0.02) * instance_.machine(0).p.most());
        }
        if (kick || excess(load) <= excess(a.load) + unit_ / 2) {
            repacker_.commit();
        }
    }

    std::vector<Bin> bins_;
    Repacker repacker_{instance_.machine(0), random_};
    Time unit_ = 1;
    Time best_ = kInfinity;
    Time offered_ = kInfinity;
    long long lull_ = 0;
};

} // namespace

std::unique_ptr<LocalSearch> makeBalancingSearch(const Analysis& analysis, Incumbent& incumbent,
                                                 std::uint64_t seed) {
    if (!analysis.isMakespan() || !analysis.has(Feature::ParallelMachines) ||
        !analysis.features().within({Feature::ParallelMachines})) {
        return nullptr;
    }
    return std::make_unique<BalancingSearch>(analysis.instance(), incumbent, seed);
}

} // namespace tempora::local
