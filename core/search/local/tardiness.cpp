#include "core/search/local/heuristic.h"

#include <algorithm>

namespace tempora::local {
namespace {

/// 1 || ΣwT by iterated dynasearch (Congram, Potts and van de Velde, 2002): a dynamic programme
/// picks the best set of swaps and insertions that do not overlap.
class TardinessSearch final : public Heuristic {
public:
    using Heuristic::Heuristic;

private:
    struct Job {
        Time p;
        double weight;
        /// Counted from the instance's start.
        Time due;
        JobId id;

        [[nodiscard]] double cost(Time end) const { return weight * std::max(0.0, end - due); }
    };
    enum class Kind : std::uint8_t { Swap, Later, Earlier };
    /// The last move within a prefix, and what all its moves gain.
    struct Choice {
        double gain = 0;
        int first = kNone;
        Kind kind = Kind::Swap;
    };

    void round(const Deadline& deadline) override {
        if (jobs_.empty()) {
            for (const JobId job : incumbentOrder()) {
                jobs_.push_back({instance_.machine(0).baseTime(job), instance_.weight()[job],
                                 instance_.due()[job] - instance_.start(), job});
            }
        }
        const bool improved = improve(deadline);
        const double value = measure();
        if (value < bestValue_) {
            bestValue_ = value;
            best_ = jobs_;
        }
        if (exceeds(incumbent_.value(), value)) {
            std::vector<JobId> order(jobs_.size());
            std::ranges::transform(jobs_, order.begin(), &Job::id);
            incumbent_.offer(Schedule::inOrder(order));
        }
        if (!improved && !deadline.reached()) {
            kick(value);
        }
    }

    void kick(double value) {
        // Coming back to the best every few kicks keeps the walk near it; a long lull lets it roam.
        lull_ = value < lastBest_ ? 0 : lull_ + 1;
        lastBest_ = bestValue_;
        if (lull_ % (lull_ < 300 ? 5 : 50) == 4 && value > bestValue_) {
            jobs_ = best_;
            measure();
        }
        const int n = static_cast<int>(jobs_.size());
        // Neighbours that are on time either way are shuffled for free.
        for (int i = 0; i + 1 < n; ++i) {
            const bool free = ends_[i + 2] <= std::min(jobs_[i].due, jobs_[i + 1].due);
            if (free && random_.chance(jobs_[i].due > jobs_[i + 1].due ? 0.8 : 0.3)) {
                std::swap(jobs_[i], jobs_[i + 1]);
            }
        }
        const int span = std::min(n, kReach);
        const int offset = random_.between(0, n - span);
        for (int swaps = random_.between(3, 8); swaps > 0; --swaps) {
            const int first = offset + random_.below(span);
            std::swap(jobs_[first], jobs_[offset + random_.below(span)]);
        }
    }

    /// Fills the prefix sums, and returns the cost.
    double measure() {
        ends_.resize(jobs_.size() + 1);
        lateWeights_.resize(jobs_.size() + 1);
        costs_.resize(jobs_.size() + 1);
        for (std::size_t i = 0; i < jobs_.size(); ++i) {
            ends_[i + 1] = ends_[i] + jobs_[i].p;
            costs_[i + 1] = costs_[i] + jobs_[i].cost(ends_[i + 1]);
            lateWeights_[i + 1] =
                lateWeights_[i] + (ends_[i + 1] > jobs_[i].due ? jobs_[i].weight : 0);
        }
        return costs_.back();
    }

    bool improve(const Deadline& deadline) {
        const double noise = 1e-11 * measure();
        const int n = static_cast<int>(jobs_.size());
        choices_.assign(n + 1, {});
        advanced_.assign(n, 0);
        int done = 0;
        for (; done < n && (done % 256 != 255 || !deadline.reached()); ++done) {
            choices_[done + 1] = bestEndingAt(done, noise);
        }
        for (int end = done; end > 0;) {
            const Choice& choice = choices_[end];
            if (choice.first == kNone) {
                --end;
                continue;
            }
            const auto part = std::span(jobs_).subspan(choice.first, end - choice.first);
            if (choice.kind == Kind::Swap) {
                std::swap(part.front(), part.back());
            } else {
                std::ranges::rotate(part,
                                    choice.kind == Kind::Later ? part.begin() + 1 : part.end() - 1);
            }
            end = choice.first;
        }
        return choices_[done].gain > 0;
    }

    Choice bestEndingAt(int j, double noise) {
        const Job& last = jobs_[j];
        Choice best{choices_[j].gain};
        double delayed = 0;
        for (int i = j - 1; i >= std::max(0, j - kReach); --i) {
            const Job& first = jobs_[i];
            const double before = choices_[i].gain + costs_[j + 1] - costs_[i] - noise;
            const auto consider = [&](double cost, Kind kind) {
                if (before - cost > best.gain) {
                    best = {before - cost, i, kind};
                }
            };
            const double lastFirst = last.cost(ends_[i] + last.p);
            const double firstLast = first.cost(ends_[j + 1]);
            delayed += first.cost(ends_[i + 1] + last.p);
            advanced_[i] += last.cost(ends_[j + 1] - first.p);
            consider(lastFirst + delayed, Kind::Earlier);
            consider(firstLast + advanced_[i], Kind::Later);
            // The cost of the jobs between is convex in their shift, so its tangent bounds it.
            const Time shift = last.p - first.p;
            const double atLeast =
                costs_[j] - costs_[i + 1] + shift * (lateWeights_[j] - lateWeights_[i + 1]);
            double cost = lastFirst + firstLast;
            if (before - cost - std::max(0.0, atLeast) > best.gain) {
                for (int k = i + 1; k < j; ++k) {
                    cost += jobs_[k].cost(ends_[k + 1] + shift);
                }
                consider(cost, Kind::Swap);
            }
        }
        return best;
    }

    static constexpr int kReach = 150;

    std::vector<Job> jobs_;
    std::vector<Job> best_;
    double bestValue_ = kInfinity;
    double lastBest_ = kInfinity;
    int lull_ = 0;
    std::vector<Time> ends_;
    std::vector<double> costs_;
    std::vector<double> lateWeights_;
    /// By i: the cost of the jobs after i so far, were i taken out before them.
    std::vector<double> advanced_;
    std::vector<Choice> choices_;
};

} // namespace

std::unique_ptr<LocalSearch> makeTardinessSearch(const Analysis& analysis, Incumbent& incumbent,
                                                 std::uint64_t seed) {
    if (!analysis.features().within({}) ||
        analysis.instance().objective().kind != ObjectiveKind::WeightedTardiness) {
        return nullptr;
    }
    return std::make_unique<TardinessSearch>(analysis.instance(), incumbent, seed);
}

} // namespace tempora::local
