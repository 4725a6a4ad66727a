#include "app/commands/input.h"
#include "app/commands/solver_commands.h"
#include "app/commands/terminal.h"
#include "core/analysis/notation.h"
#include "core/io/result_json.h"
#include "core/solver/method_list.h"
#include "core/solver/method_survey.h"

#include <fmt/core.h>

namespace tempora::app {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string rowsOf(const Method& method) {
    std::string text;
    for (const std::string_view row : method.rows) {
        text += fmt::format("{}{}", text.empty() ? "" : ", ", row);
    }
    return text;
}

std::vector<std::string> describe(const Method& method) {
    return {std::string(method.id), std::string(nameOf(method.guarantee)),
            std::string(method.complexity), std::string(method.title)};
}

std::string listText() {
    Rows rows = {{"id", "guarantee", "complexity", "title", "rows"}};
    for (const Method& method : allMethods()) {
        rows.push_back(describe(method));
        rows.back().push_back(rowsOf(method));
    }
    return aligned(rows, "lllll");
}

std::string verdictsText(const Analysis& analysis) {
    const MethodSurvey survey = surveyMethods(analysis);
    Rows applying;
    for (const Method* method : survey.applying) {
        applying.push_back(describe(*method));
    }
    Rows near;
    for (const MethodSurvey::NearMiss& miss : survey.nearMisses) {
        near.push_back({std::string(miss.method->id), miss.reason});
    }
    std::string text =
        notation(analysis) + "\n\nThese methods apply:\n" + aligned(applying, "llll");
    if (!near.empty()) {
        text += "\nNear misses, each with the condition that fails:\n" + aligned(near, "ll");
    }
    return survey.complexity.empty() ? text : text + "\n" + wrapped(survey.complexity);
}

/// The manual's page of methods.
std::string markdown() {
    std::string page = R"(# Methods

`tempora methods --markdown` writes this page from the program's own list. n counts jobs,
m machines and K activities. A row such as 7.b is a problem of chapter 7 of the book, or of
one of the papers; the [sources](sources.md) are listed with their corrections. Unless its
conditions name a feature of the [model](model.md), a method does not accept it.
)";
    for (const Method& method : allMethods()) {
        page +=
            fmt::format("\n## {}\n\n`{}` · `{}` · {} · `{}`{}\n\n{}\n\nSource: {}.\n", method.title,
                        method.id, method.notation, nameOf(method.guarantee), method.complexity,
                        method.rows.empty() ? "" : " · rows " + rowsOf(method), method.conditions,
                        method.citation);
    }
    return page;
}

ExitStatus listMethods(const Arguments& arguments) {
    const bool json = arguments.has("--json");
    if (arguments.has("--markdown")) {
        print(markdown());
    } else if (arguments.has("FILE")) {
        const Analysis analysis{Instance(readInput(arguments))};
        print(json ? writeMethodsJson(&analysis) : verdictsText(analysis));
    } else {
        print(json ? writeMethodsJson(nullptr) : listText());
    }
    return ExitStatus::Success;
}

} // namespace

Command methodsCommand() {
    return {"methods", "List the methods; with a file, those that apply and the near misses",
            inputParameters(false) +
                std::vector<Parameter>{{"--json", "", "Print JSON"},
                                       {"--markdown", "", "Print the manual's page of methods"}},
            listMethods};
}

} // namespace tempora::app
