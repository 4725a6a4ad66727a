#include "core/engines/sorting.h"
#include "core/search/local/heuristic.h"

#include <algorithm>
#include <cmath>

namespace tempora::local {
namespace {

/// 1 | dj = d | Σ(αj·E + βj·T). Some optimum is V-shaped (Biskup and Feldmann, 2001): early jobs by
/// falling p/α, late ones by rising p/β, and perhaps one across the date. So annealing only has to
/// choose the early set; the job across the date and the start follow from it.
class DueDateSearch final : public Heuristic {
public:
    DueDateSearch(const Instance& instance, Incumbent& incumbent, std::uint64_t seed)
        : Heuristic(instance, incumbent, seed), due_(instance.objective().due),
          room_(*due_.from - instance.start()), n_(instance.jobCount()), early_(n_),
          earlyOrder_(entries(due_.earliness)), lateOrder_(entries(due_.tardiness)) {
        // The jobs that mind lateness most, against earliness, are early to begin with.
        const std::vector<JobId> keen = fallingOrder(tabulate(n_, [&](JobId job) {
            return (due_.tardiness[job] + 1e-9) / (due_.earliness[job] + 1e-9);
        }));
        for (const JobId job : keen) {
            const bool wanted = !due_.freeStart || due_.tardiness[job] > due_.earliness[job];
            if (wanted && load_ + timeOf(job) <= room_) {
                flip(job);
            }
        }
        current_ = best_ = price().cost;
        bestEarly_ = early_;
        scale_ = current_ / n_ / n_;
    }

private:
    struct Entry {
        Time p;
        double rate;
        JobId id;
    };
    struct Priced {
        double cost = kInfinity;
        /// The late job that goes first, if the machine starts at once.
        JobId across = kNone;
    };

    [[nodiscard]] Time timeOf(JobId job) const { return instance_.machine(0).baseTime(job); }

    /// Nearest to the date first.
    [[nodiscard]] std::vector<Entry> entries(const JobValues& rates) const {
        std::vector<Entry> sorted;
        for (const JobId job : risingOrder(tabulate(n_, [&](JobId id) {
                 return rates[id] > 0 ? timeOf(id) / rates[id] : kInfinity;
             }))) {
            sorted.push_back({timeOf(job), rates[job], job});
        }
        return sorted;
    }

    void flip(JobId job) {
        early_[job] = 1 - early_[job];
        load_ += early_[job] > 0 ? timeOf(job) : -timeOf(job);
    }

    /// Branch-free sums: membership is a factor of 0 or 1.
    [[nodiscard]] Priced price() const {
        const Time gap = room_ - load_;
        double cost = 0;
        double earlyRates = 0;
        double lateRates = 0;
        Time earlySpan = 0;
        Time lateSpan = 0;
        Priced shifted;
        for (int i = 0; i < n_; ++i) {
            const Entry& before = earlyOrder_[i];
            const double isEarly = early_[before.id];
            cost += isEarly * before.rate * earlySpan;
            earlySpan += isEarly * before.p;
            earlyRates += isEarly * before.rate;

            const Entry& after = lateOrder_[i];
            const double isLate = 1 - early_[after.id];
            const double toFront = after.p * lateRates - after.rate * lateSpan;
            if (toFront < shifted.cost && isLate * after.p >= gap && isLate > 0) {
                shifted = {toFront, after.id};
            }
            lateSpan += isLate * after.p;
            lateRates += isLate * after.rate;
            cost += isLate * after.rate * lateSpan;
        }
        shifted.cost = cost + gap * (earlyRates - lateRates) + (lateSpan > 0 ? shifted.cost : 0);
        return due_.freeStart && cost <= shifted.cost ? Priced{cost} : shifted;
    }

    void round(const Deadline& /*deadline*/) override {
        if (movesLeft_ <= 0) {
            movesLeft_ = 100.0 * n_ * std::pow(1.4, std::min(cycles_, 10));
            temperature_ = cycles_++ == 0 ? 0 : scale_ * random_.real(0.5, 4);
            cooling_ = std::pow(0.02, 1 / movesLeft_);
        }
        for (int i = 0; i < 20 + 20'000 / n_; ++i, --movesLeft_) {
            temperature_ *= cooling_;
            tryMove();
        }
        if (best_ < offered_) {
            offered_ = best_;
            offerBest();
        }
    }

    /// Flips one job, or two or three that are not all on one side.
    void tryMove() {
        std::vector<JobId>& jobs = flipped_;
        jobs.assign(1, random_.below(n_));
        const int wanted = random_.chance(0.2) ? 1 : random_.chance(0.8) ? 2 : 3;
        for (int tries = 0; tries < 12 && std::ssize(jobs) < wanted; ++tries) {
            const JobId other = random_.below(n_);
            if (early_[other] != early_[jobs[0]] && other != jobs.back()) {
                jobs.push_back(other);
            }
        }
        const Time load = load_;
        std::ranges::for_each(jobs, [&](JobId job) { flip(job); });
        const double cost = exceeds(load_, room_) ? kInfinity : price().cost;
        if (!(cost <= current_ - temperature_ * std::log(1 - random_.real()))) {
            std::ranges::for_each(jobs, [&](JobId job) { flip(job); });
            load_ = load;
            return;
        }
        current_ = cost;
        if (cost < best_) {
            best_ = cost;
            bestEarly_ = early_;
            bestAcross_ = price().across;
        }
    }

    void offerBest() {
        std::vector<JobId> order;
        for (int i = n_ - 1; i >= 0; --i) {
            if (bestEarly_[earlyOrder_[i].id] > 0) {
                order.push_back(earlyOrder_[i].id);
            }
        }
        if (bestAcross_ != kNone) {
            order.push_back(bestAcross_);
        }
        for (const Entry& entry : lateOrder_) {
            if (bestEarly_[entry.id] == 0 && entry.id != bestAcross_) {
                order.push_back(entry.id);
            }
        }
        incumbent_.offer(Schedule::inOrder(order));
    }

    const DueAssignment& due_;
    Time room_;
    int n_;
    std::vector<double> early_;
    std::vector<Entry> earlyOrder_;
    std::vector<Entry> lateOrder_;
    Time load_ = 0;
    double current_ = 0;
    double best_ = 0;
    double offered_ = kInfinity;
    std::vector<double> bestEarly_;
    JobId bestAcross_ = kNone;
    std::vector<JobId> flipped_;
    double scale_ = 0;
    double temperature_ = 0;
    double cooling_ = 1;
    double movesLeft_ = 0;
    int cycles_ = 0;
};

} // namespace

std::unique_ptr<LocalSearch> makeDueDateSearch(const Analysis& analysis, Incumbent& incumbent,
                                               std::uint64_t seed) {
    const Instance& instance = analysis.instance();
    const DueAssignment& due = instance.objective().due;
    if (!analysis.features().within({Feature::FreeStart}) || !due.from || due.size != 0 ||
        due.aggregate != Aggregate::Sum || due.slack != 0 || *due.from < instance.start()) {
        return nullptr;
    }
    return std::make_unique<DueDateSearch>(instance, incumbent, seed);
}

} // namespace tempora::local
