#include "app/commands/input.h"

#include "app/commands/terminal.h"
#include "core/io/open.h"

#include <fmt/core.h>

namespace tempora::app {

std::vector<Parameter> inputParameters(bool fileRequired) {
    std::vector<Parameter> parameters{
        {.name = "FILE",
         .help = "An instance, a table of jobs or another tool's file",
         .required = fileRequired},
        {"--model", "FILE", "Take all but the jobs from this instance"}};
    for (const ReadFlag& flag : readFlags()) {
        parameters.push_back(
            {std::string(flag.name), std::string(flag.value), std::string(flag.help)});
    }
    return parameters;
}

InstanceSpec readInput(const Arguments& arguments, ReadOptions options) {
    for (const ReadFlag& flag : readFlags()) {
        if (const std::optional<std::string> value = arguments.text(std::string(flag.name))) {
            options.set(flag.name, *value);
        }
    }
    OpenedFile file =
        openFile(arguments.text("FILE").value_or(""), options, arguments.text("--model"));
    for (const std::string& remark : file.remarks) {
        printNote(remark);
    }
    return std::move(file.spec);
}

void printNote(std::string_view sentence) {
    fmt::print(stderr, "Note: {}\n", printable(sentence));
}

} // namespace tempora::app
