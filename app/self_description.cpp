#include "app/self_description.h"

#include "core/base/text.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

#include <map>

namespace tempora::app {
namespace {

std::string replaced(std::string_view text, const std::map<char, std::string_view>& replacements) {
    std::string result;
    for (const char& c : text) {
        result += replacements.contains(c) ? replacements.at(c) : std::string_view(&c, 1);
    }
    return result;
}

std::string roff(std::string_view text) {
    return "\\&" + replaced(text, {{'\\', "\\e"}, {'-', "\\-"}, {'`', "\""}});
}

std::string roffParameters(const Command& command) {
    std::string text;
    for (const Parameter& parameter : command.parameters) {
        text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n",
                            roff(replaced(parameter.name, {{',', ", "}})), roff(parameter.value),
                            roff(parameter.help));
    }
    return text;
}

/// "--output" for "-o,--output"; empty for a positional.
std::string flagOf(const Parameter& parameter) {
    return parameter.name.starts_with('-') ? parameter.name.substr(parameter.name.find(',') + 1)
                                           : "";
}

std::string bashScript(std::span<const Command> commands) {
    std::string names;
    std::string cases;
    for (const Command& command : commands) {
        names += " " + command.name;
        cases += "    " + command.name + ") words='--help";
        for (const Parameter& parameter : command.parameters) {
            cases += flagOf(parameter).empty() ? "" : " " + flagOf(parameter);
        }
        cases += "' ;;\n";
    }
    return fmt::format(R"sh(_tempora() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=
  if [[ $COMP_CWORD == 1 ]]; then
    words='--help --version{}'
  elif [[ ${{COMP_WORDS[COMP_CWORD-1]}} == --method ]]; then
    words=$(tempora methods | tail -n +2 | cut -d ' ' -f 1)
  elif [[ $word == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  fi
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}}
complete -o default -F _tempora tempora
)sh",
                       names, cases);
}

std::string fishScript(std::span<const Command> commands) {
    const auto words = [](const std::string& text) {
        return "'" + replaced(text, {{'\\', "\\\\"}, {'\'', "\\'"}}) + "'";
    };
    std::string script;
    for (const Command& command : commands) {
        script += fmt::format("complete -c tempora -n __fish_use_subcommand -a {} -d {}\n",
                              command.name, words(command.summary));
        for (const Parameter& parameter : command.parameters) {
            if (const std::string flag = flagOf(parameter); flag.starts_with("--")) {
                script += fmt::format(
                    "complete -c tempora -n '__fish_seen_subcommand_from {}' -l {}{} -d {}\n",
                    command.name, flag.substr(2), parameter.value.empty() ? "" : " -r",
                    words(parameter.help));
            }
        }
    }
    return script;
}

} // namespace

std::string manualPage(const Command& withoutCommand, std::span<const Command> commands,
                       const std::string& version) {
    std::string page =
        fmt::format(R"(.TH TEMPORA 1 "" "Tempora {}"
.SH NAME
tempora \- machine scheduling with processing times that change
.SH SYNOPSIS
\fBtempora\fR [\fIFILE\fR]
.br
\fBtempora\fR \fICOMMAND\fR [\fIOPTIONS\fR] [\fIFILE\fR]
.SH DESCRIPTION
{}
The commands need no display.
{}.SH COMMANDS
)",
                    version, roff(withoutCommand.summary), roffParameters(withoutCommand));
    for (const Command& command : commands) {
        page += fmt::format(".SS {}\n{}.\n{}", command.name, roff(command.summary),
                            roffParameters(command));
    }
    return page + ".SH EXIT STATUS\n"
                  "0 success; 1 a failure of the system; 2 bad input or usage; 3 no schedule.\n"
                  ".SH SEE ALSO\n"
                  "The full manual opens with F1 in the window.\n";
}

std::string completionScript(const std::string& shell, std::span<const Command> commands) {
    if (shell == "bash") {
        return bashScript(commands);
    }
    if (shell == "zsh") {
        return "autoload -U +X bashcompinit && bashcompinit\n" + bashScript(commands);
    }
    if (shell == "fish") {
        return fishScript(commands);
    }
    throw InputError("--completion", inQuotes(shell) + " is not bash, zsh or fish");
}

} // namespace tempora::app
