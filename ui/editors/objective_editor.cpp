#include "ui/document/job_edits.h"
#include "ui/document/workspace.h"
#include "ui/editors/editor.h"
#include "ui/editors/effect/effect_words.h"
#include "ui/editors/forms/form.h"
#include "ui/theme/plain_text.h"

#include <cmath>

namespace tempora::ui {
namespace {

using Kind = ObjectiveKind;
using Range = Caption::Range;
using Takes = Caption::Takes;

/// The list of objectives has the kinds in order, but names three cases of the last one.
constexpr int kDueDate = static_cast<int>(Kind::DueAssignment);
constexpr int kDueWindow = kDueDate + 1;
constexpr int kAllowance = kDueDate + 2;

int caseOf(const ObjectiveSpec& objective) {
    if (objective.kind != Kind::DueAssignment) {
        return static_cast<int>(objective.kind);
    }
    return objective.slack != 0 ? kAllowance : objective.size == 0.0 ? kDueDate : kDueWindow;
}

/// Half of the work is done by then, so that some jobs are late and some are not.
double middlingDueDate(const InstanceSpec& spec) {
    double work = 0;
    const Column* times = spec.jobs.find("p");
    for (int row = 0; times != nullptr && row < spec.jobs.size(); ++row) {
        work += std::fmax(0, times->number(row));
    }
    return std::round(std::min(work, 1e15) / 2 / std::max<double>(1, spec.machines.size()));
}

QString shown(double number) {
    return valueHtml({number});
}

class ObjectiveEditor : public FormEditor {
    Q_DECLARE_TR_FUNCTIONS(ObjectiveEditor)

public:
    explicit ObjectiveEditor(Workspace& workspace) : FormEditor(workspace) {
        form().choice({.tip = tr("What the solver makes as small as it can."),
                       .placeholder = tr("Objective")},
                      {tr("Makespan: when the last job ends"), tr("Total completion time"),
                       tr("Total weighted completion time"),
                       tr("A blend of makespan and total completion time"), tr("Maximum lateness"),
                       tr("Total weighted tardiness"), tr("Late jobs, by number or weight"),
                       tr("Maximum cost, certain or uncertain"),
                       tr("Common due date: earliness and tardiness"),
                       tr("Common due window: earliness and tardiness"),
                       tr("Flow allowance: each job is due its time plus q")},
                      {[](const InstanceSpec& spec) { return caseOf(spec.objective); },
                       [this](InstanceSpec& spec, int chosen) { choose(spec, chosen); },
                       [] { return QString("objective.kind"); }});
        form().formula(
            [](const InstanceSpec& spec) {
                const bool rejects = spec.jobs.find("reject") != nullptr;
                return tr("minimise %1").arg(formulaOf(spec.objective)) +
                       (rejects ? tr(" + rejection costs") : "");
            },
            [](const InstanceSpec& spec) { return legendOf(spec.objective); });
        addCombined(only(Kind::Combined));
        addMaxCost(only(Kind::MaxCost));
        addDueCosts(only(Kind::DueAssignment));
        addDueWindow(only(Kind::DueAssignment));
        addRejection();
    }

private:
    Form& only(Kind kind) {
        return form().when(
            [kind](const InstanceSpec& spec) { return spec.objective.kind == kind; });
    }

    void needColumn(InstanceSpec& spec, const std::string& name, const Cell& cell) const {
        if (spec.jobs.find(name) == nullptr) {
            ensureColumn(spec, name, cell);
            workspace().announce(tr("Fill in the new column “%1” under Jobs.").arg(qt(name)));
        }
    }

    void choose(InstanceSpec& spec, int chosen) const {
        ObjectiveSpec& objective = spec.objective;
        const Kind kind = static_cast<Kind>(std::min(chosen, kDueDate));
        if (kind != objective.kind) {
            objective = {.kind = kind, .makespan = kind == Kind::Combined ? 1.0 : 0.0};
        }
        if (kind == Kind::WeightedCompletion) {
            needColumn(spec, "weight", 1.0);
        } else if (kind >= Kind::MaxLateness && kind <= Kind::LateJobs) {
            needColumn(spec, "due", middlingDueDate(spec));
        } else if (kind == Kind::DueAssignment) {
            objective.aggregate = objective.aggregate.value_or(Aggregate::Sum);
            objective.earliness = objective.earliness.value_or(Value{1.0});
            objective.tardiness = objective.tardiness.value_or(Value{2.0});
            objective.slack = chosen == kAllowance ? 1 : 0;
            objective.size = chosen == kDueWindow ? std::nullopt : std::optional(0.0);
            objective.width = chosen == kDueWindow ? 0.5 : 0;
            objective.freeStart = objective.freeStart && objective.size;
        }
    }

    static QString dueFormula(const ObjectiveSpec& o) {
        QStringList jobs{valueHtml(o.earliness.value_or(Value())) + "·<i>E</i>",
                         valueHtml(o.tardiness.value_or(Value())) + "·<i>T</i>"};
        QStringList window{o.position != 0 ? shown(o.position) + "·<i>q</i>" : "",
                           o.width != 0 ? shown(o.width) + "·<i>D</i>" : ""};
        window.removeAll("");
        if (o.aggregate == Aggregate::Max) {
            return (QStringList("max(" + jobs.join(", ") + ')') + window).join(" + ");
        }
        return o.aggregate == Aggregate::Peak ? "max(" + (jobs + window).join(", ") + ')'
                                              : "Σ (" + (jobs + window).join(" + ") + ')';
    }

    static QString formulaOf(const ObjectiveSpec& o) {
        switch (o.kind) {
        case Kind::Makespan:
            return "max <i>C</i>";
        case Kind::TotalCompletion:
            return "Σ <i>C</i>";
        case Kind::WeightedCompletion:
            return "Σ <i>weight</i> · <i>C</i>";
        case Kind::Combined:
            return shown(o.makespan) + " · max <i>C</i> + " + shown(o.total) + " · Σ <i>C</i>" +
                   (o.power != 1 ? "<sup>" + shown(o.power) + "</sup>" : "");
        case Kind::MaxLateness:
            return "max (<i>C</i> − <i>due</i>)";
        case Kind::WeightedTardiness:
            return "Σ <i>weight</i> · max(0, <i>C</i> − <i>due</i>)";
        case Kind::LateJobs:
            return tr("Σ <i>weight</i> of jobs with <i>C</i> &gt; <i>due</i>");
        case Kind::MaxCost:
            return (o.criterion == Criterion::Regret ? tr("the regret of max (") : "max (") +
                   escaped(qt(o.cost.value_or("C")).left(70)) +
                   (o.criterion ? tr(" + <i>offset</i>)") : ")");
        default:
            return dueFormula(o);
        }
    }

    static QString legendOf(const ObjectiveSpec& o) {
        if (o.kind != Kind::DueAssignment) {
            return tr("C is the time at which a job ends.");
        }
        const QString own = o.slack == 0   ? ""
                            : o.slack == 1 ? "p + "
                                           : numberText(o.slack) + "·p + ";
        return o.size == 0.0
                   ? tr("E and T are how early or late a job ends, against the date %1q.").arg(own)
                   : tr("E and T are how early or late a job ends, against a window that opens at "
                        "%1q and is D long.")
                         .arg(own);
    }

    void addCombined(Form& fields) {
        fields.entry({tr("Makespan ×"),
                      tr("The weight of the makespan: 0 or more, usually up to 10."),
                      {},
                      Range{0, 10}},
                     objective_(&ObjectiveSpec::makespan, "makespan").text());
        fields.entry({tr("Total ×"),
                      tr("The weight of the sum: 0 or more, usually up to 10."),
                      {},
                      Range{0, 10}},
                     objective_(&ObjectiveSpec::total, "total").text());
        fields.entry(
            {tr("Power of C"),
             tr("Above 1, late completions weigh more than in proportion. Usually 1 or 2."),
             {},
             Range{0.1, 3}},
            objective_(&ObjectiveSpec::power, "power").text());
    }

    void addMaxCost(Form& fields) {
        fields.entry({tr("A job’s cost"),
                      tr("A formula in C and the job columns that never decreases with C, such as "
                         "weight * (C - due)."),
                      "C"},
                     objective_(&ObjectiveSpec::cost, "cost").text());
        const auto chooseCriterion = [this](InstanceSpec& spec, int chosen) {
            ObjectiveSpec& o = spec.objective;
            if (chosen == 0) {
                o = {.kind = o.kind, .cost = o.cost};
                return;
            }
            o.criterion = static_cast<Criterion>(chosen - 1);
            needColumn(spec, o.low.emplace(o.low.value_or("low")), 0.0);
            needColumn(spec, o.high.emplace(o.high.value_or("high")), 0.0);
        };
        fields.choice(
            {tr("Uncertainty"),
             tr("Each job’s cost has an unknown offset between two columns. Regret is the "
                "most that an order can lose against the best one in hindsight.")},
            {tr("None"), tr("Plan for the worst case"), tr("Plan for the best case"),
             tr("Keep the regret least")},
            {[](const InstanceSpec& spec) {
                 const auto criterion = spec.objective.criterion;
                 return criterion ? 1 + static_cast<int>(*criterion) : 0;
             },
             chooseCriterion, [] { return QString("objective.criterion"); }});
        Form& offsets = fields.when(
            objective_.holds([](const auto& o) { return o.criterion || o.low || o.high; }));
        offsets.entry(
            {tr("Least offset"), tr("The name of the job column with the least offsets.")},
            objective_(&ObjectiveSpec::low, "low").text());
        offsets.entry(
            {tr("Greatest offset"), tr("The name of the job column with the greatest offsets.")},
            objective_(&ObjectiveSpec::high, "high").text());
    }

    void addDueCosts(Form& fields) {
        fields.choice(
            {tr("Count"), tr("How the costs of the jobs and of the date make one value.")},
            {tr("the sum over all jobs"), tr("the worst job, plus the date"),
             tr("the largest single cost")},
            objective_(&ObjectiveSpec::aggregate, "aggregate")
                .as<int>([](const auto& how) { return how ? static_cast<int>(*how) : -1; },
                         [](auto& how, int chosen) { how = static_cast<Aggregate>(chosen); }));
        fields.heading(tr("The cost of a unit of"));
        const Range costs{0, 50};
        fields.entry({tr("Earliness α"),
                      tr("For each unit that a job ends early. Usually 1 to 10."),
                      {},
                      costs,
                      Takes::Value,
                      "alpha"},
                     objective_(&ObjectiveSpec::earliness, "earliness").text());
        fields.entry({tr("Tardiness β"),
                      tr("For each unit that a job ends late. Usually 1 to 50."),
                      {},
                      costs,
                      Takes::Value,
                      "beta"},
                     objective_(&ObjectiveSpec::tardiness, "tardiness").text());
        fields.entry({tr("A later date γ"),
                      tr("For each unit of q, since a late promise costs too. Usually below β."),
                      {},
                      costs},
                     objective_(&ObjectiveSpec::position, "position").text());
        fields.when(objective_.holds([](const auto& o) { return o.size != 0.0 || o.width != 0; }))
            .entry({tr("A wider window δ"), tr("For each unit of D. Usually below β."), {}, costs},
                   objective_(&ObjectiveSpec::width, "width").text());
    }

    void addDueWindow(Form& fields) {
        fields.heading(tr("The due date or window"));
        const QString chosen = tr("the solver chooses");
        fields.entry(
            {tr("Opens at q"), tr("0 or later. Left empty, the best one is found."), chosen},
            objective_(&ObjectiveSpec::from, "from").text());
        fields.entry({tr("Length D"),
                      tr("0 makes it a single date. Left empty, the best length is found."),
                      chosen},
                     objective_(&ObjectiveSpec::size, "size").text());
        fields.entry(
            {tr("Later by p ×"),
             tr("Each job’s date is later by this many times its normal time: 0 for a "
                "common date; for a flow allowance usually 1, or the number of machines.")},
            objective_(&ObjectiveSpec::slack, "slack").text());
        fields
            .when(objective_.holds([](const auto& o) { return o.freeStart || (o.from && o.size); }))
            .flag({tr("The solver may start the machines later"),
                   tr("Useful when the window is far off. It needs both q and D to be given.")},
                  objective_(&ObjectiveSpec::freeStart, "free_start"));
    }

    void addRejection() {
        const Condition rejects = [](const auto& spec) {
            return spec.jobs.find("reject") != nullptr;
        };
        form().heading(tr("Rejection"));
        form().flag({tr("Jobs may be left out, at a cost"),
                     tr("The job table gets a column for these costs.")},
                    {rejects,
                     [this](InstanceSpec& spec, bool on) {
                         on ? needColumn(spec, "reject", {}) : spec.jobs.removeColumn("reject");
                     },
                     [] { return QString("objective.reject"); }});
        form().when(rejects).note(
            tr("A job whose rejection cost is empty must run. Rejecting a job "
               "drops its precedence arcs, so its successors need not wait."));
    }

    Binding<ObjectiveSpec> objective_ = binding(&InstanceSpec::objective, "objective");
};

} // namespace

Editor* newObjectiveEditor(Workspace& workspace) {
    return new ObjectiveEditor(workspace);
}

} // namespace tempora::ui
