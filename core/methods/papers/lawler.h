#pragma once

#include "core/methods/method.h"

#include <optional>
#include <span>
#include <vector>

/// 1 | prec | fmax by Lawler's rule (1973): of the jobs that may go last, the one that is cheapest
/// there does, and so on backwards. Ties keep the order of the file.
namespace tempora::papers {

/// One machine with nothing but precedence, and `max_cost` or `max_lateness` with costs that are
/// proved never to fall.
Verdict lawlerVerdict(const Analysis& analysis);

/// Whether the jobs' costs differ only by their offsets.
bool hasSharedCost(const Instance& instance);
bool isRegret(const Instance& instance);

/// How far, relatively, two sums of the same times may lie apart.
inline constexpr double kRoundingDrift = 1e-13;

/// Each job's cost as a curve plus an offset. For `max_lateness` these are C and −due.
struct JobCosts {
    /// With the objective's own offsets.
    explicit JobCosts(const Instance& instance);
    JobCosts(const Instance& instance, const JobValues& otherOffsets);

    [[nodiscard]] double curve(JobId job, Time completion) const {
        return formula ? formula->evaluate(completion * clock, job) : completion;
    }
    double operator()(JobId job, Time completion) const {
        return curve(job, completion) + offsets[job];
    }

    /// Null if the curve is C itself.
    const Formula* formula = nullptr;
    std::vector<double> offsets;
    /// Scales the times that a formula sees: 1, or 1 ± kRoundingDrift.
    double clock = 1;
};

/// The end of a run of jobs as they are taken off it. The rounding error is carried along, so that
/// short jobs keep their digits when long ones have gone.
class Horizon {
public:
    Horizon(const Instance& instance, std::span<const JobId> jobs);

    [[nodiscard]] Time end() const { return sum_ + error_; }
    void remove(JobId job) { add(-machine_->baseTime(job)); }

private:
    void add(Time time);

    const Machine* machine_;
    Time sum_;
    Time error_ = 0;
};

/// O(n² + e), or O(n log n + e) with a shared cost. Nothing if the deadline comes first.
std::optional<std::vector<JobId>> lawlerOrder(const Instance& instance, const JobCosts& costs,
                                              const Deadline& deadline);

/// By position.
std::vector<Time> completionsInOrder(const Instance& instance, std::span<const JobId> order);
double largestCost(const Instance& instance, const JobCosts& costs, std::span<const JobId> order);

/// Whether the cost has jumps and the times do not add up exactly, so that the last digit of a
/// completion time can decide a cost.
bool roundingMayDecide(const Instance& instance);
/// Nothing if rounding cannot make another order cheaper than this one, which is optimal by
/// Lawler's rule. Otherwise a lower bound that holds however sums are rounded: −∞ if time ran out.
std::optional<double> boundWhereRoundingDecides(const Instance& instance,
                                                std::span<const JobId> order,
                                                const Deadline& deadline);

} // namespace tempora::papers
