#pragma once

#include "core/search/incumbent.h"

#include <cstdint>
#include <memory>

namespace tempora {

/// Improves the incumbent, or looks for a first feasible schedule. It proves nothing.
class LocalSearch {
public:
    LocalSearch() = default;
    LocalSearch(const LocalSearch&) = delete;
    LocalSearch& operator=(const LocalSearch&) = delete;
    virtual ~LocalSearch() = default;

    /// Works until the deadline, offering what it finds. A later call goes on where this one ended.
    virtual void run(const Deadline& deadline) = 0;
};

/// The search that suits the instance. The analysis and the incumbent must outlive it.
std::unique_ptr<LocalSearch> makeLocalSearch(const Analysis& analysis, Incumbent& incumbent,
                                             std::uint64_t seed);

} // namespace tempora
