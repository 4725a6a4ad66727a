#pragma once

#include "core/solver/result.h"

#include <memory>
#include <string>

namespace tempora {

/// Solves one instance, as often and by as many methods as wanted, sharing the analysis.
/// Its members are safe to call from several threads.
class Solver {
public:
    /// For a regret objective this works out the scenarios' optima, in about half of the time
    /// limit; otherwise it is quick.
    explicit Solver(const Instance& instance, const Options& options = {});

    /// The instance to price schedules with: for regret, it has its offsets.
    [[nodiscard]] const Instance& instance() const { return analysis_->instance(); }
    [[nodiscard]] const Analysis& analysis() const { return *analysis_; }

    /// By the best method that applies and fits the time limit, else by search. `previous`, an
    /// earlier result for this instance, is the point from which the search goes on.
    [[nodiscard]] Result best(const Options& options = {}, const Result* previous = nullptr) const;
    /// By this method alone. Throws InputError if it does not apply.
    [[nodiscard]] Result by(const Method& method, const Options& options = {}) const;
    /// Times and prices the user's own schedule; the status is Feasible or Unknown.
    [[nodiscard]] Result judge(Schedule schedule) const;

private:
    [[nodiscard]] Result finished(Result result, const Options& options, double began) const;

    std::shared_ptr<const Analysis> analysis_;
    double preparationSeconds_ = 0;
    /// False if some scenario's optimum, against which regret is measured, is not proved.
    bool valuesExact_ = true;
};

/// `Solver(instance, options).best(options)`.
Result solve(const Instance& instance, const Options& options = {});

} // namespace tempora
