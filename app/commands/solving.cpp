#include "app/commands/solving.h"

#include "core/model/input_error.h"

#include <csignal>
#include <limits>

namespace tempora::app {
namespace {

std::atomic<bool> interrupted = false;

/// The first Ctrl-C asks for the best result so far; a second one ends the program.
void onInterrupt(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL);
}

} // namespace

std::vector<Parameter> solvingParameters() {
    return {
        {"--time-limit", "S", "Stop after this many seconds (default 10)"},
        {"--epsilon", "E", "The error that an approximation scheme may make (default 0.1)"},
        {"--seed", "N", "The seed of all random choices (default 1)"},
        {"--threads", "N", "How many threads to use (default: one for each core)"},
        {"--memory", "MB", "The most memory for tables and search (default 2048)"},
    };
}

Options solvingOptions(const Arguments& arguments) {
    Options options;
    options.timeLimit = arguments.number("--time-limit");
    if (options.timeLimit.value_or(0) < 0) {
        throw InputError("--time-limit", "it must be at least 0");
    }
    options.epsilon = arguments.number("--epsilon").value_or(options.epsilon);
    if (options.epsilon <= 0) {
        throw InputError("--epsilon", "it must be above 0");
    }
    if (const auto seed = arguments.whole("--seed", 0, std::numeric_limits<long long>::max())) {
        options.seed = *seed;
    }
    options.threads = static_cast<int>(arguments.whole("--threads", 1, 1024).value_or(0));
    if (const auto megabytes = arguments.whole("--memory", 16, 1 << 24)) {
        options.memoryLimit = static_cast<std::size_t>(*megabytes) << 20U;
    }
    options.stop = &interrupted;
    std::signal(SIGINT, onInterrupt);
    return options;
}

} // namespace tempora::app
