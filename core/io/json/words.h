#pragma once

#include <array>
#include <string_view>

/// How a file spells the choices of core/model/kinds.h, in the order of each enumeration.
namespace tempora::json {

template <std::size_t Count> using Words = std::array<std::string_view, Count>;

inline constexpr Words<2> kShops{"parallel", "flow"};
inline constexpr Words<2> kActivityOrders{"any", "listed"};
inline constexpr Words<3> kUses{"optional", "required", "recurring"};
inline constexpr Words<3> kCriteria{"worst", "best", "regret"};
inline constexpr Words<3> kAggregates{"sum", "max", "peak"};
inline constexpr Words<9> kObjectives{"makespan",  "total_completion", "weighted_completion",
                                      "combined",  "max_lateness",     "weighted_tardiness",
                                      "late_jobs", "max_cost",         "due_assignment"};

} // namespace tempora::json
