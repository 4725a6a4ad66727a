#pragma once

#include "core/engines/priority_order.h"
#include "core/methods/method.h"
#include "core/methods/tracing.h"

/// The last part of the many one-machine theorems that rank the jobs. `why` states the theorem;
/// these add the order that it gives here, and record the steps.
namespace tempora {

inline constexpr std::string_view kLinearObjective =
    "the makespan, the total completion time or a sum of the two as objective";
inline constexpr std::string_view kCompletionObjective =
    "the makespan, the total completion time or their combination as objective";
inline constexpr std::string_view kMakespanObjective = "the makespan as objective";
inline constexpr std::string_view kTotalObjective = "the total completion time as objective";
inline constexpr std::string_view kWeightedObjective =
    "the total or weighted completion time as objective";

/// "J3 (0.5), J1 (2) and 7 more".
std::string describeOrder(const Instance& instance, std::span<const JobId> order,
                          const std::function<double(JobId)>& key);

enum class Direction : std::uint8_t { Rising, Falling };

/// Sorts by the last column.
Outcome sortedBy(const Analysis& analysis, const Context& context, Direction direction,
                 const std::vector<JobColumn>& columns, const std::string& why);

/// For a theorem by which all feasible orders are equally good.
Outcome inAnyOrder(const Analysis& analysis, const Context& context, const std::string& why);

struct PriorityRule {
    /// Headings for a single job's gain, its size and their ratio.
    std::string gain;
    std::string size;
    std::string name;
    std::function<Block(JobId)> blockOf;
    Magnified magnified = Magnified::Later;
};

/// The highest priority first; under precedence, by the series-parallel algorithm.
Outcome byPriority(const Analysis& analysis, const Context& context, const PriorityRule& rule,
                   const std::string& why);

/// Adds the condition that there are arcs and, if all else holds, that they are series-parallel.
Verdict needSeriesParallel(const Analysis& analysis, Verdict verdict);
Effort seriesParallelEffort(const Analysis& analysis, const Options& options);

} // namespace tempora
