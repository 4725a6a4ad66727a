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
constexpr std::array<Level, 6> kLevels{{{0, 0, 24},
                                        {60, 25, 100},
                                        {400, 80, 2000},
                                        {2500, 120, 25'000},
                                        {15'000, 60, 150'000},
                                        {0, 0, kNoLimit}}};
/// Local search finds good schedules sooner than a wider beam does.
constexpr std::size_t kWidestBeam = 2000;
/// Up to this many jobs, a sweep with no relaxation costs less than making one.
constexpr int kFewJobs = 9;
constexpr int kMostPasses = 8;
constexpr int kMostArcsWanted = 5'000'000;

class StateSearch {
public:
    StateSearch(const StateSpace& space, Meter& meter, Counts& counts)
        : space_(space), problem_(space.problem()), meter_(meter), counts_(counts) {}

    bool run() {
        for (const Level& level : kLevels) {
            if (tableIsDue(level) && fillTable()) {
                return true;
            }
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
    /// Once it costs no more than the next level would.
    [[nodiscard]] bool tableIsDue(const Level& level) const {
        const double next =
            2.0 * level.diagramWidth * problem_.jobs * problem_.jobs +
            static_cast<double>(level.beamWidth) * problem_.jobs * problem_.jobs / 4;
        return !tabled_ && level.beamWidth > kLevels[0].beamWidth &&
               SetTable::applies(space_, meter_.budget()) && SetTable::work(problem_) <= next;
    }

    /// Returns whether that led to a proof.
    bool fillTable() {
        tabled_ = true;
        SetTable& table = sets_.emplace(space_);
        // For a bottleneck, each pass finds a better schedule or proves that there is none.
        for (int pass = 0; pass < kMostPasses; ++pass) {
            const double before = problem_.cutoff();
            const double bound = table.findEarliest(meter_, relaxation_ ? &*relaxation_ : nullptr);
            problem_.raiseBound(bound);
            if (bound >= problem_.cutoff()) {
                return true;
            }
            if (!problem_.costs.isBottleneck() || problem_.cutoff() == before ||
                meter_.exhausted()) {
                break;
            }
            if (sweep(kWidestBeam)) {
                return true;
            }
        }
        if (meter_.exhausted() || problem_.costs.isBottleneck() || !table.findCosts(meter_)) {
            sets_.reset();
            return false;
        }
        return sweep(kLevels[1].beamWidth) || sweep(problem_.allJobs / 32 + kWidestBeam);
    }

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
                    relaxation_ ? relaxation_->prices() : std::vector<double>{};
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
            const bool anyPeak = pureBottleneck && width > kWidestBeam && attempt < 2;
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
        const Guides guides{relaxation_ ? &*relaxation_ : nullptr, flow_ ? &*flow_ : nullptr,
                            sets_ && !problem_.costs.isBottleneck() ? &*sets_ : nullptr};
        Sweep sweep(space_,
                    {.guides = guides,
                     .width = width,
                     .allOrNothing = width > kWidestBeam,
                     .anyPeak = anyPeak},
                    meter_, counts_);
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
    std::optional<SetTable> sets_;
    bool tabled_ = false;
    bool full_ = false;
};

} // namespace

bool searchStates(const StateSpace& space, Meter& meter, Counts& counts) {
    return StateSearch(space, meter, counts).run();
}

} // namespace tempora::exact
