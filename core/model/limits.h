#pragma once

#include <cstddef>

/// Sizes past which input is refused. They lie well above real use.
namespace tempora::limits {

inline constexpr int kJobs = 5'000'000;
inline constexpr int kMachines = 10'000;
inline constexpr int kColumns = 10'000;
/// Activities (copies counted), and activity entries times machines.
inline constexpr int kActivities = 5'000'000;
/// Jobs times machines in a flow shop, and jobs times columns.
inline constexpr long long kCells = 50'000'000;
inline constexpr std::size_t kFormulaLength = 10'000;
inline constexpr int kNesting = 100;
/// The highest v in a formula's Fv or nv, and the longest `carry`.
inline constexpr int kRememberedGroups = 1'000;

} // namespace tempora::limits
