#pragma once

#include "app/commands/command.h"
#include "core/study/control.h"
#include "core/study/generator.h"
#include "core/study/report.h"

/// What the studies' commands share.
namespace tempora::app {

/// --json and --csv.
std::vector<Parameter> formatParameters();
/// Nothing if neither is asked for. Throws InputError if two formats are.
std::optional<DataFormat> dataFormat(const Arguments& arguments);

/// `solvingParameters`, with this help for the time limit.
std::vector<Parameter> studyParameters(
    const std::string& timeLimitHelp = "The most seconds for each single solve (default 1)");

/// --range, --tardiness-factor, --due-range and --precedence.
std::vector<Parameter> generatorParameters();
/// With --seed; the number of jobs is left to the caller.
GeneratorSettings generatorSettings(const Arguments& arguments);

/// The items of a flag's value, which commas separate.
std::vector<std::string> listOf(const Arguments& arguments, const std::string& name);

/// `readInput`, but an instance file may lack jobs.
InstanceSpec readModel(const Arguments& arguments);
InstanceSpec readModelFile(const std::string& path);

/// Sets a study's options from the arguments. While it lives, it shows the progress on a terminal.
class StudyRun {
public:
    explicit StudyRun(const Arguments& arguments);
    StudyRun(const StudyRun&) = delete;
    StudyRun& operator=(const StudyRun&) = delete;
    ~StudyRun();

    StudyControl control;

private:
    double shownAt_;
};

} // namespace tempora::app
