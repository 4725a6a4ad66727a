#pragma once

#include <string>

namespace tempora {

class Analysis;

/// The three-field notation of Graham et al. (1979), such as "1 | pj·r^a, RMP(2) | ΣCj".
std::string notation(const Analysis& analysis);

/// The objective alone, such as "ΣCj", without the costs of rejection.
std::string objectiveSymbol(const Analysis& analysis);

/// The objective in words, such as "total completion time".
std::string objectiveName(const Analysis& analysis);

} // namespace tempora
