#pragma once

#include "core/search/exact/prover.h"

namespace tempora {

/// Notes how a search went, and tells it as an explanation and as steps.
class SearchReport {
public:
    /// The incumbent must outlive it.
    SearchReport(const Incumbent& incumbent, Trace* trace);

    /// Call after each stage. `stage` begins a sentence: "Local search".
    void note(std::string_view stage);
    /// `prover` is null where there was no exact search.
    [[nodiscard]] Outcome outcome(const exact::Prover* prover) const;

private:
    const Incumbent& incumbent_;
    Trace* trace_;
    double value_ = kInfinity;
    double bound_ = -kInfinity;
};

} // namespace tempora
