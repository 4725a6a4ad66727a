#include "app/commands/input.h"

#include "core/io/files.h"
#include "core/io/instance_json.h"

namespace tempora::app {

std::vector<Parameter> inputParameters(bool fileRequired) {
    return {{.name = "FILE", .help = "An instance", .required = fileRequired},
            {.name = "--model", .value = "FILE", .help = "Take all but the jobs from this file"}};
}

InstanceSpec readInput(const Arguments& arguments) {
    InstanceSpec spec = readInstanceJson(readFile(arguments.text("FILE").value_or("")));
    if (const auto path = arguments.text("--model")) {
        InstanceSpec model = readModelJson(readFile(*path));
        model.jobs = std::move(spec.jobs);
        return model;
    }
    return spec;
}

} // namespace tempora::app
