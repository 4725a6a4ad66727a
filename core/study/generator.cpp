#include "core/study/generator.h"

#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/model/instance.h"
#include "core/model/limits.h"
#include "core/study/column_plan.h"
#include "core/study/parameters.h"
#include "core/study/random_precedence.h"

#include <algorithm>
#include <cmath>

namespace tempora {
namespace {

using study::ColumnPlan;

bool isDate(const std::string& column) {
    return column == "due" || column == "release";
}

/// Each column has a stream of its own, so that a change to one leaves the others as they were.
Random streamFor(std::uint64_t seed, std::string_view name) {
    for (const unsigned char letter : name) {
        seed = Random(seed).next() + letter;
    }
    return Random(Random(seed).next());
}

double draw(Random& random, const ColumnRange& range) {
    double share = random.real();
    if (range.distribution == Distribution::Bell) {
        share += random.real();
        share = (share + random.real()) / 3;
    } else if (range.distribution == Distribution::Skewed) {
        share = share * share * share;
    }
    const double span = range.most - range.least;
    if (range.whole) {
        return std::min(range.most, range.least + std::floor(share * (span + 1)));
    }
    double scale = 1;
    while (span > 0 && span * scale < 500 && scale < 1e22) {
        scale *= 10;
    }
    return std::clamp(std::round((range.least + share * span) * scale) / scale + 0.0, range.least,
                      range.most);
}

Numbers drawList(Random& random, const ColumnPlan& plan, int length) {
    Numbers list(length);
    std::ranges::generate(list, [&] { return draw(random, plan.range); });
    if (plan.rising || plan.falling) {
        std::ranges::sort(list);
    }
    if (!plan.rising && plan.falling) {
        std::ranges::reverse(list);
    }
    return list;
}

void fillColumn(InstanceSpec& spec, const ColumnPlan& plan, std::uint64_t seed) {
    const int jobs = spec.jobs.size();
    const int machines = static_cast<int>(spec.machines.size());
    if (1.0 * jobs * (plan.list ? jobs : 1) * (plan.byMachine ? machines : 1) > limits::kCells) {
        throw InputError(plan.range.column,
                         "would hold too many numbers with " + counted(jobs, "job"));
    }
    Random random = streamFor(seed, plan.range.column);
    Column& column = spec.jobs.edit(plan.range.column);
    for (int job = 0; job < jobs; ++job) {
        if (plan.share < 1 && !random.chance(plan.share)) {
            continue;
        }
        if (!plan.byMachine) {
            column.set(job, plan.list ? Cell(drawList(random, plan, jobs))
                                      : Cell(draw(random, plan.range)));
            continue;
        }
        NumberByMachine numbers;
        ListByMachine lists;
        for (int machine = 0; machine < machines; ++machine) {
            if (plan.list) {
                lists.emplace_back(spec.machineName(machine), drawList(random, plan, jobs));
            } else {
                numbers.emplace_back(spec.machineName(machine), draw(random, plan.range));
            }
        }
        column.set(job, plan.list ? Cell(std::move(lists)) : Cell(std::move(numbers)));
    }
}

/// About how long the machines are busy, effects aside.
double workSpan(const InstanceSpec& spec) {
    const Column* p = spec.jobs.find("p");
    double total = 0;
    for (int job = 0; p != nullptr && job < spec.jobs.size(); ++job) {
        Cell cell = p->cell(job);
        double sum = 0;
        int count = 0;
        study::forEachNumber(cell, [&](const std::string&, double& time) {
            sum += time;
            ++count;
        });
        total += sum / std::max(count, 1);
    }
    double speed = 0;
    for (const MachineSpec& machine : spec.machines) {
        speed += machine.speed;
    }
    const auto machines = static_cast<double>(spec.machines.size());
    const double jobs = std::max(1, spec.jobs.size());
    const double stages = spec.shop == Shop::Flow ? machines * (jobs + machines - 1) / jobs : 1;
    return speed > 0 ? total * stages / speed : total;
}

/// Releases are spread over the same share of the work as in the model.
ColumnRange dateRange(const InstanceSpec& model, const InstanceSpec& spec,
                      const ColumnRange& observed, const GeneratorSettings& settings, bool whole) {
    const double span = workSpan(spec);
    ColumnRange range{observed.column, 0, 0, whole};
    if (observed.column == "due") {
        const double middle = spec.start + span * (1 - settings.tardinessFactor);
        range.least = std::max(0.0, middle - span * settings.dueRange / 2);
        range.most = std::max(0.0, middle + span * settings.dueRange / 2);
    } else {
        const double modelSpan = workSpan(model);
        range.most =
            std::max(0.0, modelSpan > 0 ? observed.most * span / modelSpan : observed.most);
    }
    if (whole) {
        range.least = std::round(range.least);
        range.most = std::round(range.most);
    }
    return range;
}

void lengthenTable(EffectSpec& effect, int jobs) {
    if (!effect.position || effect.position->form != PositionForm::Table) {
        return;
    }
    const auto lengthen = [&](Term& term) {
        if (auto* list = std::get_if<Numbers>(&term);
            list != nullptr && !list->empty() && std::ssize(*list) < jobs) {
            list->resize(jobs, double{list->back()});
        }
    };
    lengthen(effect.position->value.common);
    for (auto& entry : effect.position->value.byMachine) {
        lengthen(entry.second);
    }
}

void lengthenTables(InstanceSpec& spec) {
    lengthenTable(spec.effect, spec.jobs.size());
    for (MachineSpec& machine : spec.machines) {
        if (machine.effect) {
            lengthenTable(*machine.effect, spec.jobs.size());
        }
    }
    for (ActivitySpec& activity : spec.activities) {
        if (activity.effect) {
            lengthenTable(*activity.effect, spec.jobs.size());
        }
    }
}

void orderOffsets(InstanceSpec& spec) {
    const ObjectiveSpec& objective = spec.objective;
    if (objective.kind != ObjectiveKind::MaxCost || !objective.low || !objective.high) {
        return;
    }
    for (int job = 0; job < spec.jobs.size(); ++job) {
        const double low = spec.jobs.find(*objective.low)->number(job);
        const double high = spec.jobs.find(*objective.high)->number(job);
        if (low > high) {
            spec.jobs.edit(*objective.low).setNumber(job, high);
            spec.jobs.edit(*objective.high).setNumber(job, low);
        }
    }
}

void check(const GeneratorSettings& settings) {
    if (settings.jobs < 1 || settings.jobs > limits::kJobs) {
        throw InputError("jobs", "must be between 1 and " + formatNumber(limits::kJobs));
    }
    if (!(settings.tardinessFactor >= 0 && settings.tardinessFactor <= 1)) {
        throw InputError("tardiness factor", "must be between 0 and 1");
    }
    if (!(settings.dueRange >= 0 && settings.dueRange <= 2)) {
        throw InputError("due-date range", "must be between 0 and 2");
    }
    for (const ColumnRange& range : settings.ranges) {
        if (range.column.empty() || range.column == "name") {
            throw InputError("range", "needs the name of a column of numbers");
        }
        if (!(range.least <= range.most && range.most - range.least < kInfinity)) {
            throw InputError(range.column,
                             "the range must run from its least to its greatest value");
        }
        if (range.column == "p" && range.least < 0) {
            throw InputError("p", "the range must not go below 0");
        }
        if (range.whole &&
            (range.least != std::floor(range.least) || range.most != std::floor(range.most))) {
            throw InputError(range.column, "a range of whole numbers needs whole ends");
        }
    }
}

} // namespace

std::vector<ColumnRange> defaultRanges(const InstanceSpec& model) {
    std::vector<ColumnRange> ranges;
    for (const ColumnPlan& plan : study::columnPlans(model)) {
        if (!isDate(plan.range.column)) {
            ranges.push_back(plan.range);
        }
    }
    return ranges;
}

bool needsColumn(const InstanceSpec& model, const std::string& column) {
    return std::ranges::any_of(study::columnPlans(model),
                               [&](const ColumnPlan& plan) { return plan.range.column == column; });
}

InstanceSpec generate(const InstanceSpec& model, const GeneratorSettings& settings) {
    check(settings);
    InstanceSpec spec = model;
    spec.title = counted(settings.jobs, "random job") + ", seed " + std::to_string(settings.seed);
    spec.notes.clear();
    spec.schedules.clear();
    spec.precedence.clear();
    spec.jobs = {};
    spec.jobs.resize(settings.jobs);
    std::vector<ColumnPlan> plans = study::columnPlans(model);
    const auto columnOf = [](const ColumnPlan& plan) { return plan.range.column; };
    if (settings.dueDates && !needsColumn(model, "due")) {
        plans.push_back({{"due"}});
    }
    for (const ColumnRange& range : settings.ranges) {
        const auto plan = std::ranges::find(plans, range.column, columnOf);
        (plan != plans.end() ? *plan : plans.emplace_back()).range = range;
    }
    for (ColumnPlan& plan : plans) {
        if (isDate(plan.range.column) &&
            std::ranges::count(settings.ranges, plan.range.column, &ColumnRange::column) == 0) {
            plan = {dateRange(model, spec, plan.range, settings, plans.front().range.whole)};
        }
        fillColumn(spec, plan, settings.seed);
    }
    orderOffsets(spec);
    if (settings.lengthensTables) {
        lengthenTables(spec);
    }
    Random random = streamFor(settings.seed, "");
    const PrecedenceShape shape = settings.precedence.value_or(study::precedenceShapeOf(model));
    for (const auto& [before, after] : study::randomArcs(random, settings.jobs, shape)) {
        spec.precedence.emplace_back(spec.jobs.name(before), spec.jobs.name(after));
    }
    return Instance(std::move(spec)).spec();
}

} // namespace tempora
