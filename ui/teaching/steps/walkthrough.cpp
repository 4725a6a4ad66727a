#include "ui/teaching/steps/walkthrough.h"

#include "core/solver/solver.h"
#include "core/timing/pricing.h"
#include "ui/theme/plain_text.h"

#include <algorithm>

namespace tempora::ui {
namespace {

bool isEmpty(const Schedule& schedule) {
    return std::ranges::all_of(schedule.machines, &Sequence::empty);
}

bool isPartOf(const Schedule& part, const Schedule& whole) {
    for (std::size_t machine = 0; machine < part.machines.size(); ++machine) {
        const Sequence none;
        const Sequence& steps = machine < whole.machines.size() ? whole.machines[machine] : none;
        auto next = steps.begin();
        for (const Step step : part.machines[machine]) {
            next = std::find(next, steps.end(), step);
            if (next == steps.end()) {
                return false;
            }
            ++next;
        }
    }
    return true;
}

/// Whether no step takes back a decision of the one before it.
bool onlyGrows(const Trace& steps) {
    return std::ranges::adjacent_find(steps, [](const TraceStep& earlier, const TraceStep& later) {
               return !isPartOf(earlier.schedule, later.schedule);
           }) == steps.end();
}

/// The bars of `part` where the final schedule has them. Timed on its own, a job that a method has
/// put last would be drawn first, and with the length that it would have there.
GanttChart cutOut(const Timetable& whole, const Schedule& part) {
    auto cut = std::make_shared<Timetable>();
    cut->start = whole.start;
    cut->completion.assign(whole.completion.size(), kNotRun);
    for (std::size_t machine = 0; machine < whole.machines.size(); ++machine) {
        // The machines of a flow shop share one sequence.
        const Sequence& wanted = part.machines[std::min(machine, part.machines.size() - 1)];
        std::vector<TimedStep>& row = cut->machines.emplace_back();
        for (const TimedStep& timed : whole.machines[machine]) {
            if (row.size() < wanted.size() && wanted[row.size()] == timed.step) {
                row.push_back(timed);
                if (timed.step.isJob()) {
                    cut->completion[timed.step.id()] = whole.completion[timed.step.id()];
                }
            }
        }
    }
    return {.timetable = std::move(cut), .partial = true};
}

Time endOf(const GanttChart& chart) {
    Time end = 0;
    for (std::size_t row = 0; chart.timetable && row < chart.timetable->machines.size(); ++row) {
        if (const std::vector<TimedStep>& steps = chart.timetable->machines[row]; !steps.empty()) {
            end = std::max(end, steps.back().end);
        }
    }
    return end;
}

} // namespace

Walkthrough walkThrough(const Solver& solver, const Method& method, Options options) {
    options.recordSteps = true;
    Result result = solver.by(method, options);
    const Instance& instance = solver.instance();
    const bool grows = result.timetable && onlyGrows(result.steps);

    Walkthrough walkthrough;
    Time horizon = 0;
    for (TraceStep& step : result.steps) {
        GanttChart chart{.partial = true};
        step.schedule.machines.resize(instance.sequenceCount());
        if (&step == &result.steps.back() && result.timetable) {
            chart = {.timetable = std::make_shared<const Timetable>(*result.timetable)};
        } else if (!isEmpty(step.schedule)) {
            chart = grows ? cutOut(*result.timetable, step.schedule)
                          : partialChartOf(instance, step.schedule);
        }
        horizon = std::max(horizon, endOf(chart));
        walkthrough.stages.push_back(
            {qt(step.sentence), std::move(step.picture), GanttScene(instance, {std::move(chart)})});
    }
    for (Walkthrough::Stage& stage : walkthrough.stages) {
        stage.scene.setHorizon(horizon);
        stage.scene.setLegendShown(false);
    }
    return walkthrough;
}

} // namespace tempora::ui
