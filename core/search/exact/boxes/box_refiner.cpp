#include "core/search/exact/boxes/box_refiner.h"

#include "core/base/zero_pages.h"
#include "core/engines/sorting.h"
#include "core/search/exact/boxes/batches.h"
#include "core/search/exact/boxes/box_costs.h"
#include "core/search/exact/boxes/clusters.h"
#include "core/search/exact/key_index.h"
#include "core/search/exact/release.h"
#include "core/search/exact/subset_times.h"

namespace tempora::exact {
namespace {

/// Loops on one thread read the clock after this many items.
constexpr std::size_t kPollEvery = 1U << 14U;

class Refiner {
public:
    Refiner(const BoxGraph& coarse, Grain grain, const BoxTimer& timer, Meter& meter,
            Counts& counts)
        : coarse_(coarse), grain_(grain), timer_(timer), problem_(timer.problem()),
          costs_(problem_),
          loads_(tabulate(problem_.jobs,
                          [&](JobId job) { return problem_.instance.machine(0).p[job]; })),
          meter_(meter), counts_(counts) {}
    Refiner(const Refiner&) = delete;
    Refiner& operator=(const Refiner&) = delete;
    ~Refiner() {
        release(std::move(arrivals_), room_ * sizeof(Arrival));
        const std::size_t bytes = bytesOf(graph_);
        release(std::move(graph_), bytes);
    }

    std::optional<BoxGraph> run() {
        graph_.push_back({.nodes = {{.box = timer_.initial()}}});
        pasts_ = {{.bound = coarse_.empty() ? -kInfinity : coarse_[0].nodes[0].ahead.value}};
        while (listArcs()) {
            if (!makeRoom() || !followArcs() || !merge()) {
                return std::nullopt;
            }
        }
        return meter_.exhausted() ? std::nullopt : std::optional(std::exchange(graph_, {}));
    }

private:
    [[nodiscard]] std::size_t depth() const { return graph_.size() - 1; }
    bool goesOn(std::size_t item) { return item % kPollEvery != 0 || meter_.spend(0); }

    /// Returns whether there are any.
    bool listArcs() {
        BoxLayer& layer = graph_.back();
        for (std::size_t i = 0; i < layer.nodes.size() && goesOn(i); ++i) {
            BoxNode& node = layer.nodes[i];
            node.firstArc = static_cast<int>(layer.arcs.size());
            if (coarse_.empty()) {
                timer_.forEachStep(node.standing,
                                   [&](BoxStep step) { layer.arcs.push_back({step}); });
            } else {
                const auto arcs = coarse_[depth()].arcsOf(coarse_[depth()].nodes[pasts_[i].parent]);
                layer.arcs.insert(layer.arcs.end(), arcs.begin(), arcs.end());
            }
            node.endArc = static_cast<int>(layer.arcs.size());
        }
        return !layer.arcs.empty() && !meter_.exhausted();
    }

    [[nodiscard]] bool fits(std::size_t moreBytes) const {
        return bytesOf(coarse_) + bytesOf(graph_) + room_ * (sizeof(Arrival) + 2 * sizeof(int)) +
                   moreBytes <=
               meter_.budget().memory;
    }

    bool makeRoom() {
        const std::size_t arcs = graph_.back().arcs.size();
        if (arcs > room_) {
            release(std::move(arrivals_), room_ * sizeof(Arrival));
            room_ = arcs + arcs / 2;
            if (!fits(0)) {
                return false;
            }
            arrivals_ = LazyZeros<Arrival>(room_);
        }
        parents_.assign(arcs, kNone);
        return true;
    }

    bool followArcs() {
        const BoxLayer& layer = graph_.back();
        inBatches(layer.nodes.size(), meter_, [&](Batch batch) {
            BoxTimer::Image image;
            for (std::size_t i = batch.first; i < batch.end; ++i) {
                const BoxNode& node = layer.nodes[i];
                const BoxTimer::Source from = timer_.enter(node.standing, node.box);
                for (int at = node.firstArc; at < node.endArc; ++at) {
                    if (timer_.run(from, layer.arcs[at], image)) {
                        follow(node, pasts_[i], at, image);
                    }
                }
            }
            return kWorkForArc *
                   (layer.nodes[batch.end - 1].endArc - layer.nodes[batch.first].firstArc);
        });
        counts_.extended += std::ssize(layer.nodes);
        return !meter_.exhausted();
    }

    void follow(const BoxNode& node, const Past& before, int at, const BoxTimer::Image& image) {
        const BoxArc arc = graph_.back().arcs[at];
        const Standing standing = timer_.after(node.standing, arc);
        Past past{.cost = before.cost + costs_.least(arc.step, standing.done, image[kNow].range),
                  .origin = arc.step.isJob() && !arc.renews ? before.origin
                                                            : originCell(node.standing.done)};
        double least = costs_.isBottleneck() && past.cost == 0 ? -kInfinity : past.cost;
        if (!coarse_.empty()) {
            const BoxNode& to = coarse_[depth() + 1].nodes[arc.to];
            const Plane through = costs_.through(arc.step, image, to);
            // The two planes are nearly parallel, so little is lost over the box.
            Plane gain = through;
            gain.add(-1, aheadOn(coarse_[depth()].nodes[before.parent], node.box));
            const double noise = 1e-15 * (std::abs(through.value) + std::abs(before.bound));
            past.bound =
                std::max(before.bound + gain.least(), before.cost + through.least()) - noise;
            past.parent = arc.to;
            least = std::max(past.bound, before.cost + costs_.floorThrough(arc.step, image, to));
        }
        if (least < costs_.limit()) {
            arrivals_[at] = {boxOf(image), standing, past};
            parents_[at] = past.parent;
        }
    }

    [[nodiscard]] int originCell(JobSet done) const {
        const double all = loads_[problem_.allJobs];
        const int load =
            all > 0 ? static_cast<int>(0.999 * loads_[done] / all * grain_.loadCells) : 0;
        const int count = problem_.analysis.has(Feature::Position) ? std::popcount(done) : 0;
        return load * grain_.countCells + count * grain_.countCells / (problem_.jobs + 1);
    }

    /// With no coarser graph, arrivals with the same standing count as having the same parent. A
    /// new group is kept apart, since its state is known exactly.
    void numberParents() {
        KeyIndex index;
        int count = 0;
        for (std::size_t at = 0; at < parents_.size() && goesOn(at); ++at) {
            if (parents_[at] != kNone) {
                const auto [done, phase, span] = arrivals_[at].standing;
                const std::uint64_t kind =
                    2 * phase + (graph_.back().arcs[at].step.isJob() ? 1 : 0);
                int& number = index[mixed(1, done | (kind << 32U) | (std::uint64_t{span} << 48U))];
                parents_[at] = number = number == kNone ? count++ : number;
            }
        }
    }

    /// By batch of parents.
    std::vector<std::vector<Cluster>> clustersOf(std::vector<Cluster>& wholes) {
        const std::size_t parts = std::max(grain_.parts, grain_.width / (wholes.size() + 1));
        std::vector<std::vector<Cluster>> clusters(batchCount(wholes.size()));
        inBatches(wholes.size(), meter_, [&](Batch batch) {
            std::int64_t arcs = 0;
            for (const Cluster whole : batch.of(wholes)) {
                const Weights weights =
                    coarse_.empty() ? Weights{}
                                    : coarse_[depth() + 1].nodes[parents_[whole[0]]].weights;
                splitCluster(whole, parts, weights, arrivals_.data(), clusters[batch.number()]);
                arcs += std::ssize(whole);
            }
            return arcs / 2;
        });
        return clusters;
    }

    bool merge() {
        if (coarse_.empty()) {
            numberParents();
        }
        std::vector<Cluster> wholes = clustersByParent(parents_, order_);
        counts_.bounded += std::ssize(parents_) - std::ssize(order_);
        const std::vector<std::vector<Cluster>> clusters = clustersOf(wholes);
        std::vector<int> firsts{0};
        for (const std::vector<Cluster>& some : clusters) {
            firsts.push_back(firsts.back() + static_cast<int>(some.size()));
        }
        const std::size_t count = firsts.back();
        if (meter_.exhausted() || !fits(count * (sizeof(BoxNode) + sizeof(Past)))) {
            return false;
        }
        std::vector<BoxArc>& arcs = graph_.back().arcs;
        for (BoxArc& arc : arcs) {
            arc.to = kNone;
        }
        BoxLayer next;
        next.nodes.reserve(count);
        while (next.nodes.size() < count && meter_.spend(0)) {
            next.nodes.resize(std::min(count, next.nodes.size() + kPollEvery));
        }
        pasts_.resize(count);
        inBatches(wholes.size(), meter_, [&](Batch batch) {
            int number = firsts[batch.number()];
            for (const Cluster cluster : clusters[batch.number()]) {
                const Arrival all = merged(cluster, arrivals_.data());
                next.nodes[number] = {.box = all.box, .standing = all.standing};
                pasts_[number] = all.past;
                for (const int at : cluster) {
                    arcs[at].to = number;
                }
                ++number;
            }
            return number - firsts[batch.number()];
        });
        graph_.push_back(std::move(next));
        return !meter_.exhausted();
    }

    const BoxGraph& coarse_;
    Grain grain_;
    const BoxTimer& timer_;
    const Problem& problem_;
    BoxCosts costs_;
    SubsetSums loads_;
    Meter& meter_;
    Counts& counts_;
    BoxGraph graph_;
    /// By node of the last layer.
    std::vector<Past> pasts_;
    /// By arc of the last layer; a parent of kNone marks an arc of no use.
    LazyZeros<Arrival> arrivals_;
    std::vector<int> parents_;
    std::size_t room_ = 0;
    std::vector<int> order_;
};

} // namespace

std::optional<BoxGraph> refineGraph(const BoxGraph& coarse, Grain grain, const BoxTimer& timer,
                                    Meter& meter, Counts& counts) {
    return Refiner(coarse, grain, timer, meter, counts).run();
}

} // namespace tempora::exact
