#include "core/engines/sorting.h"
#include "core/search/local/heuristic.h"
#include "core/timing/pricing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tempora::local {
namespace {

/// A flow shop with fixed times, by iterated greedy search (Ruiz and Stützle, 2007): take a few
/// jobs out, and put each back at its best place. For the makespan, heads and tails price all
/// places in O(n·m) (Taillard, 1990); a sum of costs is timed from each place on.
class FlowShopSearch final : public Heuristic {
public:
    FlowShopSearch(const Instance& instance, Incumbent& incumbent, std::uint64_t seed, bool summed)
        : Heuristic(instance, incumbent, seed), summed_(summed), n_(instance.jobCount()),
          m_(instance.machineCount()),
          times_(
              tabulate(n_ * m_, [&](int i) { return instance.machine(i % m_).baseTime(i / m_); })),
          heads_((n_ + 1) * m_), tails_((n_ + 1) * m_),
          temperature_(0.04 * std::reduce(times_.begin(), times_.end()) / (n_ * m_)) {
        // The first order is built by insertion too, longest job first (Nawaz, Enscore and Ham,
        // 1983).
        removed_ = risingOrder(tabulate(n_, [&](JobId job) {
            return std::reduce(times_.begin() + job * m_, times_.begin() + (job + 1) * m_);
        }));
        if (summed_) {
            // Here the shortest come first, and a worsening is counted once for each later job.
            std::ranges::reverse(removed_);
            temperature_ *= 10 * std::max(kTolerance, jobWeight());
        }
    }

private:
    [[nodiscard]] double jobWeight() const {
        return instance_.objective().kind == ObjectiveKind::TotalCompletion
                   ? 1
                   : (instance_.weight().least() + instance_.weight().most()) / 2;
    }

    /// One insertion, so that the search can be interrupted anywhere.
    void round(const Deadline& /*deadline*/) override {
        if (!removed_.empty()) {
            value_ = insertBest(removed_.back());
            removed_.pop_back();
            sinceGain_ = 0;
        } else if (sinceGain_ < n_) {
            const JobId job = turns_[turn_++ % n_];
            std::erase(order_, job);
            const Time value = insertBest(job);
            sinceGain_ = exceeds(value_, value) ? 0 : sinceGain_ + 1;
            value_ = value;
        } else {
            destroy();
        }
        if (removed_.empty() && value_ < offered_) {
            offered_ = value_;
            incumbent_.offer(Schedule::inOrder(order_));
        }
    }

    void destroy() {
        if (value_ <= keptValue_ ||
            random_.chance(std::exp((keptValue_ - value_) / temperature_))) {
            kept_ = order_;
            keptValue_ = value_;
        }
        order_ = kept_;
        for (int count = std::min(n_ - 1, random_.between(3, summed_ ? 8 : 6)); count > 0;
             --count) {
            const auto place = order_.begin() + random_.below(static_cast<int>(order_.size()));
            removed_.push_back(*place);
            order_.erase(place);
        }
        random_.shuffle(turns_);
    }

    /// Returns the value.
    double insertBest(JobId job) { return summed_ ? insertForSum(job) : insertForMakespan(job); }

    /// Runs the job after these ends on each machine, and returns its cost.
    double append(JobId job, std::vector<Time>& ends) const {
        Time end = 0;
        for (int k = 0; k < m_; ++k) {
            ends[k] = end = std::max(end, ends[k]) + times_[job * m_ + k];
        }
        return jobCost(instance_, job, end);
    }

    double insertForSum(JobId job) {
        const int count = static_cast<int>(order_.size());
        // Inserting a job delays the later ones, so what they cost now is a bound.
        std::vector<Time> before(m_, instance_.start());
        std::vector<Time> ends = before;
        std::vector<double> costs(count + 1);
        for (int i = 0; i < count; ++i) {
            costs[i + 1] = costs[i] + append(order_[i], ends);
        }
        double least = kInfinity;
        int best = count;
        for (int place = 0; place <= count; ++place) {
            ends = before;
            double cost = costs[count] + append(job, ends);
            for (int i = place; i < count && cost < least; ++i) {
                cost += append(order_[i], ends) - (costs[i + 1] - costs[i]);
            }
            if (cost < least) {
                least = cost;
                best = place;
            }
            if (place < count) {
                append(order_[place], before);
            }
        }
        order_.insert(order_.begin() + best, job);
        return least;
    }

    /// Of equally good places it takes one at random.
    Time insertForMakespan(JobId job) {
        const int count = static_cast<int>(order_.size());
        std::fill_n(tails_.begin() + count * m_, m_, 0);
        for (int i = 0; i < count; ++i) {
            const int back = count - 1 - i;
            Time head = 0;
            Time tail = 0;
            for (int k = 0; k < m_; ++k) {
                const int rear = m_ - 1 - k;
                head = std::max(head, heads_[i * m_ + k]) + times_[order_[i] * m_ + k];
                heads_[(i + 1) * m_ + k] = head;
                tail = std::max(tail, tails_[(back + 1) * m_ + rear]) +
                       times_[order_[back] * m_ + rear];
                tails_[back * m_ + rear] = tail;
            }
        }
        Time least = kInfinity;
        int best = 0;
        int ties = 0;
        for (int i = 0; i <= count; ++i) {
            Time end = 0;
            Time makespan = 0;
            for (int k = 0; k < m_; ++k) {
                end = std::max(end, heads_[i * m_ + k]) + times_[job * m_ + k];
                makespan = std::max(makespan, end + tails_[i * m_ + k]);
            }
            ties = makespan < least ? 0 : ties;
            if (makespan <= least && random_.below(++ties) == 0) {
                least = makespan;
                best = i;
            }
        }
        order_.insert(order_.begin() + best, job);
        return least;
    }

    bool summed_;
    int n_;
    int m_;
    std::vector<Time> times_;
    /// Row i: when each machine is done with the first i jobs, and how long the others need from
    /// it.
    std::vector<Time> heads_;
    std::vector<Time> tails_;
    double temperature_;
    std::vector<JobId> order_;
    std::vector<JobId> removed_;
    std::vector<JobId> kept_;
    std::vector<JobId> turns_ = instance_.jobIds();
    std::size_t turn_ = 0;
    int sinceGain_ = 0;
    Time value_ = kInfinity;
    Time keptValue_ = kInfinity;
    Time offered_ = kInfinity;
};

} // namespace

std::unique_ptr<LocalSearch> makeFlowShopSearch(const Analysis& analysis, Incumbent& incumbent,
                                                std::uint64_t seed) {
    const Instance& instance = analysis.instance();
    const ObjectiveKind kind = instance.objective().kind;
    const bool summed = kind == ObjectiveKind::TotalCompletion ||
                        kind == ObjectiveKind::WeightedCompletion ||
                        kind == ObjectiveKind::WeightedTardiness;
    // Roughly the steps before the first good order.
    const double firstOrder =
        std::pow(instance.jobCount(), summed ? 3.5 : 2) * instance.machineCount();
    if (!instance.isFlowShop() || !(summed || analysis.isMakespan()) || firstOrder > 6e8 ||
        !analysis.features().within(
            {Feature::FlowShop, Feature::Speeds, Feature::UnrelatedTimes})) {
        return nullptr;
    }
    return std::make_unique<FlowShopSearch>(instance, incumbent, seed, summed);
}

} // namespace tempora::local
