#pragma once

#include "core/model/spec.h"

#include <map>
#include <span>

/// Changes to jobs, activities and columns that keep the rest of the instance consistent: arcs,
/// kept schedules and formulas follow a renaming, and forget what is deleted. A job or activity
/// that only has its default name ("J3") keeps that name when it moves.
namespace tempora::ui {

/// Row i becomes what row `sources[i]` was. A repeated source is a copy under a new name; a
/// negative one is a new job, with a time of 1 and the last job's values in the other columns that
/// a job cannot do without. New jobs go to the end of each kept schedule.
void rearrangeJobs(InstanceSpec& spec, std::span<const int> sources);
void appendJobs(InstanceSpec& spec, int count);
/// Adds the jobs and arcs of `other`; a job whose name is taken gets a new one.
void appendJobs(InstanceSpec& spec, const InstanceSpec& other);
/// By row. An empty name stands for the default. Throws InputError if two would be alike.
void renameJobs(InstanceSpec& spec, const std::map<int, std::string>& names);

/// Throws InputError if the name is taken, or is not one that a formula could use.
void checkNewColumnName(const InstanceSpec& spec, const std::string& name);
void renameColumn(InstanceSpec& spec, const std::string& from, const std::string& to);
/// Adds a column with this cell for every job, unless there is one of that name.
void ensureColumn(InstanceSpec& spec, const std::string& name, const Cell& cell);
/// `stem`, with a number after it if a column has that name.
std::string freeColumnName(const InstanceSpec& spec, const std::string& stem);

/// Adds it last, under a variant of its name if that is taken.
void addActivity(InstanceSpec& spec, ActivitySpec activity);
void removeActivity(InstanceSpec& spec, int index);
void swapActivities(InstanceSpec& spec, int first, int second);
/// Throws InputError if the name is taken.
void renameActivity(InstanceSpec& spec, int index, const std::string& name);

} // namespace tempora::ui
