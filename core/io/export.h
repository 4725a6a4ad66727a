#pragma once

#include "core/model/spec.h"
#include "core/solver/result.h"

#include <span>
#include <string>

/// The bytes of a file, in the format that its name's extension asks for; write them with
/// `writeFile`. An extension that is not listed throws InputError.
namespace tempora {

/// The whole instance as .json, or its jobs and their precedence as .csv, .tsv or .xlsx.
std::string exportInstance(const InstanceSpec& spec, std::string_view path);

/// The result as .json, or a row for each step and each rejected job as .csv, .tsv or .xlsx.
std::string exportSchedule(const Instance& instance, const Result& result, std::string_view path);
/// Throws what `exportSchedule` would throw for this name, before any time is spent on solving.
void checkExportPath(std::string_view path);

/// For the clipboard: these rows under a header, which `previewTable` reads back.
std::string jobsAsTsv(const JobTable& jobs, std::span<const int> rows);

} // namespace tempora
