#pragma once

#include "core/search/exact/states/outlook.h"

#include <functional>

namespace tempora::exact {

/// One pass of dynamic programming over sets of jobs, step by step, keeping the labels that are
/// neither dominated nor bounded. With a limit on their number, it is a beam search.
class Sweep {
public:
    struct Settings {
        Guides guides;
        /// About the most labels kept after each step.
        std::size_t width = std::numeric_limits<std::size_t>::max();
        /// Whether to give up rather than drop labels to keep to the width.
        bool allOrNothing = false;
        /// For a bottleneck objective: ask only whether any schedule is better than the best one.
        bool anyPeak = false;
        /// Whether other machines take the jobs that this one leaves.
        bool partOfShop = false;
    };
    /// Names a label for as long as the sweep lives.
    struct Place {
        int depth = 0;
        std::uint32_t label = 0;
    };
    using Ending = std::function<void(const Label&, Place)>;

    Sweep(const StateSpace& space, const Settings& settings, Meter& meter, Counts& counts);
    Sweep(const Sweep&) = delete;
    Sweep& operator=(const Sweep&) = delete;
    ~Sweep();

    /// Calls `ending` for each label with which the machine may stop. Returns a lower bound on all
    /// that it did not follow up: infinite if it saw everything.
    double run(const Ending& ending);
    [[nodiscard]] Sequence sequenceOf(Place place) const;
    [[nodiscard]] bool ranOutOfMemory() const { return full_; }

private:
    class Extender;
    using Layer = std::vector<Shard>;

    [[nodiscard]] int threadsFor(std::size_t labels) const;
    bool extend();
    bool judge();
    [[nodiscard]] double leastBound() const;
    double narrow();
    bool listEndings(const Ending& ending);

    const StateSpace& space_;
    const Problem& problem_;
    Settings settings_;
    Outlook outlook_;
    Meter& meter_;
    Counts& counts_;
    Layer layer_;
    /// By depth, then by shard.
    std::vector<std::vector<std::vector<Link>>> trail_;
    std::size_t trailBytes_ = 0;
    std::size_t layerBytes_ = 0;
    std::atomic<bool> full_ = false;
};

} // namespace tempora::exact
