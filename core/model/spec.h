#pragma once

#include "core/model/job_table.h"
#include "core/model/kinds.h"

#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

/// The instance as a file or a form holds it: one field for each key of docs/model.md, unset where
/// the key is left out. A spec may be invalid; constructing an Instance from it checks it.
namespace tempora {

/// A number, the name of a job column, or (only as a position's table) a list.
using Term = std::variant<double, std::string, Numbers>;

/// `common`, unless `byMachine` has entries.
struct Value {
    Term common = 0.0;
    std::vector<std::pair<std::string, Term>> byMachine;

    bool operator==(const Value&) const = default;
};

struct PositionSpec {
    PositionForm form = PositionForm::Power;
    /// The power, the base or the table.
    Value value;
    std::string formula;

    bool operator==(const PositionSpec&) const = default;
};

/// `added`, `scaled` or `cumulative`: a rate with perhaps a power, or a formula.
struct CurveSpec {
    std::optional<Value> rate;
    std::optional<Value> power;
    std::optional<std::string> formula;
    /// Only for `cumulative`.
    std::optional<Value> of;

    bool operator==(const CurveSpec&) const = default;
};

struct EffectSpec {
    std::optional<PositionSpec> position;
    std::optional<CurveSpec> added;
    std::optional<CurveSpec> scaled;
    std::optional<CurveSpec> cumulative;
    std::vector<Value> carry;
    std::optional<Value> factor;

    bool operator==(const EffectSpec&) const = default;
};

/// Holds a rarely used, large field on the heap; otherwise like std::optional.
template <class T> class Boxed {
public:
    Boxed() = default;
    Boxed(T value) { item_.push_back(std::move(value)); }
    explicit operator bool() const { return !item_.empty(); }
    const T& operator*() const { return item_.front(); }
    T& operator*() { return item_.front(); }
    const T* operator->() const { return item_.data(); }
    T* operator->() { return item_.data(); }
    void reset() { item_.clear(); }
    bool operator==(const Boxed&) const = default;

private:
    std::vector<T> item_;
};

/// Either `periods`, or `work` and `rest`.
struct DowntimeSpec {
    std::vector<std::pair<double, double>> periods;
    std::optional<double> work;
    std::optional<double> rest;
    bool resumable = false;

    bool operator==(const DowntimeSpec&) const = default;
};

struct MachineSpec {
    /// Empty stands for "M1", "M2", ….
    std::string name;
    double speed = 1;
    Boxed<EffectSpec> effect;
    std::optional<DowntimeSpec> downtime;
    std::optional<int> capacity;

    bool operator==(const MachineSpec&) const = default;
};

/// A plain number in a file is `constant` alone.
struct DurationSpec {
    Value constant;
    Boxed<Value> rate;
    std::vector<Value> carry;
    std::optional<std::string> formula;

    bool operator==(const DurationSpec&) const = default;
};

struct ActivitySpec {
    /// Empty stands for "A1", "A2", ….
    std::string name;
    DurationSpec duration;
    Boxed<EffectSpec> effect;
    Boxed<Value> multiplier;
    Use use = Use::Optional;
    std::optional<int> count;
    std::optional<std::vector<std::string>> machines;
    std::optional<int> perMachine;
    std::optional<std::pair<int, int>> jobsBefore;
    bool beforeLastJob = false;
    std::optional<double> earliest;
    std::optional<double> latestStart;
    std::optional<double> latestEnd;

    bool operator==(const ActivitySpec&) const = default;
};

/// Only the fields of the chosen kind are checked, used and saved.
struct ObjectiveSpec {
    ObjectiveKind kind = ObjectiveKind::Makespan;
    // combined
    double makespan = 0;
    double total = 1;
    double power = 1;
    // max_cost
    std::optional<std::string> cost;
    std::optional<std::string> low;
    std::optional<std::string> high;
    std::optional<Criterion> criterion;
    // due_assignment
    std::optional<Aggregate> aggregate;
    std::optional<Value> earliness;
    std::optional<Value> tardiness;
    double position = 0;
    double width = 0;
    double slack = 0;
    std::optional<double> from;
    std::optional<double> size;
    bool freeStart = false;

    bool operator==(const ObjectiveSpec&) const = default;
};

/// A schedule that the user keeps, by job and activity names. A flow shop needs only one list.
struct ScheduleSpec {
    std::string name;
    std::vector<std::vector<std::string>> machines;

    bool operator==(const ScheduleSpec&) const = default;
};

struct InstanceSpec {
    std::string title;
    std::string notes;
    JobTable jobs;
    std::vector<MachineSpec> machines = std::vector<MachineSpec>(1);
    Shop shop = Shop::Parallel;
    double start = 0;
    std::vector<std::pair<std::string, std::string>> precedence;
    EffectSpec effect;
    std::vector<ActivitySpec> activities;
    ActivityOrder activityOrder = ActivityOrder::Any;
    ObjectiveSpec objective;
    std::vector<ScheduleSpec> schedules;

    /// The given name, or the default for that place in the list.
    [[nodiscard]] std::string machineName(int machine) const;
    [[nodiscard]] std::string activityName(int activity) const;

    bool operator==(const InstanceSpec&) const = default;
};

} // namespace tempora
