#pragma once

#include "core/methods/priorities.h"

/// What the theorems on one machine with an effect share. Where an effect shortens jobs, they are
/// proved as if times could be negative. The best order of that wider problem is the best feasible
/// one if it has no negative time itself, which the solver checks.
namespace tempora::effects {

inline const Effect& effectOf(const Analysis& analysis) {
    return *analysis.instance().machine(0).effect;
}

/// For Analysis::fact: g(1) … g(n), for a `position` that is absent or common to all jobs.
class PositionFactors {
public:
    explicit PositionFactors(const Analysis& analysis);

    /// Whether all are defined and at least 0. Nothing else has a meaning otherwise.
    [[nodiscard]] bool valid() const { return valid_; }
    [[nodiscard]] bool neverRises() const { return neverRises_; }
    [[nodiscard]] bool neverFalls() const { return neverFalls_; }
    [[nodiscard]] bool isFlat() const { return values_.empty(); }
    /// A factor that all positions share is `level`, and `at` is then 1.
    [[nodiscard]] double level() const { return level_; }
    [[nodiscard]] double at(int r) const { return isFlat() ? 1 : values_[r - 1]; }
    /// A sentence such as "The position factor falls from 1 to 0.5. ", or nothing if it is flat.
    [[nodiscard]] std::string describe() const;

private:
    std::vector<double> values_;
    double level_ = 1;
    bool valid_ = true;
    bool neverRises_ = true;
    bool neverFalls_ = true;
};

/// A job's time before the parts of the effect that depend on the order.
class NormalTimes {
public:
    explicit NormalTimes(const Analysis& analysis)
        : machine_(&analysis.instance().machine(0)),
          level_(analysis.fact<PositionFactors>().level()) {}

    /// What multiplies the whole time, the `added` part too.
    [[nodiscard]] double scale(JobId job) const { return machine_->effect->factor[job] * level_; }
    double operator()(JobId job) const { return machine_->baseTime(job) * scale(job); }

private:
    const Machine* machine_;
    double level_;
};

/// The white list of these parts, a position and a factor; one of `parts` must be present.
Verdict withEffect(const Analysis& analysis, Features parts, std::string_view what,
                   Features alsoAccepted = {});

enum class Trend : std::uint8_t { Any, NeverRises, NeverFalls, Flat };
/// The same valid position factors for all jobs, with this trend. Call it after the cheap checks.
Verdict& needPositions(Verdict& verdict, const Analysis& analysis, Trend trend);
/// `part` is how the curve is called in a reason.
Verdict& needCommonCurve(Verdict& verdict, const Analysis& analysis, const Curve& curve,
                         std::string_view part);

bool hasLinearCost(const Analysis& analysis);

/// The c with top(job) = c·bottom(job) for every job, up to rounding; 0 if all of both are 0.
std::optional<double> commonRatio(int jobs, const std::function<double(JobId)>& top,
                                  const std::function<double(JobId)>& bottom);

/// Sorts by normal time, and marks that rule as always optimal.
Outcome byNormalTime(const Analysis& analysis, const Context& context, Direction direction,
                     const std::string& why);

} // namespace tempora::effects
