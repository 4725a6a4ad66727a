#include "app/commands/convert.h"

#include "app/commands/input.h"
#include "core/io/export.h"
#include "core/io/files.h"

namespace tempora::app {
namespace {

bool holdsOnlyJobs(const InstanceSpec& spec) {
    return spec ==
           InstanceSpec{.title = spec.title, .jobs = spec.jobs, .precedence = spec.precedence};
}

ExitStatus convert(const Arguments& arguments) {
    const std::string path = arguments.text("--output").value_or("");
    checkExportPath(path);
    const bool asTable = extensionOf(path) != ".json";
    // A table has no place for a common due date, so there is no need to ask for one.
    const Instance instance(
        readInput(arguments, asTable ? ReadOptions{.dueFactor = 0} : ReadOptions()));
    writeFile(path, exportInstance(instance.spec(), path));
    if (asTable && !holdsOnlyJobs(instance.spec())) {
        printNote(
            "A table holds only the jobs; a .json file would hold the rest of the model too.");
    }
    return ExitStatus::Success;
}

} // namespace

Command convertCommand() {
    return {"convert", "Write any readable file as an instance or as a table of jobs",
            std::vector<Parameter>{{.name = "-o,--output",
                                    .value = "OUT",
                                    .help = "An instance (.json) or a table (.csv, .tsv, .xlsx)",
                                    .required = true}} +
                inputParameters(),
            convert};
}

} // namespace tempora::app
