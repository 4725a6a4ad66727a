#include "app/command_line.h"
#include "app/commands/convert.h"
#include "app/commands/solver_commands.h"
#include "app/commands/study_commands.h"
#include "app/commands/terminal.h"
#include "app/drawing/drawing.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

namespace tempora::app {
namespace {

std::vector<Command> allCommands() {
    std::vector<Command> commands = {
        solveCommand(),    compareCommand(), methodsCommand(),    convertCommand(),
        generateCommand(), sweepCommand(),   experimentCommand(), counterexampleCommand(),
    };
#if TEMPORA_WINDOW
    for (Command& command : drawingCommands()) {
        commands.push_back(std::move(command));
    }
#endif
    return commands;
}

ExitStatus showWindow([[maybe_unused]] const Arguments& arguments) {
#if TEMPORA_WINDOW
    return openWindow(arguments.text("FILE"));
#else
    throw InputError({}, "this build has no window; `tempora --help` lists the commands");
#endif
}

ExitStatus fail(ExitStatus status, std::string_view message) {
    fmt::print(stderr, "tempora: {}\n", printable(message));
    return status;
}

ExitStatus run(std::vector<std::string> words) {
    try {
        const Command window{"tempora",
                             "Machine scheduling with processing times that change. Without a "
                             "command, it opens the window.",
                             {{"FILE", "", "An instance or a table of jobs to open"}},
                             showWindow};
        return runCommandLine(std::move(words), allCommands(), window, TEMPORA_VERSION);
    } catch (const InputError& error) {
        return fail(ExitStatus::BadInput, error.what());
    } catch (const std::bad_alloc&) {
        return fail(ExitStatus::Failure, "out of memory");
    } catch (const std::exception& error) {
        return fail(ExitStatus::Failure, error.what());
    }
}

} // namespace
} // namespace tempora::app

int main(int count, char** words) {
    return static_cast<int>(tempora::app::run({words + 1, words + count}));
}
