#include "app/commands/studying.h"

#include "app/commands/input.h"
#include "app/commands/solving.h"
#include "app/commands/terminal.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/instance_json.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace tempora::app {
namespace {

/// `words` are in the order of the enumeration.
template <class Choice>
Choice choiceOf(const std::string& flag, const std::string& word,
                const std::vector<std::string>& words) {
    const auto found = std::ranges::find(words, word);
    if (found == words.end()) {
        throw InputError(flag, inQuotes(word) + " is not among " + listed(words));
    }
    return static_cast<Choice>(found - words.begin());
}

ColumnRange rangeOf(const std::string& text) {
    const std::size_t equals = text.rfind('=');
    const std::size_t dots = text.find("..", equals);
    if (dots == std::string::npos) {
        throw InputError("--range", inQuotes(text) + " is not of the form p=1..100 or "
                                                     "wear=0.0..0.5:bell");
    }
    const std::size_t colon = std::min(text.find(':', dots), text.size());
    const auto numberAt = [&](std::size_t first, std::size_t end) {
        return *Arguments({{"--range", {text.substr(first, end - first)}}}).number("--range");
    };
    ColumnRange range{text.substr(0, equals), numberAt(equals + 1, dots),
                      numberAt(dots + 2, colon)};
    range.whole =
        text.find_first_of(".eE", equals) == dots && text.find_first_of(".eE", dots + 2) >= colon;
    if (colon < text.size()) {
        range.distribution = choiceOf<Distribution>("--range", text.substr(colon + 1),
                                                    {"uniform", "bell", "skewed"});
    }
    return range;
}

} // namespace

std::vector<Parameter> formatParameters() {
    return {{"--json", "", "Print JSON"}, {"--csv", "", "Print CSV"}};
}

std::optional<DataFormat> dataFormat(const Arguments& arguments) {
    const std::vector<std::string> flags = {"--json", "--csv", "--latex"};
    if (std::ranges::count_if(flags, [&](const auto& flag) { return arguments.has(flag); }) > 1) {
        throw InputError({}, "only one format of output can be chosen");
    }
    if (arguments.has("--csv")) {
        return DataFormat::Csv;
    }
    return arguments.has("--json") ? std::optional(DataFormat::Json) : std::nullopt;
}

std::vector<Parameter> studyParameters(const std::string& timeLimitHelp) {
    std::vector<Parameter> parameters = solvingParameters();
    std::ranges::find(parameters, "--time-limit", &Parameter::name)->help = timeLimitHelp;
    return parameters;
}

std::vector<Parameter> generatorParameters() {
    return {{.name = "--range",
             .value = "COLUMN=A..B",
             .help = "A column's range, in whole numbers unless an end has a decimal point; "
                     "add :bell or :skewed for those distributions",
             .repeatable = true},
            {"--tardiness-factor", "T", "How tight due dates are, from 0 to 1 (default 0.4)"},
            {"--due-range", "R", "How far due dates spread, from 0 to 2 (default 0.6)"},
            {"--precedence", "SHAPE",
             "none, chains, trees, series-parallel or any (default: like the model's)"}};
}

GeneratorSettings generatorSettings(const Arguments& arguments) {
    GeneratorSettings settings;
    settings.seed = arguments.whole("--seed", 0, std::numeric_limits<long long>::max()).value_or(1);
    for (const std::string& text : arguments.texts("--range")) {
        settings.ranges.push_back(rangeOf(text));
    }
    settings.tardinessFactor =
        arguments.number("--tardiness-factor").value_or(settings.tardinessFactor);
    settings.dueRange = arguments.number("--due-range").value_or(settings.dueRange);
    settings.dueDates = arguments.has("--tardiness-factor") || arguments.has("--due-range");
    if (const auto shape = arguments.text("--precedence")) {
        settings.precedence = choiceOf<PrecedenceShape>(
            "--precedence", *shape, {"none", "chains", "trees", "series-parallel", "any"});
    }
    return settings;
}

std::vector<std::string> listOf(const Arguments& arguments, const std::string& name) {
    std::vector<std::string> items(1);
    for (const char letter : arguments.text(name).value_or("")) {
        if (letter == ',') {
            items.emplace_back();
        } else if (letter != ' ') {
            items.back() += letter;
        }
    }
    return items;
}

InstanceSpec readModel(const Arguments& arguments) {
    const std::string path = arguments.text("FILE").value_or("");
    return extensionOf(path) == ".json" && !arguments.has("--model") ? readModelFile(path)
                                                                     : readInput(arguments);
}

InstanceSpec readModelFile(const std::string& path) {
    const std::string bytes = readFile(path);
    try {
        return readModelJson(bytes);
    } catch (const InputError& error) {
        throw InputError(path, error.what());
    }
}

StudyRun::StudyRun(const Arguments& arguments)
    : control{solvingOptions(arguments)}, shownAt_(clockSeconds()) {
    control.onProgress = [this](std::int64_t done, std::int64_t total) {
        if (const double now = clockSeconds(); now > shownAt_ + 0.4) {
            shownAt_ = now;
            showStatus(fmt::format("{} of {}  (Ctrl-C stops)", done, total));
        }
    };
}

StudyRun::~StudyRun() {
    showStatus({});
}

} // namespace tempora::app
