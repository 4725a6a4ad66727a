#include "core/solver/settle.h"

#include "core/base/proof.h"
#include "core/base/text.h"
#include "core/timing/evaluator.h"

#include <fmt/core.h>

#include <cmath>

namespace tempora {

void reconcile(Result& result) {
    if (result.bound && !std::isfinite(*result.bound)) {
        result.bound.reset();
    }
    if (!result.timetable) {
        return;
    }
    const double value = result.value();
    if (result.status != Status::Optimal && result.bound && meets(value, *result.bound)) {
        result.status = Status::Optimal;
        result.explanation += fmt::format(
            " Here the value meets the lower bound of {}, so it is optimal.", formatNumber(value));
    }
    if (result.status == Status::Optimal) {
        result.bound = value;
        result.ratio.reset();
    } else if (result.ratio && value > 0) {
        result.bound = std::max(result.bound.value_or(0), value / *result.ratio);
    }
}

Result settle(const Instance& instance, Outcome outcome, std::string_view method) {
    Result result{.status = outcome.status,
                  .method = std::string(method),
                  .explanation = std::move(outcome.explanation),
                  .bound = outcome.bound};
    if (outcome.schedule) {
        Evaluation evaluation = evaluate(instance, *outcome.schedule);
        result.schedule = std::move(*outcome.schedule);
        result.timetable = std::move(evaluation.timetable);
        if (result.timetable) {
            result.sptAlwaysOptimal = outcome.sptAlwaysOptimal;
            result.lptAlwaysOptimal = outcome.lptAlwaysOptimal;
            if (outcome.status == Status::Approximate) {
                result.ratio = outcome.ratio;
            }
        } else {
            result.status = Status::Unknown;
            result.explanation = std::move(evaluation.violation);
        }
    }
    reconcile(result);
    return result;
}

std::string sourceNote(const Method& method) {
    return fmt::format(" The method takes {} time. Source: {}.", method.complexity,
                       method.citation);
}

Result runMethod(const Method& method, const Analysis& analysis, const Context& context) {
    Result result = settle(analysis.instance(), method.solve(analysis, context), method.id);
    if (!method.rows.empty() && result.timetable) {
        result.explanation += sourceNote(method);
    }
    if (context.trace != nullptr) {
        result.steps = std::exchange(*context.trace, {});
    }
    return result;
}

} // namespace tempora
