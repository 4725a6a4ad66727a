#include "core/engines/sorting.h"
#include "core/search/local/heuristic.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tempora::local {
namespace {

/// F | prmu | Cmax by iterated greedy search (Ruiz and Stützle, 2007): take a few jobs out, and put
/// each back at its best place. Heads and tails price all places in O(n·m) (Taillard, 1990).
class FlowShopSearch final : public Heuristic {
public:
    FlowShopSearch(const Instance& instance, Incumbent& incumbent, std::uint64_t seed)
        : Heuristic(instance, incumbent, seed), n_(instance.jobCount()),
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
    }

private:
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
        for (int count = std::min(n_ - 1, random_.between(3, 6)); count > 0; --count) {
            const auto place = order_.begin() + random_.below(static_cast<int>(order_.size()));
            removed_.push_back(*place);
            order_.erase(place);
        }
        random_.shuffle(turns_);
    }

    /// Returns the makespan. Of equally good places it takes one at random.
    Time insertBest(JobId job) {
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
    // Building the first order takes n²·m steps.
    const double firstOrder =
        1.0 * instance.jobCount() * instance.jobCount() * instance.machineCount();
    if (!instance.isFlowShop() || !analysis.isMakespan() || firstOrder > 6e8 ||
        !analysis.features().within(
            {Feature::FlowShop, Feature::Speeds, Feature::UnrelatedTimes})) {
        return nullptr;
    }
    return std::make_unique<FlowShopSearch>(instance, incumbent, seed);
}

} // namespace tempora::local
