#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace tempora::app {

enum class ExitStatus : int { Success = 0, Failure = 1, BadInput = 2, NoSchedule = 3 };

/// A flag such as "--time-limit" or "-o,--output"; without dashes, a positional such as "FILE".
struct Parameter {
    std::string name;
    /// What the help calls its value, such as "S"; empty for a switch or a positional.
    std::string value;
    std::string help;
    bool required = false;
    bool repeatable = false;
};

/// What was typed, by each parameter's last name ("--output", "FILE").
/// A value of the wrong form throws InputError, naming the flag.
class Arguments {
public:
    explicit Arguments(std::map<std::string, std::vector<std::string>> values)
        : values_(std::move(values)) {}

    [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
    [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
    /// Every value of a repeatable flag.
    [[nodiscard]] std::vector<std::string> texts(const std::string& name) const;
    /// Finite.
    [[nodiscard]] std::optional<double> number(const std::string& name) const;
    [[nodiscard]] std::optional<long long> whole(const std::string& name, long long least,
                                                 long long most) const;

private:
    std::map<std::string, std::vector<std::string>> values_;
};

/// Commands are data, so that the parser, the help, the manual page and shell completion agree.
struct Command {
    std::string name;
    std::string summary;
    std::vector<Parameter> parameters;
    /// May throw InputError.
    std::function<ExitStatus(const Arguments&)> run;
};

/// Joins lists of parameters.
std::vector<Parameter> operator+(std::vector<Parameter> first, const std::vector<Parameter>& more);

} // namespace tempora::app
