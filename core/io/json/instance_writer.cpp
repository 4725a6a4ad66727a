#include "core/io/instance_json.h"
#include "core/io/json/words.h"
#include "core/io/json/writer.h"

#include <algorithm>

namespace tempora {
namespace {

using Layout = json::Writer::Layout;

/// The order in which a reader meets the columns, so that saving again changes nothing.
std::vector<const Column*> inOrderOfMention(const JobTable& jobs) {
    std::vector<std::pair<int, int>> firstRows;
    for (int index = 0; index < jobs.columnCount(); ++index) {
        int row = 0;
        while (row < jobs.size() && jobs.column(index).kind(row) == CellKind::Empty) {
            ++row;
        }
        firstRows.emplace_back(row, index);
    }
    std::ranges::sort(firstRows);
    std::vector<const Column*> columns;
    columns.reserve(firstRows.size());
    for (const auto& [row, index] : firstRows) {
        columns.push_back(&jobs.column(index));
    }
    return columns;
}

/// One `put` for each type; `field` leaves out what is unset or at its default.
class SpecWriter {
public:
    std::string write(const InstanceSpec& spec) {
        out_.openObject(Layout::Lines);
        always("format", kInstanceFormat);
        field("title", spec.title);
        field("notes", spec.notes);
        always("jobs", spec.jobs);
        machines(spec.machines);
        word("shop", spec.shop, json::kShops);
        field("start", spec.start);
        lines("precedence", spec.precedence);
        field("effect", spec.effect);
        lines("activities", spec.activities);
        word("activity_order", spec.activityOrder, json::kActivityOrders);
        always("objective", spec.objective);
        lines("schedules", spec.schedules);
        out_.close();
        return out_.finish();
    }

private:
    template <class T> void always(std::string_view key, const T& value) {
        out_.key(key);
        put(value);
    }
    template <class T> void field(std::string_view key, const T& value, const T& usual = T{}) {
        if (value != usual) {
            always(key, value);
        }
    }
    template <class T> void lines(std::string_view key, const std::vector<T>& items) {
        if (!items.empty()) {
            out_.key(key);
            put(items, Layout::Lines);
        }
    }
    template <class Enum>
    void word(std::string_view key, Enum choice, std::span<const std::string_view> words) {
        if (choice != Enum{}) {
            always(key, words[static_cast<std::size_t>(choice)]);
        }
    }

    void put(bool flag) { out_.flag(flag); }
    void put(int number) { out_.number(number); }
    void put(double number) { out_.number(number); }
    void put(std::string_view text) { out_.text(text); }
    void put(const std::string& text) { out_.text(text); }
    void put(Criterion choice) { put(json::kCriteria[static_cast<std::size_t>(choice)]); }
    void put(Aggregate choice) { put(json::kAggregates[static_cast<std::size_t>(choice)]); }
    template <class T> void put(const std::optional<T>& value) { put(*value); }
    template <class T> void put(const Boxed<T>& value) { put(*value); }

    template <class T> void put(const std::pair<T, T>& pair) {
        out_.openList();
        put(pair.first);
        put(pair.second);
        out_.close();
    }

    template <class T> void put(const std::vector<T>& items, Layout layout = Layout::Inline) {
        out_.openList(layout);
        for (const T& item : items) {
            put(item);
        }
        out_.close();
    }

    void put(const Value& value) {
        const auto putTerm = [this](const auto& term) { this->put(term); };
        if (value.byMachine.empty()) {
            std::visit(putTerm, value.common);
            return;
        }
        out_.openObject();
        for (const auto& [machine, term] : value.byMachine) {
            out_.key(machine);
            std::visit(putTerm, term);
        }
        out_.close();
    }

    void put(const JobTable& jobs) {
        const std::vector<const Column*> columns = inOrderOfMention(jobs);
        out_.openList(Layout::Lines);
        for (int row = 0; row < jobs.size(); ++row) {
            out_.openObject();
            for (const Column* column : columns) {
                if (column->kind(row) != CellKind::Empty) {
                    out_.key(column->name()).cell(column->cell(row));
                }
            }
            out_.close();
        }
        out_.close();
    }

    void put(const PositionSpec& position) {
        out_.openObject();
        if (position.form == PositionForm::Formula) {
            always("formula", position.formula);
        } else {
            always(position.form == PositionForm::Table         ? "table"
                   : position.form == PositionForm::Exponential ? "exponential"
                                                                : "power",
                   position.value);
        }
        out_.close();
    }

    void put(const CurveSpec& curve) {
        out_.openObject();
        field("rate", curve.rate);
        field("power", curve.power);
        field("formula", curve.formula);
        field("of", curve.of);
        out_.close();
    }

    void put(const EffectSpec& effect) {
        out_.openObject();
        field("position", effect.position);
        field("added", effect.added);
        field("scaled", effect.scaled);
        field("cumulative", effect.cumulative);
        field("carry", effect.carry);
        field("factor", effect.factor);
        out_.close();
    }

    void put(const DowntimeSpec& downtime) {
        out_.openObject();
        if (!downtime.periods.empty() || !downtime.work) {
            always("periods", downtime.periods);
        }
        field("work", downtime.work);
        field("rest", downtime.rest);
        field("resumable", downtime.resumable);
        out_.close();
    }

    void put(const MachineSpec& machine) {
        out_.openObject();
        field("name", machine.name);
        field("speed", machine.speed, 1.0);
        field("effect", machine.effect);
        field("downtime", machine.downtime);
        field("capacity", machine.capacity);
        out_.close();
    }

    void machines(const std::vector<MachineSpec>& all) {
        if (all.empty() || all != std::vector<MachineSpec>(all.size())) {
            out_.key("machines");
            put(all, Layout::Lines);
        } else {
            field("machines", static_cast<int>(all.size()), 1);
        }
    }

    void put(const DurationSpec& duration) {
        const bool plain = duration.constant.byMachine.empty() &&
                           std::holds_alternative<double>(duration.constant.common);
        if (plain && !duration.rate && duration.carry.empty() && !duration.formula) {
            put(duration.constant);
            return;
        }
        out_.openObject();
        if (duration.formula) {
            always("formula", duration.formula);
        } else {
            field("constant", duration.constant);
            field("rate", duration.rate);
            field("carry", duration.carry);
        }
        out_.close();
    }

    void put(const ActivitySpec& activity) {
        out_.openObject();
        field("name", activity.name);
        always("duration", activity.duration);
        field("effect", activity.effect);
        field("multiplier", activity.multiplier);
        word("use", activity.use, json::kUses);
        field("count", activity.count);
        field("machines", activity.machines);
        field("per_machine", activity.perMachine);
        field("jobs_before", activity.jobsBefore);
        field("before_last_job", activity.beforeLastJob);
        field("earliest", activity.earliest);
        field("latest_start", activity.latestStart);
        field("latest_end", activity.latestEnd);
        out_.close();
    }

    void put(const ObjectiveSpec& objective) {
        out_.openObject();
        always("kind", json::kObjectives[static_cast<std::size_t>(objective.kind)]);
        if (objective.kind == ObjectiveKind::Combined) {
            always("makespan", objective.makespan);
            always("total", objective.total);
            field("power", objective.power, 1.0);
        } else if (objective.kind == ObjectiveKind::MaxCost) {
            field("cost", objective.cost);
            field("low", objective.low);
            field("high", objective.high);
            field("criterion", objective.criterion);
        } else if (objective.kind == ObjectiveKind::DueAssignment) {
            field("aggregate", objective.aggregate);
            field("earliness", objective.earliness);
            field("tardiness", objective.tardiness);
            field("position", objective.position);
            field("width", objective.width);
            field("slack", objective.slack);
            field("from", objective.from);
            field("size", objective.size);
            field("free_start", objective.freeStart);
        }
        out_.close();
    }

    void put(const ScheduleSpec& schedule) {
        out_.openObject();
        field("name", schedule.name);
        always("machines", schedule.machines);
        out_.close();
    }

    json::Writer out_;
};

} // namespace

std::string writeInstanceJson(const InstanceSpec& spec) {
    return SpecWriter().write(spec);
}

} // namespace tempora
