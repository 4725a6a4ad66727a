#pragma once

#include "core/base/random.h"
#include "core/search/local/local_search.h"

namespace tempora::local {

/// A local search made of rounds, each short enough or polling the deadline itself.
class Heuristic : public LocalSearch {
public:
    Heuristic(const Instance& instance, Incumbent& incumbent, std::uint64_t seed)
        : instance_(instance), incumbent_(incumbent), random_(seed) {}

    void run(const Deadline& deadline) final {
        const Deadline sooner = deadline.until(incumbent_.proved());
        while (!sooner.reached()) {
            round(sooner);
        }
    }

protected:
    virtual void round(const Deadline& deadline) = 0;

    /// The incumbent's jobs in order, or else the file's.
    [[nodiscard]] std::vector<JobId> incumbentOrder() const {
        const std::optional<Schedule> schedule = incumbent_.schedule();
        return schedule ? schedule->jobs() : instance_.jobIds();
    }

    const Instance& instance_;
    Incumbent& incumbent_;
    Random random_;
};

using Maker = std::unique_ptr<LocalSearch>(const Analysis&, Incumbent&, std::uint64_t seed);

/// Each of these serves one kind of problem, and gives null for any other.
Maker makeTardinessSearch;
Maker makeDueDateSearch;
Maker makeFlowShopSearch;
Maker makeBalancingSearch;
Maker makePackingSearch;
/// For any instance.
Maker makeAnnealing;

} // namespace tempora::local
