#include "core/study/column_plan.h"

#include "core/base/numbers.h"
#include "core/study/parameters.h"

#include <algorithm>
#include <cmath>

namespace tempora::study {
namespace {

/// So many of the model's jobs say enough about a column.
constexpr int kMostJobsObserved = 2000;

/// By what the column is used for, which its path shows.
ColumnPlan usualColumn(const InstanceSpec& model, const std::string& name,
                       const std::string& path) {
    const auto usedAs = [&](std::string_view word) { return path.find(word) != std::string::npos; };
    if (name == "p") {
        double most = 100;
        for (const MachineSpec& machine : model.machines) {
            if (machine.downtime && machine.downtime->work && !machine.downtime->resumable) {
                most = std::min(most, *machine.downtime->work * machine.speed);
            }
        }
        return {.range = {name, std::min(1.0, most / 10), most, most >= 10},
                .byMachine = model.shop == Shop::Flow && model.machines.size() > 1 &&
                             model.objective.slack == 0};
    }
    if (usedAs(".table")) {
        return {.range = {name, 1, 2, false}, .list = true, .rising = true};
    }
    if (usedAs("objective.high")) {
        return {.range = {name, 10, 20}};
    }
    if (name == "weight" || usedAs("objective") || usedAs(".of")) {
        return {.range = {name, 1, 10}};
    }
    if (usedAs(".exponential")) {
        return {.range = {name, 1, 1.2, false}};
    }
    if (usedAs(".factor") || usedAs(".multiplier")) {
        return {.range = {name, 0.5, 1.5, false}};
    }
    return {.range = {name, 0.01, usedAs(".power") ? 0.5 : 0.1, false}};
}

} // namespace

std::optional<ColumnPlan> observedColumn(const InstanceSpec& model, const std::string& name) {
    const Column* column = model.jobs.find(name);
    ColumnPlan plan{.range = {name, kInfinity, -kInfinity}, .rising = true, .falling = true};
    const int rows = column != nullptr ? std::min(model.jobs.size(), kMostJobsObserved) : 0;
    int filled = 0;
    for (int row = 0; row < rows; ++row) {
        const CellKind kind = column->kind(row);
        Cell cell = column->cell(row);
        filled += kind != CellKind::Empty ? 1 : 0;
        plan.byMachine =
            plan.byMachine || kind == CellKind::MachineNumbers || kind == CellKind::MachineLists;
        plan.list = plan.list || kind == CellKind::List || kind == CellKind::MachineLists;
        double previous = 0;
        forEachNumber(cell, [&](const std::string& suffix, double& value) {
            plan.range.least = std::min(plan.range.least, value);
            plan.range.most = std::max(plan.range.most, value);
            plan.range.whole = plan.range.whole && value == std::floor(value);
            const bool first = suffix.ends_with(".0");
            plan.rising = plan.rising && (first || value >= previous);
            plan.falling = plan.falling && (first || value <= previous);
            previous = value;
        });
    }
    if (plan.range.least > plan.range.most) {
        return std::nullopt;
    }
    if (name == "reject") {
        plan.share = static_cast<double>(filled) / rows;
    } else if (name == "weight" && filled < rows) {
        plan.range.least = std::min(plan.range.least, 1.0);
        plan.range.most = std::max(plan.range.most, 1.0);
    } else if (name == "p" && plan.range.most - plan.range.least <= (plan.range.whole ? 3 : 0)) {
        // So few different times would make all instances alike.
        const double usual = std::min(10.0, usualColumn(model, name, "").range.most);
        plan.range.most = std::max(plan.range.most, plan.range.whole ? std::floor(usual) : usual);
        plan.range.least = std::min(plan.range.least, plan.range.whole ? 1 : plan.range.most / 10);
    }
    return plan;
}

std::vector<ColumnPlan> columnPlans(const InstanceSpec& model) {
    std::vector<ColumnPlan> plans;
    const auto need = [&](const std::string& name, const std::string& path) {
        if (std::ranges::none_of(
                plans, [&](const ColumnPlan& plan) { return plan.range.column == name; })) {
            plans.push_back(observedColumn(model, name).value_or(usualColumn(model, name, path)));
        }
    };
    need("p", "");
    const ObjectiveKind kind = model.objective.kind;
    const bool tardy = kind == ObjectiveKind::WeightedTardiness || kind == ObjectiveKind::LateJobs;
    // Jobs without weights make these two the plain ΣT and ΣU.
    if (kind == ObjectiveKind::WeightedCompletion ||
        (tardy && (model.jobs.size() == 0 || observedColumn(model, "weight")))) {
        need("weight", "");
    }
    if (tardy || kind == ObjectiveKind::MaxLateness) {
        need("due", "");
    }
    for (const char* name : {"release", "reject"}) {
        if (observedColumn(model, name)) {
            need(name, "");
        }
    }
    forEachColumnUse(model, need);
    return plans;
}

} // namespace tempora::study
