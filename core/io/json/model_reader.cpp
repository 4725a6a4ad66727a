#include "core/io/json/model_reader.h"

#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/json/job_reader.h"
#include "core/io/json/words.h"

#include <algorithm>

namespace tempora::json {
namespace {

/// Sets `field` if the object has the key.
template <class Field, class Read>
void take(Node object, std::string_view key, Field& field, Read read) {
    if (const std::optional<Node> member = object.find(key)) {
        field = std::invoke(read, *member);
    }
}

template <class Read> auto listOf(Read read) {
    return [read](Node list) {
        std::vector<std::invoke_result_t<Read, Node>> items;
        items.reserve(list.size());
        for (const Node item : list.list()) {
            items.push_back(std::invoke(read, item));
        }
        return items;
    };
}

template <class Enum> auto oneOf(std::span<const std::string_view> words) {
    return [words](Node word) { return static_cast<Enum>(word.choice(words)); };
}

Term readNumberOrColumn(Node node) {
    if (node.type() == Type::Text) {
        return node.text();
    }
    if (node.type() != Type::Number) {
        node.expected("a number or the name of a job column");
    }
    return node.number();
}

Term readListOrColumn(Node node) {
    if (node.type() == Type::Text) {
        return node.text();
    }
    if (node.type() != Type::List) {
        node.expected("a list of numbers or the name of a job column");
    }
    return readNumbers(node);
}

Value readTerms(Node node, Term (*readTerm)(Node)) {
    Value value;
    if (node.type() != Type::Object) {
        value.common = readTerm(node);
        return value;
    }
    checkMachineKeys(node);
    for (const Node member : node) {
        value.byMachine.emplace_back(member.key(), readTerm(member));
    }
    return value;
}

Value readValue(Node node) {
    return readTerms(node, readNumberOrColumn);
}

std::vector<Value> readCarry(Node node) {
    limits::require(node.list().size(), limits::kRememberedGroups, "entries in a carry");
    return listOf(readValue)(node);
}

PositionSpec readPosition(Node node) {
    node.allowKeys({"power", "exponential", "table", "formula"});
    if (node.size() != 1) {
        node.fail("must have exactly one of power, exponential, table and formula.");
    }
    const Node form = node.begin();
    if (form.key() == "formula") {
        return {.form = PositionForm::Formula, .formula = form.text()};
    }
    if (form.key() == "table") {
        return {.form = PositionForm::Table, .value = readTerms(form, readListOrColumn)};
    }
    return {.form = form.key() == "power" ? PositionForm::Power : PositionForm::Exponential,
            .value = readValue(form)};
}

CurveSpec readCurve(Node node) {
    if (node.key() == "cumulative") {
        node.allowKeys({"rate", "power", "formula", "of"});
    } else {
        node.allowKeys({"rate", "power", "formula"});
    }
    CurveSpec curve;
    take(node, "rate", curve.rate, readValue);
    take(node, "power", curve.power, readValue);
    take(node, "formula", curve.formula, &Node::text);
    take(node, "of", curve.of, readValue);
    return curve;
}

EffectSpec readEffect(Node node) {
    node.allowKeys({"position", "added", "scaled", "cumulative", "carry", "factor"});
    EffectSpec effect;
    take(node, "position", effect.position, readPosition);
    take(node, "added", effect.added, readCurve);
    take(node, "scaled", effect.scaled, readCurve);
    take(node, "cumulative", effect.cumulative, readCurve);
    take(node, "carry", effect.carry, readCarry);
    take(node, "factor", effect.factor, readValue);
    return effect;
}

DowntimeSpec readDowntime(Node node) {
    node.allowKeys({"periods", "work", "rest", "resumable"});
    DowntimeSpec downtime;
    take(node, "periods", downtime.periods, listOf([](Node period) {
             const auto [from, to] = period.pair("[from, to]");
             return std::pair{from.number(), to.number()};
         }));
    take(node, "work", downtime.work, &Node::number);
    take(node, "rest", downtime.rest, &Node::number);
    take(node, "resumable", downtime.resumable, &Node::flag);
    return downtime;
}

MachineSpec readMachine(Node node) {
    node.allowKeys({"name", "speed", "effect", "downtime", "capacity"});
    MachineSpec machine;
    take(node, "name", machine.name, &Node::text);
    take(node, "speed", machine.speed, &Node::number);
    take(node, "effect", machine.effect, readEffect);
    take(node, "downtime", machine.downtime, readDowntime);
    take(node, "capacity", machine.capacity, &Node::whole);
    return machine;
}

std::vector<MachineSpec> readMachines(Node node) {
    if (node.type() == Type::List) {
        limits::require(node.size(), limits::kMachines, "machines", "machines");
        return listOf(readMachine)(node);
    }
    if (node.type() != Type::Number || node.number() < 1) {
        node.expected("a count of at least 1, or a list of machines");
    }
    limits::require(static_cast<long long>(std::min(node.number(), 1e18)), limits::kMachines,
                    "machines", "machines");
    return std::vector<MachineSpec>(node.whole());
}

DurationSpec readDuration(Node node) {
    DurationSpec duration;
    if (node.type() != Type::Object) {
        duration.constant.common = node.number();
        return duration;
    }
    node.allowKeys({"constant", "rate", "carry", "formula"});
    take(node, "constant", duration.constant, readValue);
    take(node, "rate", duration.rate, readValue);
    take(node, "carry", duration.carry, readCarry);
    take(node, "formula", duration.formula, &Node::text);
    if (duration.formula && node.size() > 1) {
        node.fail("has either a formula, or a constant, a rate and a carry, but not both.");
    }
    return duration;
}

ActivitySpec readActivity(Node node) {
    node.allowKeys({"name", "duration", "effect", "multiplier", "use", "count", "machines",
                    "per_machine", "jobs_before", "before_last_job", "earliest", "latest_start",
                    "latest_end"});
    ActivitySpec activity;
    take(node, "name", activity.name, &Node::text);
    take(node, "duration", activity.duration, readDuration);
    take(node, "effect", activity.effect, readEffect);
    take(node, "multiplier", activity.multiplier, readValue);
    take(node, "use", activity.use, oneOf<Use>(kUses));
    take(node, "count", activity.count, &Node::whole);
    take(node, "machines", activity.machines, listOf(&Node::text));
    take(node, "per_machine", activity.perMachine, &Node::whole);
    take(node, "jobs_before", activity.jobsBefore, [](Node range) {
        const auto [least, most] = range.pair("[least, most]");
        return std::pair{least.whole(), most.whole()};
    });
    take(node, "before_last_job", activity.beforeLastJob, &Node::flag);
    take(node, "earliest", activity.earliest, &Node::number);
    take(node, "latest_start", activity.latestStart, &Node::number);
    take(node, "latest_end", activity.latestEnd, &Node::number);
    return activity;
}

ObjectiveKind ownerOf(std::string_view key) {
    if (key == "makespan" || key == "total" || key == "power") {
        return ObjectiveKind::Combined;
    }
    const bool maxCost = key == "cost" || key == "low" || key == "high" || key == "criterion";
    return maxCost ? ObjectiveKind::MaxCost : ObjectiveKind::DueAssignment;
}

ObjectiveSpec readObjective(Node node) {
    if (node.type() != Type::Object) {
        node.expected(R"(an object such as {"kind": "total_completion"})");
    }
    node.allowKeys({"kind", "makespan", "total", "power", "cost", "low", "high", "criterion",
                    "aggregate", "earliness", "tardiness", "position", "width", "slack", "from",
                    "size", "free_start"});
    ObjectiveSpec objective;
    take(node, "kind", objective.kind, oneOf<ObjectiveKind>(kObjectives));
    const auto word = [](ObjectiveKind kind) {
        return inQuotes(kObjectives[static_cast<std::size_t>(kind)]);
    };
    for (const Node member : node) {
        if (member.key() != "kind" && ownerOf(member.key()) != objective.kind) {
            member.fail("the key " + inQuotes(member.key()) + " belongs to the kind " +
                        word(ownerOf(member.key())) + ", not to " + word(objective.kind) + ".");
        }
    }
    take(node, "makespan", objective.makespan, &Node::number);
    take(node, "total", objective.total, &Node::number);
    take(node, "power", objective.power, &Node::number);
    take(node, "cost", objective.cost, &Node::text);
    take(node, "low", objective.low, &Node::text);
    take(node, "high", objective.high, &Node::text);
    take(node, "criterion", objective.criterion, oneOf<Criterion>(kCriteria));
    take(node, "aggregate", objective.aggregate, oneOf<Aggregate>(kAggregates));
    take(node, "earliness", objective.earliness, readValue);
    take(node, "tardiness", objective.tardiness, readValue);
    take(node, "position", objective.position, &Node::number);
    take(node, "width", objective.width, &Node::number);
    take(node, "slack", objective.slack, &Node::number);
    take(node, "from", objective.from, &Node::number);
    take(node, "size", objective.size, &Node::number);
    take(node, "free_start", objective.freeStart, &Node::flag);
    return objective;
}

ScheduleSpec readSchedule(Node node) {
    node.allowKeys({"name", "machines"});
    ScheduleSpec schedule;
    take(node, "name", schedule.name, &Node::text);
    take(node, "machines", schedule.machines, listOf(listOf(&Node::text)));
    return schedule;
}

} // namespace

void readModel(Node root, InstanceSpec& spec) {
    take(root, "title", spec.title, &Node::text);
    take(root, "notes", spec.notes, &Node::text);
    take(root, "machines", spec.machines, readMachines);
    take(root, "shop", spec.shop, oneOf<Shop>(kShops));
    take(root, "start", spec.start, &Node::number);
    take(root, "effect", spec.effect, readEffect);
    take(root, "activities", spec.activities, [](Node list) {
        limits::require(list.size(), limits::kActivities, "activities", "activities");
        return listOf(readActivity)(list);
    });
    take(root, "activity_order", spec.activityOrder, oneOf<ActivityOrder>(kActivityOrders));
    take(root, "objective", spec.objective, readObjective);
    take(root, "schedules", spec.schedules, listOf(readSchedule));
}

} // namespace tempora::json
