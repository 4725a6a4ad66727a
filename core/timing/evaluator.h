#pragma once

#include "core/model/instance.h"
#include "core/timing/timetable.h"

#include <memory>

namespace tempora {

/// The one judge of schedules: checks every rule of the model, times each step, chooses the best
/// due window and free start, and prices the result. It keeps its buffers between calls, so each
/// thread needs its own.
class Evaluator {
public:
    explicit Evaluator(const Instance& instance);
    Evaluator(Evaluator&&) noexcept;
    Evaluator& operator=(Evaluator&&) noexcept;
    ~Evaluator();

    /// Infinite if the schedule is infeasible.
    [[nodiscard]] double value(const Schedule& schedule);
    [[nodiscard]] Evaluation evaluate(const Schedule& schedule);
    /// For a schedule still being built: missing jobs and activities are no fault, and nothing is
    /// priced.
    [[nodiscard]] Evaluation evaluatePartial(const Schedule& schedule);

private:
    class Engine;
    std::unique_ptr<Engine> engine_;
};

Evaluation evaluate(const Instance& instance, const Schedule& schedule);

} // namespace tempora
