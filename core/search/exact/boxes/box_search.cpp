#include "core/search/exact/boxes/box_search.h"

#include "core/search/exact/boxes/box_costs.h"
#include "core/search/exact/boxes/box_pricing.h"
#include "core/search/exact/boxes/box_refiner.h"
#include "core/search/exact/release.h"

#include <utility>

namespace tempora::exact {
namespace {

constexpr std::size_t kBeamWidth = 200;
constexpr int kMostRounds = 30;

/// A true partial schedule, and the node that it has reached.
struct Probe {
    Box point;
    int node = 0;
    double cost = 0;
    double rank = 0;
    Sequence steps;
};

/// Offers the schedules of a beam search along the graph, ranked by its planes.
void probe(const BoxGraph& graph, const BoxTimer& timer) {
    const BoxCosts costs(timer.problem());
    std::vector<Probe> beam{{.point = timer.initial()}};
    BoxTimer::Image image;
    for (std::size_t depth = 0; !beam.empty(); ++depth) {
        std::vector<Probe> next;
        for (const Probe& from : beam) {
            const BoxNode& node = graph[depth].nodes[from.node];
            if (timer.isFinished(node.standing)) {
                timer.problem().incumbent.offer({{from.steps}});
            }
            const BoxTimer::Source source = timer.enter(node.standing, from.point);
            for (const BoxArc arc : graph[depth].arcsOf(node)) {
                const BoxNode& to = graph[depth + 1].nodes[arc.to];
                if (!timer.run(source, arc, image)) {
                    continue;
                }
                const double rank = from.cost + costs.floorThrough(arc.step, image, to);
                if (rank < costs.limit()) {
                    const double cost = costs.least(arc.step, to.standing.done, image[kNow].range);
                    next.push_back({boxOf(image), arc.to, from.cost + cost, rank, from.steps});
                    if (arc.renews) {
                        next.back().steps.push_back(Step::activity(0));
                    }
                    next.back().steps.push_back(arc.step);
                }
            }
        }
        std::ranges::stable_sort(next, {}, &Probe::rank);
        next.resize(std::min(next.size(), kBeamWidth));
        beam = std::move(next);
    }
}

void replace(BoxGraph& graph, BoxGraph next) {
    const std::size_t bytes = bytesOf(graph);
    release(std::exchange(graph, std::move(next)), bytes);
}

/// Each graph's cells lie within those of the one before.
Grain grainOf(int round, std::size_t firstWidth) {
    constexpr int kMostHalvings = 12;
    const auto cells = 1U << static_cast<unsigned>(std::min(round, kMostHalvings));
    return {.loadCells = static_cast<int>(4 * cells),
            .countCells = static_cast<int>(cells),
            .parts = round < 4 ? 1U : 2U,
            .width = round == 0 ? 0
                                : static_cast<std::size_t>(static_cast<double>(firstWidth) *
                                                           std::pow(1.5, round - 1))};
}

bool refineUntilEmpty(BoxGraph& graph, const BoxTimer& timer, std::size_t firstWidth, Meter& meter,
                      Counts& counts) {
    const Problem& problem = timer.problem();
    for (int round = 0; round < kMostRounds; ++round) {
        std::optional<BoxGraph> finer =
            refineGraph(graph, grainOf(round, firstWidth), timer, meter, counts);
        if (!finer) {
            return false;
        }
        replace(graph, std::move(*finer));
        if (!priceGraph(graph, timer, meter)) {
            return false;
        }
        const double bound = graph[0].nodes[0].ahead.floor;
        if (bound == kInfinity) {
            return true;
        }
        if (!problem.costs.isBottleneck()) {
            problem.raiseBound(bound);
        }
        probe(graph, timer);
    }
    return false;
}

} // namespace

bool searchBoxes(const Problem& problem, Meter& meter, Counts& counts, std::size_t firstWidth) {
    BoxGraph graph;
    bool proved = false;
    try {
        proved = refineUntilEmpty(graph, BoxTimer(problem), firstWidth, meter, counts);
    } catch (const Unbounded&) {
        proved = false;
    }
    replace(graph, {});
    return proved;
}

} // namespace tempora::exact
