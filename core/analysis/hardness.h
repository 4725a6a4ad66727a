#pragma once

#include <string>

namespace tempora {

class Analysis;

/// A sentence on whether this kind of problem is known to be NP-hard or is open, with its source.
/// Empty where the sources are silent.
std::string knownComplexity(const Analysis& analysis);

} // namespace tempora
