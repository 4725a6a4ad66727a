#pragma once

#include "core/analysis/analysis.h"

#include <cstdint>
#include <vector>

namespace tempora::classical {

/// For Analysis::fact: the jobs split into a few chains of the precedence. An initial set (one that
/// holds its members' predecessors) is then a count for each chain, and these pack into one key.
class ChainCover {
public:
    using Key = std::uint64_t;

    explicit ChainCover(const Analysis& analysis);

    /// An upper bound; infinite if the order is too wide for a key, and then nothing else is set.
    [[nodiscard]] double initialSets() const { return initialSets_; }
    [[nodiscard]] int chainCount() const { return static_cast<int>(chains_.size()); }
    /// What one more job of the chain adds to a key.
    [[nodiscard]] Key step(int chain) const { return Key{1} << chains_[chain].shift; }
    [[nodiscard]] JobId lastJob(Key set, int chain) const {
        return chains_[chain].jobs[count(set, chain) - 1];
    }

    /// The chain's next job if it may follow the set, else kNone.
    [[nodiscard]] JobId nextJob(Key set, int chain) const {
        const std::vector<JobId>& jobs = chains_[chain].jobs;
        if (count(set, chain) == jobs.size()) {
            return kNone;
        }
        const JobId job = jobs[count(set, chain)];
        // A count that falls short borrows from the guard bit above its field.
        return (((set | guards_) - ancestors_[job]) & guards_) == guards_ ? job : kNone;
    }

private:
    struct Chain {
        std::vector<JobId> jobs;
        unsigned shift = 0;
        Key mask = 0;
    };

    [[nodiscard]] Key count(Key set, int chain) const {
        return (set >> chains_[chain].shift) & chains_[chain].mask;
    }
    bool cover(const Precedence& precedence, std::span<const JobId> order);
    void findAncestors(const Precedence& precedence, std::span<const JobId> order);

    std::vector<Chain> chains_;
    std::vector<int> chainOf_;
    /// For each job, the set of all that precede it.
    std::vector<Key> ancestors_;
    Key guards_ = 0;
    double initialSets_ = kInfinity;
};

} // namespace tempora::classical
