#include "app/command_line.h"

#include "app/commands/terminal.h"
#include "app/self_description.h"
#include "core/base/text.h"
#include "core/model/input_error.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace tempora::app {
namespace {

/// The command's parameters, declared to the parser.
class Declared {
public:
    Declared(CLI::App& parser, const Command& command) {
        for (const Parameter& parameter : command.parameters) {
            const bool isSwitch = parameter.name.starts_with('-') && parameter.value.empty();
            CLI::Option* option = isSwitch ? parser.add_flag(parameter.name)
                                           : parser.add_option(parameter.name, CLI::callback_t());
            option->description(parameter.help)->required(parameter.required);
            if (!isSwitch) {
                option->type_name(parameter.value)
                    ->multi_option_policy(parameter.repeatable ? CLI::MultiOptionPolicy::TakeAll
                                                               : CLI::MultiOptionPolicy::Throw);
            }
            options_.emplace(parameter.name.substr(parameter.name.find(',') + 1), option);
        }
    }

    [[nodiscard]] Arguments arguments() const {
        std::map<std::string, std::vector<std::string>> values;
        for (const auto& [name, option] : options_) {
            if (option->count() > 0) {
                values.emplace(name, option->reduced_results());
            }
        }
        return Arguments(std::move(values));
    }

private:
    std::map<std::string, const CLI::Option*> options_;
};

std::string commandList(std::span<const Command> commands) {
    std::vector<std::vector<std::string>> rows;
    for (const Command& command : commands) {
        rows.push_back({"", command.name, command.summary});
    }
    return "Commands:\n" + aligned(rows, "lll") +
           "\n`tempora COMMAND --help` describes one. The commands need no display.\n"
           "Exit status: 0 a schedule, 2 bad input or usage, 3 no schedule.";
}

/// A first word that is no command is a file to open, unless it looks like a slip.
void refuseMisspeltCommand(const std::vector<std::string>& words,
                           std::span<const Command> commands) {
    if (words.empty() || words[0].starts_with('-') || CLI::ExistingFile(words[0]).empty()) {
        return;
    }
    std::vector<std::string> names(commands.size());
    std::ranges::transform(commands, names.begin(), &Command::name);
    throw InputError({}, "there is no command or file " + inQuotes(words[0]) +
                             "; `tempora --help` lists the commands." +
                             didYouMean(words[0], names));
}

} // namespace

ExitStatus runCommandLine(std::vector<std::string> words, std::span<const Command> commands,
                          const Command& withoutCommand, const std::string& version) {
    const auto named =
        words.empty() ? commands.end() : std::ranges::find(commands, words[0], &Command::name);
    const Command& command = named == commands.end() ? withoutCommand : *named;
    const std::string title = named == commands.end() ? "tempora" : "tempora " + command.name;
    CLI::App parser(command.summary, title);
    bool manual = false;
    std::string shell;
    if (named == commands.end()) {
        refuseMisspeltCommand(words, commands);
        parser.set_version_flag("--version", "tempora " + version, "Print the version and exit");
        parser.add_flag("--manual-page", manual, "Print the manual page and exit");
        parser.add_option("--completion", shell, "Print a completion script: bash, zsh or fish")
            ->type_name("SHELL");
        parser.footer(commandList(commands));
    } else {
        words.erase(words.begin());
    }
    const Declared declared(parser, command);
    try {
        // The parser takes its words from the back.
        std::ranges::reverse(words);
        parser.parse(words);
    } catch (const CLI::Success& request) {
        parser.exit(request);
        return ExitStatus::Success;
    } catch (const CLI::ParseError& error) {
        throw InputError({}, std::string(error.what()) + ". See `" + title + " --help`.");
    }
    if (manual || !shell.empty()) {
        print(manual ? manualPage(withoutCommand, commands, version)
                     : completionScript(shell, commands));
        return ExitStatus::Success;
    }
    return command.run(declared.arguments());
}

} // namespace tempora::app
