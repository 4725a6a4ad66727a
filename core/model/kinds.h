#pragma once

#include <cstdint>

/// The choices that a file spells as words.
namespace tempora {

enum class Shop : std::uint8_t { Parallel, Flow };
enum class ActivityOrder : std::uint8_t { Any, Listed };
enum class Use : std::uint8_t { Optional, Required, Recurring };
/// `None` occurs only in an Instance, never in a spec.
enum class PositionForm : std::uint8_t { None, Power, Exponential, Table, Formula };

enum class ObjectiveKind : std::uint8_t {
    Makespan,
    TotalCompletion,
    WeightedCompletion,
    Combined,
    MaxLateness,
    WeightedTardiness,
    LateJobs,
    MaxCost,
    DueAssignment,
};
enum class Criterion : std::uint8_t { Worst, Best, Regret };
enum class Aggregate : std::uint8_t { Sum, Max, Peak };

} // namespace tempora
