#include "core/io/tables/model_columns.h"

#include "core/io/scanning.h"

namespace tempora::tables {
namespace {

struct Collector {
    std::set<std::string> names;

    void add(const std::string& name) { names.insert(name); }

    void add(const Term& term) {
        if (const auto* name = std::get_if<std::string>(&term)) {
            add(*name);
        }
    }

    void add(const Value& value) {
        add(value.common);
        for (const auto& [machine, term] : value.byMachine) {
            add(term);
        }
    }

    void add(const std::vector<Value>& values) {
        for (const Value& value : values) {
            add(value);
        }
    }

    template <class... Optional> void addIfSet(const Optional&... parts) {
        ((parts ? add(*parts) : void()), ...);
    }

    void addFormula(std::string_view text, std::string_view variable) {
        while (!text.empty()) {
            const std::string_view word = io::takeWhile(
                text, [](char c) { return io::isLetter(c) || io::isDigit(c) || c == '_'; });
            if (word.empty()) {
                text.remove_prefix(1);
            } else if (!io::isDigit(word.front()) && word != variable) {
                names.emplace(word);
            }
        }
    }

    void addCurve(const std::optional<CurveSpec>& curve, std::string_view variable) {
        if (curve) {
            addIfSet(curve->rate, curve->power, curve->of);
            addFormula(curve->formula.value_or(""), variable);
        }
    }

    void add(const EffectSpec& effect) {
        if (effect.position) {
            add(effect.position->value);
            addFormula(effect.position->formula, "r");
        }
        addCurve(effect.added, "t");
        addCurve(effect.scaled, "t");
        addCurve(effect.cumulative, "Q");
        add(effect.carry);
        addIfSet(effect.factor);
    }
};

} // namespace

std::set<std::string> columnsUsedBy(const InstanceSpec& model) {
    Collector used;
    used.add(model.effect);
    for (const MachineSpec& machine : model.machines) {
        used.addIfSet(machine.effect);
    }
    for (const ActivitySpec& activity : model.activities) {
        used.addIfSet(activity.duration.rate, activity.effect, activity.multiplier);
    }
    const ObjectiveSpec& objective = model.objective;
    used.addIfSet(objective.low, objective.high, objective.earliness, objective.tardiness);
    used.addFormula(objective.cost.value_or(""), "C");
    return std::move(used.names);
}

} // namespace tempora::tables
