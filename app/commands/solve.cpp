#include "app/commands/input.h"
#include "app/commands/result_text.h"
#include "app/commands/solver_commands.h"
#include "app/commands/solving.h"
#include "app/commands/terminal.h"
#include "core/base/text.h"
#include "core/io/export.h"
#include "core/io/files.h"
#include "core/io/result_json.h"
#include "core/model/input_error.h"
#include "core/solver/method_list.h"

namespace tempora::app {
namespace {

ExitStatus statusFor(const Result& result) {
    return result.timetable ? ExitStatus::Success : ExitStatus::NoSchedule;
}

/// A method that is cut short before it has a schedule gives way to SPT.
Result solveBy(const Solver& solver, const Method& method, const Options& options) {
    Result result = solver.by(method, options);
    const bool cutShort =
        *options.stop || result.seconds >= options.timeLimit.value_or(kDefaultTimeLimit);
    if (result.status != Status::Unknown || !cutShort) {
        return result;
    }
    Result rule = solver.by(*findMethod("spt"), {.timeLimit = 0});
    if (!rule.timetable) {
        return result;
    }
    rule.explanation = result.explanation + " This is SPT's schedule instead. " + rule.explanation;
    rule.seconds += result.seconds;
    return rule;
}

ExitStatus solve(const Arguments& arguments) {
    const std::optional<std::string> id = arguments.text("--method");
    const Method* method = id ? &methodNamed(*id, "--method") : nullptr;
    const std::optional<std::string> output = arguments.text("--output");
    if (output) {
        checkExportPath(*output);
    }
    const Instance instance(readInput(arguments));
    Options options = solvingOptions(arguments);
    std::optional<ProgressLine> progress(std::in_place, options);
    const Solver solver(instance, options);
    const Result result =
        method != nullptr ? solveBy(solver, *method, options) : solver.best(options);
    progress.reset();
    print(arguments.has("--json") ? writeResultJson(solver.instance(), result)
                                  : resultText(solver.analysis(), result));
    if (output && (result.timetable || extensionOf(*output) == ".json")) {
        writeFile(*output, exportSchedule(solver.instance(), result, *output));
    }
    return statusFor(result);
}

ExitStatus compareAll(const Arguments& arguments) {
    const Comparison comparison = comparisonFor(arguments);
    print(arguments.has("--json") ? writeComparisonJson(comparison) : comparisonText(comparison));
    return statusFor(comparison.best());
}

} // namespace

Comparison comparisonFor(const Arguments& arguments) {
    const Instance instance(readInput(arguments));
    ComparisonRequest request{solvingOptions(arguments), arguments.texts("--method")};
    for (const std::string& id : request.furtherMethods) {
        const Method& method = methodNamed(id, "--method");
        if (const Verdict verdict = applicability(method, Analysis(instance)); !verdict) {
            throw InputError("--method",
                             inQuotes(id) + " does not apply here: it " + verdict.reason());
        }
    }
    const ProgressLine progress(request.options);
    return compare(instance, request);
}

std::vector<Parameter> comparisonParameters() {
    return std::vector<Parameter>{{.name = "--method",
                                   .value = "ID",
                                   .help = "Show this method too",
                                   .repeatable = true}} +
           solvingParameters();
}

Command solveCommand() {
    return {"solve", "Find the best schedule, and say why it is",
            inputParameters() +
                std::vector<Parameter>{
                    {"--method", "ID", "Use this method alone"},
                    {"-o,--output", "OUT", "Also write the schedule: .csv, .tsv, .xlsx or .json"},
                    {"--json", "", "Print JSON"}} +
                solvingParameters(),
            solve};
}

Command compareCommand() {
    return {"compare", "Compare SPT, LPT, the best schedule and the file's own",
            inputParameters() + std::vector<Parameter>{{"--json", "", "Print JSON"}} +
                comparisonParameters(),
            compareAll};
}

} // namespace tempora::app
