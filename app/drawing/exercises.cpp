#include "app/drawing/exercises.h"

#include "app/commands/input.h"
#include "app/commands/studying.h"
#include "app/commands/terminal.h"
#include "app/drawing/offscreen.h"
#include "core/io/files.h"
#include "core/model/input_error.h"
#include "ui/study/exercise_sheets.h"

#include <filesystem>

namespace tempora::app {
namespace {

std::optional<std::string> pdfPath(const Arguments& arguments, const std::string& flag) {
    std::optional<std::string> path = arguments.text(flag);
    if (path && extensionOf(*path) != ".pdf") {
        throw InputError(flag, "the name must end in .pdf");
    }
    return path;
}

ExitStatus runExercises(const Arguments& arguments) {
    const std::optional<DataFormat> format = dataFormat(arguments);
    const std::optional<std::string> sheet = pdfPath(arguments, "--output");
    std::optional<std::string> solutions = pdfPath(arguments, "--solutions");
    if (!sheet && !solutions && !format) {
        throw InputError({}, "name the sheet with -o, or ask for --json or --csv");
    }
    if (sheet) {
        solutions = solutions.value_or(sheet->substr(0, sheet->rfind('.')) + "-solutions.pdf");
        if (std::filesystem::absolute(*sheet).lexically_normal() ==
            std::filesystem::absolute(*solutions).lexically_normal()) {
            throw InputError("--solutions", "it must be another file than the sheet");
        }
    }
    ExerciseSettings settings{.seed = generatorSettings(arguments).seed};
    settings.count =
        static_cast<int>(arguments.whole("--count", 1, kMostExercises).value_or(settings.count));
    settings.jobs = arguments.whole("--jobs", 2, kMostJobsTraced);
    const InstanceSpec model = readModel(arguments);
    const std::vector<Exercise> exercises =
        makeExercises(model, settings, StudyRun(arguments).control);

    std::string summary = describeExercises(exercises, settings);
    if (solutions && !exercises.empty()) {
        const Offscreen application;
        if (sheet) {
            writeFile(*sheet, ui::exerciseSheet(exercises, settings.seed).toStdString());
            summary += " The sheet is in " + *sheet + ".";
        }
        writeFile(*solutions, ui::solutionSheet(exercises, settings.seed).toStdString());
        summary += " The solutions are in " + *solutions + ".";
    }
    print(format ? writeExercises(exercises, *format) : wrapped(summary));
    return exercises.empty() ? ExitStatus::NoSchedule : ExitStatus::Success;
}

} // namespace

Command exercisesCommand() {
    return {
        "exercises", "Write a sheet of exercises and one of worked solutions, as PDFs",
        inputParameters() +
            std::vector<Parameter>{
                {"--count", "K", "How many exercises (default 5)"},
                {"--jobs", "N", "How many jobs in each (default: five or a few more)"},
                {"-o,--output", "OUT", "The sheet, a .pdf"},
                {"--solutions", "OUT", "The solutions (default: the sheet's name + -solutions)"}} +
            formatParameters() + studyParameters(),
        runExercises};
}

} // namespace tempora::app
