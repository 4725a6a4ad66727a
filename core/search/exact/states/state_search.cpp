#include "core/search/exact/states/state_search.h"

#include "core/search/exact/states/sweep.h"

#include <array>

namespace tempora::exact {
namespace {

/// Each takes several times as long as the one before, so that little is lost on those that fail.
struct Level {
    /// 0 keeps the diagram of the level before.
    int diagramWidth = 0;
    int rounds = 0;
    std::size_t beamWidth = 0;
};
constexpr std::size_t kNoLimit = std::numeric_limits<std::size_t>::max();
constexpr std::array<Level, 7> kLevels{{{0, 0, 24},
                                        {40, 40, 60},
                                        {0, 30, 600},
                                        {300, 80, 4000},
                                        {2000, 200, 30'000},
                                        {0, 100, 200'000},
                                        {0, 0, kNoLimit}}};
/// Up to this many jobs, a sweep with no relaxation costs less than making one.
constexpr int kFewJobs = 9;
constexpr int kMostArcsWanted = 5'000'000;

class StateSearch {
public:
    StateSearch(const StateSpace& space, Meter& meter, Counts& counts)
        : space_(space), problem_(space.problem()), meter_(meter), counts_(counts) {}

    bool run() {
        for (const Level& level : kLevels) {
            if (relax(level)) {
                return true;
            }
            const bool first = &level == kLevels.data();
            if (problem_.jobs <= kMostJobsInSet &&
                sweep(first && problem_.jobs <= kFewJobs ? 300 : level.beamWidth)) {
                return true;
            }
            if (meter_.exhausted() || full_) {
                return false;
            }
        }
        return false;
    }

private:
    /// Returns whether the bound alone is a proof.
    bool relax(const Level& level) {
        if (level.diagramWidth > 0 && problem_.instance.isFlowShop() && !flow_) {
            flow_ = FlowTables::build(problem_, meter_);
        }
        if (level.diagramWidth > 0 && Relaxation::applies(space_)) {
            const int width =
                std::min(level.diagramWidth, kMostArcsWanted / (problem_.jobs * problem_.jobs));
            if (std::optional<Diagram> diagram = buildDiagram(space_, width, meter_)) {
                std::vector<double> prices =
                    relaxation_ ? relaxation_->prices() : Relaxation::marginalPrices(space_);
                relaxation_.emplace(space_, std::move(*diagram), std::move(prices));
            }
        }
        if (!relaxation_ || level.rounds == 0) {
            return false;
        }
        relaxation_->tighten(level.rounds, meter_);
        problem_.raiseBound(relaxation_->bound());
        return relaxation_->bound() >= problem_.cutoff();
    }

    bool sweep(std::size_t width) {
        // Asking only for any better schedule needs fewer labels, but must be asked again if there
        // is one.
        const bool pureBottleneck = problem_.costs.isBottleneck() && problem_.pruning.bounds &&
                                    !problem_.analysis.has(Feature::Rejection);
        for (int attempt = 0;; ++attempt) {
            const bool anyPeak = pureBottleneck && width > 1000 && attempt < 2;
            const double cutoff = problem_.cutoff();
            const double lost = sweepOnce(width, anyPeak);
            if (!anyPeak) {
                problem_.raiseBound(lost);
                return lost >= problem_.cutoff() || problem_.incumbent.proved();
            }
            if (problem_.cutoff() == cutoff || lost == -kInfinity) {
                return lost == kInfinity;
            }
        }
    }

    double sweepOnce(std::size_t width, bool anyPeak) {
        const Guides guides{relaxation_ ? &*relaxation_ : nullptr, flow_ ? &*flow_ : nullptr};
        Sweep sweep(space_, {.guides = guides, .width = width, .anyPeak = anyPeak}, meter_,
                    counts_);
        const double lost = sweep.run([&](const Label& label, Sweep::Place place) {
            const double rejection = problem_.rejectionOf(problem_.allJobs & ~label.done);
            if (problem_.costs.value(label.tally) + rejection < problem_.cutoff()) {
                problem_.incumbent.offer({{sweep.sequenceOf(place)}});
            }
        });
        full_ = sweep.ranOutOfMemory();
        return lost;
    }

    const StateSpace& space_;
    const Problem& problem_;
    Meter& meter_;
    Counts& counts_;
    std::optional<Relaxation> relaxation_;
    std::optional<FlowTables> flow_;
    bool full_ = false;
};

} // namespace

bool searchStates(const StateSpace& space, Meter& meter, Counts& counts) {
    return StateSearch(space, meter, counts).run();
}

} // namespace tempora::exact
