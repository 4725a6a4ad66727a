#include "core/analysis/notation.h"

#include "core/analysis/analysis.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora {
namespace {

std::string machineField(const Analysis& analysis) {
    const int count = analysis.instance().machineCount();
    if (count == 1) {
        return "1";
    }
    const char letter = analysis.has(Feature::FlowShop)         ? 'F'
                        : analysis.has(Feature::UnrelatedTimes) ? 'R'
                        : analysis.has(Feature::Speeds)         ? 'Q'
                                                                : 'P';
    return fmt::format("{}{}", letter, count);
}

/// A parameter's letter, with a j if it differs by job.
std::string letterFor(std::string_view letter, bool byJob) {
    return fmt::format("{}{}", letter, byJob ? "j" : "");
}

std::string curveText(const Curve& curve, std::string_view rate, std::string_view variable) {
    if (curve.form == Curve::Form::Formula) {
        return fmt::format("{}({})", letterFor("f", curve.dependsOnJob()), variable);
    }
    const std::string term =
        fmt::format("{}·{}", letterFor(rate, !curve.rate.isConstant()), variable);
    const std::string power = curve.power.is(1) ? "" : letterFor("^z", !curve.power.isConstant());
    return curve.form == Curve::Form::Added ? term + power : fmt::format("(1 + {}){}", term, power);
}

std::string positionText(const Position& position) {
    const bool byJob = position.dependsOnJob();
    if (position.form == PositionForm::Power) {
        return position.parameter.is(1) ? "r" : letterFor("r^a", byJob);
    }
    return position.form == PositionForm::Exponential ? letterFor("γ", byJob) + "^(r−1)"
                                                      : letterFor("g", byJob) + "(r)";
}

std::string effectText(const Effect& effect, std::string time) {
    if (effect.scaled) {
        time += "·" + curveText(effect.scaled, "b", "t");
    }
    if (effect.cumulative) {
        time += "·" + curveText(effect.cumulative, "b", "Q");
    }
    if (effect.added) {
        time += " + " + curveText(effect.added, "a", "t");
    }
    if (!effect.carry.empty()) {
        time += " + Σav·Fv";
    }
    if ((effect.added || !effect.carry.empty()) && (effect.position || !effect.factor.is(1))) {
        time = "(" + time + ")";
    }
    if (effect.position) {
        time += "·" + positionText(effect.position);
    }
    return effect.factor.is(1) ? time : time + letterFor("·c", !effect.factor.isConstant());
}

class JobField {
public:
    void add(const std::string& part) {
        if (std::ranges::find(parts_, part) == parts_.end()) {
            parts_.push_back(part);
        }
    }

    [[nodiscard]] std::string text() const {
        std::string joined;
        for (const std::string& part : parts_) {
            joined += (joined.empty() ? " " : ", ") + part;
        }
        return joined;
    }

private:
    std::vector<std::string> parts_;
};

void addEffects(const Analysis& analysis, JobField& field) {
    const Instance& instance = analysis.instance();
    const std::string time = analysis.has(Feature::UnrelatedTimes) ? "pij" : "pj";
    std::vector<const Effect*> effects;
    const auto note = [&](const Effect* effect) {
        constexpr std::size_t kMostShown = 3;
        if (effects.size() < kMostShown && !effect->isNone() &&
            std::ranges::find(effects, effect) == effects.end()) {
            effects.push_back(effect);
            field.add(effectText(*effect, time));
        }
    };
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        note(instance.machine(machine).effect);
        for (ActivityId id = 0;
             analysis.has(Feature::ActivityEffect) && id < instance.activityCount(); ++id) {
            note(instance.activityOn(id, machine).effect);
        }
    }
    if (instance.isFlowShop() && !analysis.has(Feature::UnrelatedTimes) &&
        !analysis.has(Feature::Speeds)) {
        field.add("pij = pj");
    }
}

void addMaintenance(const Instance& instance, JobField& field) {
    long long modifying = 0;
    long long flexible = 0;
    for (const Activity& activity : instance.activities()) {
        if (activity.use == Use::Recurring) {
            field.add("MP(period)");
        } else {
            (activity.hasWindow() ? flexible : modifying) += activity.count;
        }
    }
    if (modifying > 0) {
        field.add(fmt::format("RMP({})", modifying));
    }
    if (flexible > 0) {
        field.add(fmt::format("MP({}) ∈ [s, t]", flexible));
    }
    std::size_t periods = 0;
    for (const Machine& machine : instance.machines()) {
        periods += machine.downtime.periods.size();
    }
    for (const Machine& machine : instance.machines()) {
        if (const Downtime& downtime = machine.downtime) {
            field.add(downtime.isPeriodic() ? "CMP(period)" : fmt::format("CMP({})", periods));
            field.add(downtime.resumable ? "Res" : "N-Res");
        }
    }
}

std::string dueText(const DueAssignment& due) {
    const std::string early = letterFor("α", !due.earliness.isConstant()) + "Ej";
    const std::string late = letterFor("β", !due.tardiness.isConstant()) + "Tj";
    const std::string_view joint = due.aggregate == Aggregate::Peak ? ", " : " + ";
    std::string window;
    if (due.position > 0) {
        window += fmt::format("{}γq", joint);
    }
    if (due.width > 0 && due.size != 0) {
        window += fmt::format("{}δD", joint);
    }
    if (due.aggregate == Aggregate::Sum) {
        return fmt::format("Σ({} + {}{})", early, late, window);
    }
    return due.aggregate == Aggregate::Max ? fmt::format("max({}, {}){}", early, late, window)
                                           : fmt::format("max({}, {}{})", early, late, window);
}

std::string completionText(const CompletionCost& cost) {
    if (cost.isMakespan()) {
        return "Cmax";
    }
    const std::string sum = cost.isLinear() ? "ΣCj" : "ΣCj^" + formatNumber(cost.power);
    return cost.makespan > 0 ? "ξCmax + η" + sum : sum;
}

std::string objectiveField(const Analysis& analysis) {
    if (analysis.completionCost()) {
        return completionText(*analysis.completionCost());
    }
    const Objective& objective = analysis.instance().objective();
    const std::string sum = analysis.instance().weight().isConstant() ? "Σ" : "Σwj";
    switch (objective.kind) {
    case ObjectiveKind::MaxLateness:
        return "Lmax";
    case ObjectiveKind::WeightedTardiness:
        return sum + "Tj";
    case ObjectiveKind::LateJobs:
        return sum + "Uj";
    case ObjectiveKind::MaxCost:
        if (!objective.maxCost.criterion) {
            return "fmax";
        }
        return objective.maxCost.criterion == Criterion::Regret  ? "max regret"
               : objective.maxCost.criterion == Criterion::Worst ? "worst fmax"
                                                                 : "best fmax";
    case ObjectiveKind::DueAssignment:
        return dueText(objective.due);
    default:
        return "ΣwjCj";
    }
}

void addObjectiveData(const Objective& objective, JobField& field) {
    if (objective.maxCost.criterion) {
        field.add("λj ∈ [λj⁻, λj⁺]");
    }
    if (objective.kind != ObjectiveKind::DueAssignment) {
        return;
    }
    const DueAssignment& due = objective.due;
    const std::string slack = due.slack == 0   ? ""
                              : due.slack == 1 ? "pj + "
                                               : formatNumber(due.slack) + "·pj + ";
    field.add(due.size == 0 ? "dj = " + slack + "q" : "dj ∈ " + slack + "[q, q + D]");
    if (due.freeStart) {
        field.add("free start");
    }
}

} // namespace

std::string notation(const Analysis& analysis) {
    JobField field;
    addEffects(analysis, field);
    addMaintenance(analysis.instance(), field);
    for (const auto& [feature, word] :
         {std::pair(Feature::ActivityMultiplier, "λ"), std::pair(Feature::Capacity, "ni ≤ qi"),
          std::pair(Feature::Release, "rj"), std::pair(Feature::Precedence, "prec"),
          std::pair(Feature::Rejection, "rej")}) {
        if (analysis.has(feature)) {
            field.add(word);
        }
    }
    addObjectiveData(analysis.instance().objective(), field);
    const std::string jobs = field.text();
    return fmt::format("{} |{}{}| {}{}", machineField(analysis), jobs, jobs.empty() ? "" : " ",
                       objectiveField(analysis), analysis.has(Feature::Rejection) ? " + Σej" : "");
}

std::string objectiveSymbol(const Analysis& analysis) {
    return objectiveField(analysis);
}

std::string objectiveName(const Analysis& analysis) {
    const Objective& objective = analysis.instance().objective();
    const bool weighted = !analysis.instance().weight().is(1);
    switch (objective.kind) {
    case ObjectiveKind::Makespan:
        return "makespan";
    case ObjectiveKind::TotalCompletion:
        return "total completion time";
    case ObjectiveKind::WeightedCompletion:
        return "total weighted completion time";
    case ObjectiveKind::Combined:
        return "combined cost";
    case ObjectiveKind::MaxLateness:
        return "maximum lateness";
    case ObjectiveKind::WeightedTardiness:
        return weighted ? "total weighted tardiness" : "total tardiness";
    case ObjectiveKind::LateJobs:
        return weighted ? "weight of late jobs" : "number of late jobs";
    case ObjectiveKind::MaxCost:
        return objective.maxCost.criterion == Criterion::Regret ? "maximum regret" : "maximum cost";
    case ObjectiveKind::DueAssignment:
        return objective.due.size == 0 ? "due-date cost" : "due-window cost";
    }
    return {};
}

} // namespace tempora
