#include "app/commands/study_commands.h"

#include "app/commands/input.h"
#include "app/commands/studying.h"
#include "app/commands/terminal.h"
#include "core/io/export.h"
#include "core/io/instance_json.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/study/table.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora::app {
namespace {

const Parameter kLatex{"--latex", "", "Print a LaTeX table"};

void printInstance(const InstanceSpec& spec, std::optional<DataFormat> format) {
    print(format == DataFormat::Csv ? exportInstance(spec, "jobs.csv") : writeInstanceJson(spec));
}

void printTable(const StudyTable& table, const Arguments& arguments) {
    print(arguments.has("--latex")
              ? table.latex()
              : aligned(table.rows, table.alignment) +
                    (table.caption.empty() ? "" : "\n" + wrapped(table.caption)));
}

ExitStatus runGenerator(const Arguments& arguments) {
    const std::optional<DataFormat> format = dataFormat(arguments);
    GeneratorSettings settings = generatorSettings(arguments);
    settings.jobs = static_cast<int>(*arguments.whole("--jobs", 1, limits::kJobs));
    const std::optional<std::string> model = arguments.text("--model");
    printInstance(generate(model ? readModelFile(*model) : InstanceSpec(), settings), format);
    return ExitStatus::Success;
}

/// `suffix` is empty for the first parameter and "-y" for the second.
std::optional<SweepAxis> axisOf(const Arguments& arguments, const std::string& suffix) {
    const std::optional<std::string> path = arguments.text("--vary" + suffix);
    const std::optional<double> from = arguments.number("--from" + suffix);
    const std::optional<double> to = arguments.number("--to" + suffix);
    const auto steps = arguments.whole("--steps" + suffix, 1, kMostSweepPoints);
    if (!path && !from && !to && !steps) {
        return std::nullopt;
    }
    if (!path || !from || !to) {
        throw InputError({}, fmt::format("--vary{0}, --from{0} and --to{0} go together", suffix));
    }
    return SweepAxis{*path, *from, *to, static_cast<int>(steps.value_or(SweepAxis().steps))};
}

ExitStatus runSweep(const Arguments& arguments) {
    const std::optional<DataFormat> format = dataFormat(arguments);
    const SweepAxis x = *axisOf(arguments, "");
    const std::optional<SweepAxis> y = axisOf(arguments, "-y");
    const InstanceSpec spec = readInput(arguments);
    const Sweep result = sweep(spec, x, y, StudyRun(arguments).control);
    format ? print(writeSweep(result, *format)) : printTable(tableOf(result), arguments);
    return std::ranges::any_of(result.points, [](const auto& at) { return at.best.has_value(); })
               ? ExitStatus::Success
               : ExitStatus::NoSchedule;
}

ExitStatus runExperiment(const Arguments& arguments) {
    const std::optional<DataFormat> format = dataFormat(arguments);
    ExperimentSettings settings{.generator = generatorSettings(arguments)};
    if (arguments.has("--jobs")) {
        settings.sizes.clear();
        for (const std::string& size : listOf(arguments, "--jobs")) {
            settings.sizes.push_back(static_cast<int>(
                *Arguments({{"--jobs", {size}}}).whole("--jobs", 1, limits::kJobs)));
        }
    }
    settings.runs =
        static_cast<int>(arguments.whole("--runs", 1, kMostRuns).value_or(settings.runs));
    if (arguments.has("--methods")) {
        settings.methods = listOf(arguments, "--methods");
    }
    const InstanceSpec model = readModel(arguments);
    const Experiment result = experiment(model, settings, StudyRun(arguments).control);
    format ? print(writeExperiment(result, *format)) : printTable(tableOf(result), arguments);
    return std::ranges::any_of(result.rows, [](const auto& row) { return row.failed < row.runs; })
               ? ExitStatus::Success
               : ExitStatus::NoSchedule;
}

ExitStatus runCounterexample(const Arguments& arguments) {
    const std::optional<DataFormat> format = dataFormat(arguments);
    const CounterexampleSettings settings{.rule = *arguments.text("--rule"),
                                          .worst = arguments.has("--worst"),
                                          .seed = generatorSettings(arguments).seed};
    const InstanceSpec model = readModel(arguments);
    const Counterexample result = findCounterexample(model, settings, StudyRun(arguments).control);
    if (result.finding == Counterexample::Finding::Found) {
        printInstance(result.instance, format);
        return ExitStatus::Success;
    }
    if (format == DataFormat::Json) {
        print(writeNoCounterexampleJson(result));
    }
    // Standard output is kept for an instance, so that it can go straight into a file.
    fmt::print(stderr, "{}\n", printable(result.explanation));
    return ExitStatus::NoSchedule;
}

} // namespace

Command generateCommand() {
    return {
        "generate", "Print an instance with random jobs",
        std::vector<Parameter>{
            {"--jobs", "N", "How many jobs", true},
            {"--seed", "S", "The same seed gives the same jobs (default 1)"},
            {"--model", "FILE", "Take the machines, effects and objective from this instance"}} +
            generatorParameters() + formatParameters(),
        runGenerator};
}

Command sweepCommand() {
    return {"sweep", "Solve an instance for a range of values of one or two of its numbers",
            inputParameters() +
                std::vector<Parameter>{
                    {"--vary", "PATH", "A number, such as effect.position.power or jobs.2.p", true},
                    {"--from", "A", "Its first value", true},
                    {"--to", "B", "Its last value", true},
                    {"--steps", "K", "How many values, ends included (default 21)"},
                    {"--vary-y", "PATH", "A second number, for a map"},
                    {"--from-y", "A", "Its first value"},
                    {"--to-y", "B", "Its last value"},
                    {"--steps-y", "K", "How many values (default 21)"},
                    kLatex} +
                formatParameters() + studyParameters(),
            runSweep};
}

Command experimentCommand() {
    return {"experiment", "Measure methods' gaps and running times on random instances",
            inputParameters() +
                std::vector<Parameter>{
                    {"--jobs", "N,N,...", "The sizes (default 10,20,50)"},
                    {"--runs", "R", "How many instances of each size (default 20)"},
                    {"--methods", "ID,ID,...",
                     "Methods, with best for the solver's choice (default spt,lpt,best)"},
                    kLatex} +
                formatParameters() + generatorParameters() + studyParameters(),
            runExperiment};
}

Command counterexampleCommand() {
    return {"counterexample", "Find a small instance on which a rule is not optimal",
            inputParameters() +
                std::vector<Parameter>{{"--rule", "ID", "spt, lpt or any other method", true},
                                       {"--worst", "", "Look for the largest ratio"}} +
                formatParameters() +
                studyParameters("The most seconds for the whole search (default 10)"),
            runCounterexample};
}

} // namespace tempora::app
