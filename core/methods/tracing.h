#pragma once

#include "core/methods/trace.h"

#include <functional>
#include <span>
#include <string>
#include <string_view>

/// Teaching steps that many methods share. Call them inside `if (context.trace)`. `schedule` is the
/// finished one: each step shows the part of it that is decided. Large instances get a summary.
namespace tempora {

class Instance;

/// The schedule without the jobs that are not listed, and without activities that no job follows.
Schedule partOf(const Schedule& schedule, std::span<const JobId> jobs);

struct JobColumn {
    std::string heading;
    std::function<double(JobId)> value;
};

/// A row for each of the first kMostJobsTraced of these jobs.
TablePicture jobTable(const Instance& instance, std::span<const JobId> jobs,
                      std::span<const JobColumn> columns);

/// `opening` with the table in file order, then a step for each job of `order`. The last column is
/// the key; any before it show what the key is made of.
void traceSort(Trace& trace, const Instance& instance, const Schedule& schedule,
               std::span<const JobId> order, const std::vector<JobColumn>& columns,
               std::string opening);

using PlaceNamer = std::function<std::string(int place)>;
/// "position 1" for place 0.
std::string positionName(int place);

/// `opening` with the weights, then a step for each pair, from the lightest place up.
/// `sizes` is by job, and `jobAt` by place, with kNone for an empty one (Matching::itemAt).
void traceMatching(Trace& trace, const Instance& instance, const Schedule& schedule,
                   std::span<const double> weights, std::span<const double> sizes,
                   std::span<const JobId> jobAt, std::string opening,
                   const PlaceNamer& placeName = positionName);

/// `opening` with the matrix of jobs by places, then a step for each chosen cell.
void traceAssignment(Trace& trace, const Instance& instance, const Schedule& schedule,
                     const std::function<double(JobId, int place)>& cost,
                     std::span<const JobId> jobAt, std::string opening,
                     const PlaceNamer& placeName = positionName);

/// One step that marks the least candidate; of a long list it keeps the least ones, in order.
void traceCandidates(Trace& trace, std::vector<LabelledNumber> candidates, std::string sentence,
                     Schedule schedule = {});

} // namespace tempora
