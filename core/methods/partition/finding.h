#pragma once

#include "core/engines/half_product.h"
#include "core/methods/method.h"

#include <span>

/// What the methods that split the jobs have in common.
namespace tempora::partition {

/// The jobs' times on the first machine, before any effect.
struct Times {
    explicit Times(const Analysis& analysis);

    std::vector<Time> of;
    Time total = 0;
    Time longest = 0;
    /// Of which all are multiples, if there is one.
    std::optional<Time> unit;

    /// How many different loads there can be up to this one; infinite without a unit.
    [[nodiscard]] double loadsUpTo(Time load) const;
    /// How far below a limit that includes the model's tolerance a load should stay. The timer adds
    /// the times in another order, at a clock of up to `horizon`, and so rounds differently.
    [[nodiscard]] Time roundingOf(Time limit, Time horizon) const;
};

Verdict& needWholeTimes(Verdict& verdict, const Analysis& analysis);

/// A capacity that admits every sum which is `load` but for rounding.
constexpr double withRounding(double load) {
    return load * (1 + 1e-10);
}

/// Whether a method is the exact one of a pair or its approximation scheme.
enum class Accuracy : std::uint8_t { Exact, Approximate };

constexpr double epsilonOf(Accuracy accuracy, const Options& options) {
    return accuracy == Accuracy::Exact ? 0 : options.epsilon;
}

Allowance allowanceOf(const Context& context);
/// The workload with a few sorts of the jobs.
Effort effortOf(Workload workload, const Analysis& analysis, const Options& options);

/// By falling weight per time, jobs that take no time first.
std::vector<JobId> smithOrder(const Times& times, const JobValues& weights);

/// The jobs of an order in two groups, each still in that order.
struct Sides {
    /// `chosen` is by place in the order.
    Sides(std::span<const JobId> order, const std::vector<bool>& chosen);

    std::vector<JobId> taken;
    std::vector<JobId> left;

    [[nodiscard]] Schedule onTwoMachines() const;
    /// On one machine, the taken jobs first; the first activity between them if `withActivity`.
    [[nodiscard]] Schedule inTurn(bool withActivity) const;
};

struct Finding {
    Schedule schedule;
    /// A proved lower bound.
    double bound = 0;
    /// The proved worst case: 1 if the schedule is optimal, none if the run was cut short.
    std::optional<double> ratio;
};

/// What an engine's answer proves, when it was run at this epsilon.
std::optional<double> provedRatio(bool lostNothing, bool finished, double epsilon);
std::optional<double> provedRatio(const Split& split, double epsilon);

/// The strongest true claim. A run that was cut short has the ratio of its value to its bound.
Outcome conclude(const Instance& instance, Finding finding, std::string explanation);

/// How the states were kept few, as a sentence.
std::string thinningSentence(double epsilon, std::optional<double> unit);

/// Words for the steps of a split: "before the break", "after the break".
struct SideNames {
    std::string_view taken;
    std::string_view left;
};

/// A step for each job of `order`, with the states that the recurrence holds after it.
void traceSplit(const Instance& instance, const Context& context, const SplitProblem& problem,
                const Split& split, double epsilon, std::span<const JobId> order,
                const Schedule& schedule, SideNames names);

/// A step for each job that is packed into `capacity`; for an `epsilon` of 0, the sums come first.
void tracePacking(Trace& trace, const Instance& instance, const Times& times,
                  std::span<const JobId> packed, Time capacity, const Schedule& schedule,
                  std::string_view where, double epsilon);

} // namespace tempora::partition
