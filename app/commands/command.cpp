#include "app/commands/command.h"

#include "core/base/text.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

namespace tempora::app {
namespace {

template <class Number> std::optional<Number> parsed(std::string_view text) {
    if (text.starts_with('+')) {
        text.remove_prefix(1);
    }
    Number number = 0;
    const char* first = text.data();
    const char* last = first + text.size();
    const auto [end, error] = std::from_chars(first, last, number);
    return error == std::errc() && end == last ? std::optional(number) : std::nullopt;
}

} // namespace

std::optional<std::string> Arguments::text(const std::string& name) const {
    const std::vector<std::string> all = texts(name);
    return all.empty() ? std::nullopt : std::optional(all.back());
}

std::vector<std::string> Arguments::texts(const std::string& name) const {
    return has(name) ? values_.at(name) : std::vector<std::string>();
}

std::optional<double> Arguments::number(const std::string& name) const {
    const std::optional<std::string> given = text(name);
    const std::optional<double> value = given ? parsed<double>(*given) : std::nullopt;
    if (given && !(value && std::isfinite(*value))) {
        throw InputError(name, inQuotes(*given) + " is not a number such as 2 or 0.5");
    }
    return value;
}

std::optional<long long> Arguments::whole(const std::string& name, long long least,
                                          long long most) const {
    const std::optional<std::string> given = text(name);
    const std::optional<long long> value = given ? parsed<long long>(*given) : std::nullopt;
    if (given && !(value && *value >= least && *value <= most)) {
        throw InputError(name, fmt::format("{} is not a whole number from {} to {}",
                                           inQuotes(*given), least, most));
    }
    return value;
}

std::vector<Parameter> operator+(std::vector<Parameter> first, const std::vector<Parameter>& more) {
    first.insert(first.end(), more.begin(), more.end());
    return first;
}

} // namespace tempora::app
