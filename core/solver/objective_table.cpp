#include "core/solver/objective_table.h"

#include "core/analysis/notation.h"
#include "core/model/spec.h"
#include "core/timing/pricing.h"

namespace tempora {
namespace {

std::vector<ObjectiveKind> otherKinds(const Instance& instance) {
    using enum ObjectiveKind;
    std::vector kinds{Makespan, TotalCompletion};
    if (!instance.weight().is(1)) {
        kinds.push_back(WeightedCompletion);
    } else if (instance.objective().kind == WeightedCompletion) {
        kinds.pop_back();
    }
    if (instance.jobCount() > 0 && instance.due().most() < kInfinity) {
        kinds.insert(kinds.end(), {MaxLateness, WeightedTardiness, LateJobs});
    }
    std::erase(kinds, instance.objective().kind);
    return kinds;
}

ObjectiveRow pricedBy(const Analysis& analysis, const Comparison& comparison) {
    ObjectiveRow row{objectiveName(analysis), objectiveSymbol(analysis)};
    for (const Comparison::Entry& entry : comparison.entries) {
        const std::optional<Timetable>& timetable = entry.result->timetable;
        row.values.push_back(timetable ? price(analysis.instance(), timetable->completion).value
                                       : kInfinity);
    }
    return row;
}

} // namespace

std::vector<ObjectiveRow> underEveryObjective(const Comparison& comparison,
                                              const Deadline& deadline) {
    std::vector rows{pricedBy(comparison.solver.analysis(), comparison)};
    InstanceSpec spec = comparison.instance().spec();
    // The times are known, so all that only decides them can go.
    spec.precedence.clear();
    spec.schedules.clear();
    for (const ObjectiveKind kind : otherKinds(comparison.instance())) {
        if (deadline.reached()) {
            break;
        }
        spec.objective = {.kind = kind};
        rows.push_back(pricedBy(Analysis(Instance(spec)), comparison));
    }
    return rows;
}

} // namespace tempora
