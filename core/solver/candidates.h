#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// A theorem that applies, with what it would cost.
struct Candidate {
    const Method* method = nullptr;
    Effort effort;

    [[nodiscard]] bool isExact() const {
        return method->guarantee == Guarantee::Exact ||
               method->guarantee == Guarantee::PseudoPolynomial;
    }
};

/// The cheapest first.
std::vector<Candidate> candidatesFor(const Analysis& analysis, const Options& options);

} // namespace tempora
