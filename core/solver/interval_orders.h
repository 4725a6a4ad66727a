#pragma once

#include "core/solver/solver.h"

#include <optional>
#include <string>
#include <vector>

namespace tempora {

/// The scenario in which a schedule falls furthest behind: one job's offset high, all others low.
struct Regret {
    double amount = 0;
    JobId highJob = kNone;
    /// The least cost in that scenario; the schedule's is `amount` more.
    double optimum = 0;
    /// Whether the amount is 0 but for rounding.
    bool vanishes = false;
};

/// One schedule by all three criteria.
struct IntervalMeasures {
    double worst = 0;
    double best = 0;
    /// Absent where jobs may be rejected, since regret is then not defined.
    std::optional<Regret> regret;
};

/// The worst-case, best-case and least-regret schedules of a `max_cost` objective whose offsets lie
/// in intervals, whatever its own criterion. A copy shares the instances.
class IntervalOrders {
public:
    struct Entry {
        Criterion criterion = Criterion::Worst;
        /// "Worst case", "Best case" or "Least regret".
        std::string title;
        /// By its own criterion.
        Result result;
        /// Absent if there is no schedule.
        std::optional<IntervalMeasures> measures;
    };

    /// Whether the objective is `max_cost` with `low` and `high`, and there are jobs.
    static bool appliesTo(const Instance& instance);

    /// For an instance that it applies to. The three solves share the options' time limit.
    explicit IntervalOrders(const Instance& instance, const Options& options = {});

    /// Worst case, best case and, unless jobs may be rejected, least regret.
    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    /// Whether the least-regret schedule is optimal in every scenario; if it is not, none is.
    /// Nothing where neither is proved.
    [[nodiscard]] std::optional<bool> oneOrderForAll() const;
    /// That answer in words, with the scenario that causes the least regret.
    [[nodiscard]] std::string summary() const;

    /// For any schedule, such as the user's own; nothing if it is infeasible.
    [[nodiscard]] std::optional<IntervalMeasures> measure(const Schedule& schedule) const;
    /// "With J2's offset high and all others low, it costs 27 where 24 is possible: a regret of 3."
    [[nodiscard]] std::string describe(const Regret& regret) const;

private:
    /// One for each entry, to price schedules by its criterion.
    std::vector<Instance> instances_;
    std::vector<Entry> entries_;
};

} // namespace tempora
