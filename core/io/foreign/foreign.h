#pragma once

#include "core/io/open.h"

/// Other tools' files, already decoded. What lies outside the model is refused by name.
namespace tempora::foreign {

/// LEKIN's jobs (.job), machines (.mch) and perhaps schedules (.seq).
OpenedFile readLekin(std::string_view jobs, std::string_view machines, std::string_view schedules);

/// LiSA's XML, or its older .lsa.
OpenedFile readLisa(std::string_view text);

/// Taillard (1993): one flow shop, or several in a row.
OpenedFile readTaillard(std::string_view text, const ReadOptions& options);

/// OR-Library's weighted tardiness sets. Only the file's name tells the number of jobs.
OpenedFile readWeightedTardiness(std::string_view text, std::string_view stem,
                                 const ReadOptions& options);
bool looksLikeWeightedTardiness(std::string_view text);

/// OR-Library's common due date sets. Without a due factor, the objective has no `from`.
OpenedFile readCommonDueDate(std::string_view text, const ReadOptions& options);
bool looksLikeCommonDueDate(std::string_view text);
Question dueFactorQuestion();

// What the readers share.

/// Throws "`what` lies outside Tempora's model."
[[noreturn]] void refuseOutside(const std::string& place, const std::string& what);

/// Sets p from a row for each job, with a time for each of the spec's machines.
void setMachineTimes(InstanceSpec& spec, std::span<const double> times);

/// Keeps a schedule, unless it is a flow shop's with no common order: that gets a remark.
void keepSchedule(OpenedFile& file, ScheduleSpec schedule);

/// Makes the file a flow shop, and remarks that its machines take one common order.
void makeFlowShop(OpenedFile& file);

} // namespace tempora::foreign
