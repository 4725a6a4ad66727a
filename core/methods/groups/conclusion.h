#pragma once

#include "core/methods/method.h"

#include <span>
#include <string>

/// From a winning schedule to what may be claimed of it, and the words for that.
namespace tempora::groups {

/// Weights stop growing here, so that a job of length 0 costs nothing in any place. A capped weight
/// is too small, so values stay lower bounds.
inline constexpr double kHugeWeight = 1e280;

/// `value` is what the weights make of the schedule, and `complete` says that nothing is cheaper by
/// them. Weights ignore the rule that no time is negative, so the schedule is timed: it is optimal
/// only if it can run and has that value.
Outcome conclude(const Instance& instance, Schedule schedule, double value, bool complete,
                 std::string explanation);

/// Whether Σ weight·p is so small that no job of any length can have a capped weight. Where no time
/// can be negative either, `conclude` has nothing to find, and a million jobs need not be timed
/// twice.
bool isUncapped(const JobValues& p, int jobs, double weightedSum);

/// "The best runs 2 jobs, Repair and 4 jobs.", or the like for each of several machines.
std::string describeGroups(const Instance& instance, const Schedule& schedule);

/// "A1, A3", or "no activity".
std::string nameActivities(const Instance& instance, std::span<const ActivityId> activities);

/// "1 structure", "12 structures"; past all counting, "countless structures".
std::string countedRoughly(double count, std::string_view noun);

/// Threads pay only where there is more than a moment's work.
int threadsFor(double seconds, const Options& options);

/// Where a job can go: a position in one of a machine's groups, both counted from 0.
struct Place {
    MachineId machine = 0;
    int group = 0;
    int position = 0;
};

/// "M2, group 1, position 3", without the parts that the instance makes needless.
std::string namePlace(const Instance& instance, Place place);

/// The jobs of a schedule, and side by side with them their places.
struct Seating {
    explicit Seating(const Schedule& schedule);

    std::vector<JobId> jobs;
    std::vector<Place> places;
};

/// Records how the jobs got their seats. `weight` is what a unit of a job's `p` costs in a seat;
/// if `matched`, it and `p` are the same wherever the job sits, and the steps show a matching.
void traceSeating(Trace& trace, const Instance& instance, const Schedule& schedule,
                  const Seating& seating, const std::function<double(JobId, int seat)>& weight,
                  bool matched, std::string opening);

} // namespace tempora::groups
