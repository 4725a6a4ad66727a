#pragma once

#include "core/model/limits.h"
#include "core/study/parameters.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>

namespace tempora::study {

using Setter = std::function<void(double)>;

inline std::string at(const std::string& path, std::size_t index) {
    return path + "." + std::to_string(index);
}

inline bool isBuiltIn(std::string_view name, std::string_view variables) {
    constexpr std::array<std::string_view, 8> kFunctions = {"exp",   "ln",   "sqrt", "abs",
                                                            "floor", "ceil", "min",  "max"};
    const bool history = name.size() > 1 && (name[0] == 'F' || name[0] == 'n') &&
                         name.find_first_not_of("0123456789", 1) == std::string_view::npos;
    return history || (name.size() == 1 && variables.find(name[0]) != std::string_view::npos) ||
           std::ranges::count(kFunctions, name) > 0;
}

/// Visits every number, and every name of a column, outside the jobs. A setter is valid only during
/// the call that is given it.
struct ModelWalker {
    std::function<void(const NumberSlot&, const Setter&)> onNumber = [](auto&, auto&) {};
    std::function<void(const std::string&, const std::string&)> onColumn = [](auto&, auto&) {};

    void number(const std::string& path, double& value) const {
        onNumber({path, value}, [&](double x) { value = x; });
    }

    void whole(const std::string& path, int& value) const {
        onNumber({path, static_cast<double>(value), true},
                 [&](double x) { value = static_cast<int>(std::clamp(std::round(x), -1e9, 1e9)); });
    }

    /// A part that the file leaves out: it comes into being if a number in `stand` is set.
    template <class Holder, class Part, class Walk>
    void part(Holder& holder, Part stand, const Walk& walk) const {
        if (holder) {
            walk(*this, *holder);
            return;
        }
        const auto offer = [&](NumberSlot slot, const Setter& set) {
            slot.written = false;
            onNumber(slot, [&](double x) {
                set(x);
                holder = stand;
            });
        };
        walk(ModelWalker{.onNumber = offer}, stand);
    }

    void number(const std::string& path, std::optional<double>& held, double absent) const {
        part(held, absent, [&](const ModelWalker& walker, double& x) { walker.number(path, x); });
    }

    void whole(const std::string& path, std::optional<int>& held, int absent) const {
        part(held, absent, [&](const ModelWalker& walker, int& x) { walker.whole(path, x); });
    }

    void term(const std::string& path, Term& held) const {
        if (auto* x = std::get_if<double>(&held)) {
            number(path, *x);
        } else if (auto* list = std::get_if<Numbers>(&held)) {
            for (std::size_t i = 0; i < list->size(); ++i) {
                number(at(path, i), (*list)[i]);
            }
        } else {
            onColumn(std::get<std::string>(held), path);
        }
    }

    void value(const std::string& path, Value& held) const {
        if (held.byMachine.empty()) {
            term(path, held.common);
        }
        for (auto& [machine, entry] : held.byMachine) {
            term(path + "." + machine, entry);
        }
    }

    template <class Holder> void value(const std::string& path, Holder& held, double absent) const {
        part(held, Value{absent},
             [&](const ModelWalker& walker, Value& x) { walker.value(path, x); });
    }

    void values(const std::string& path, std::vector<Value>& list) const {
        for (std::size_t i = 0; i < list.size(); ++i) {
            value(at(path, i), list[i]);
        }
    }

    void formula(const std::string& path, const std::string& text,
                 std::string_view variables) const {
        const auto inWord = [](unsigned char c) {
            return std::isalnum(c) != 0 || c == '_' || c == '.' || c > 127;
        };
        for (auto first = text.begin(); first != text.end();) {
            const auto end = std::find_if_not(first, text.end(), inWord);
            const std::string word(first, end);
            if (!word.empty() && word.find_first_of("0123456789.") != 0 &&
                !isBuiltIn(word, variables)) {
                onColumn(word, path);
            }
            first = std::find_if(end, text.end(), inWord);
        }
    }

    void position(const std::string& path, PositionSpec& spec) const {
        if (spec.form == PositionForm::Formula) {
            formula(path + ".formula", spec.formula, "r");
        } else if (spec.form == PositionForm::Table) {
            value(path + ".table", spec.value);
        } else {
            value(path + (spec.form == PositionForm::Power ? ".power" : ".exponential"),
                  spec.value);
        }
    }

    void curve(const std::string& path, std::optional<CurveSpec>& held,
               std::string_view variable) const {
        part(held, CurveSpec{.rate = Value{}}, [&](const ModelWalker& walker, CurveSpec& spec) {
            if (spec.formula) {
                walker.formula(path + ".formula", *spec.formula, variable);
            } else {
                walker.value(path + ".rate", spec.rate, 0);
                walker.value(path + ".power", spec.power, 1);
            }
            if (spec.of) {
                walker.value(path + ".of", *spec.of);
            }
        });
    }

    void effect(const std::string& path, EffectSpec& spec) const {
        const auto walk = [&](const ModelWalker& walker, PositionSpec& held) {
            walker.position(path + ".position", held);
        };
        if (!spec.position) {
            part(spec.position, PositionSpec{PositionForm::Exponential, {1.0}}, walk);
        }
        part(spec.position, PositionSpec{}, walk);
        curve(path + ".added", spec.added, "t");
        curve(path + ".scaled", spec.scaled, "t");
        curve(path + ".cumulative", spec.cumulative, "Q");
        values(path + ".carry", spec.carry);
        value(path + ".factor", spec.factor, 1);
    }

    void machine(const std::string& path, MachineSpec& spec, int jobs) const {
        onNumber({path + ".speed", spec.speed, false, spec.speed != 1},
                 [&](double x) { spec.speed = x; });
        whole(path + ".capacity", spec.capacity, jobs);
        if (spec.effect) {
            effect(path + ".effect", *spec.effect);
        }
        if (!spec.downtime) {
            return;
        }
        for (std::size_t i = 0; i < spec.downtime->periods.size(); ++i) {
            number(at(path + ".downtime.periods", i) + ".0", spec.downtime->periods[i].first);
            number(at(path + ".downtime.periods", i) + ".1", spec.downtime->periods[i].second);
        }
        if (spec.downtime->work) {
            number(path + ".downtime.work", *spec.downtime->work);
            number(path + ".downtime.rest", spec.downtime->rest, 0);
        }
    }

    void activity(const std::string& path, ActivitySpec& spec) const {
        if (!spec.duration.formula) {
            value(path + ".duration.constant", spec.duration.constant);
            value(path + ".duration.rate", spec.duration.rate, 0);
            values(path + ".duration.carry", spec.duration.carry);
        }
        if (spec.effect) {
            effect(path + ".effect", *spec.effect);
        }
        value(path + ".multiplier", spec.multiplier, 1);
        whole(path + ".count", spec.count, 1);
        whole(path + ".per_machine", spec.perMachine, spec.count.value_or(1));
        if (spec.jobsBefore) {
            whole(path + ".jobs_before.0", spec.jobsBefore->first);
            whole(path + ".jobs_before.1", spec.jobsBefore->second);
        }
        number(path + ".earliest", spec.earliest, 0);
        number(path + ".latest_start", spec.latestStart, 0);
        number(path + ".latest_end", spec.latestEnd, 0);
    }

    void objective(ObjectiveSpec& spec) const {
        if (spec.kind == ObjectiveKind::Combined) {
            number("objective.makespan", spec.makespan);
            number("objective.total", spec.total);
            number("objective.power", spec.power);
        } else if (spec.kind == ObjectiveKind::MaxCost) {
            formula("objective.cost", spec.cost.value_or(""), "C");
            if (spec.low && spec.high) {
                onColumn(*spec.low, "objective.low");
                onColumn(*spec.high, "objective.high");
            }
        } else if (spec.kind == ObjectiveKind::DueAssignment) {
            value("objective.earliness", spec.earliness, 0);
            value("objective.tardiness", spec.tardiness, 0);
            number("objective.position", spec.position);
            number("objective.width", spec.width);
            number("objective.slack", spec.slack);
            number("objective.from", spec.from, 0);
            number("objective.size", spec.size, 0);
        }
    }

    void walk(InstanceSpec& spec) const {
        effect("effect", spec.effect);
        for (std::size_t i = 0; i < spec.activities.size(); ++i) {
            activity(at("activities", i), spec.activities[i]);
        }
        objective(spec.objective);
        // Further machines are like the last.
        onNumber({"machines", static_cast<double>(spec.machines.size()), true}, [&](double x) {
            MachineSpec like = spec.machines.empty() ? MachineSpec{} : spec.machines.back();
            like.name.clear();
            spec.machines.resize(
                static_cast<std::size_t>(std::clamp(std::round(x), 0.0, limits::kMachines + 1.0)),
                like);
        });
        for (std::size_t i = 0; i < spec.machines.size(); ++i) {
            machine(at("machines", i), spec.machines[i], spec.jobs.size());
        }
        number("start", spec.start);
    }

    void job(JobTable& jobs, int row) const {
        std::vector<std::string> names = {"p", "weight", "release"};
        for (int column = 0; column < jobs.columnCount(); ++column) {
            if (std::ranges::count(names, jobs.column(column).name()) == 0) {
                names.push_back(jobs.column(column).name());
            }
        }
        for (const std::string& name : names) {
            const Column* column = jobs.find(name);
            const bool written = column != nullptr && column->kind(row) != CellKind::Empty;
            Cell cell = written ? column->cell(row) : Cell{};
            if (!written && (name == "weight" || name == "release")) {
                cell = name == "weight" ? 1.0 : 0.0;
            }
            forEachNumber(cell, [&](const std::string& suffix, double& held) {
                onNumber({at("jobs", row) + "." + name + suffix, held, false, written},
                         [&](double x) {
                             held = x;
                             jobs.edit(name).set(row, cell);
                         });
            });
        }
    }
};

} // namespace tempora::study
