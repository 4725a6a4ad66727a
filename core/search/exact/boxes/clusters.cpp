#include "core/search/exact/boxes/clusters.h"

#include <numeric>

namespace tempora::exact {
namespace {

/// Boxes whose centres differ by less than this share of their size gain little from being apart.
constexpr double kLeastSpread = 0.25;

/// The coordinate across which to cut, and where.
std::optional<std::pair<int, double>> cutOf(Cluster cluster, const Weights& weights,
                                            const Arrival* arrivals) {
    Box centres;
    centres.fill({kInfinity, -kInfinity});
    Slopes radii{};
    for (const int at : cluster) {
        for (int i = 0; i < kCoordinates; ++i) {
            const Range range = arrivals[at].box[i];
            centres[i] = interval::hull(centres[i], interval::point(middleOf(range)));
            radii[i] = std::max(radii[i], radiusOf(range));
        }
    }
    int widest = 0;
    double spread = 0;
    double size = 0;
    for (int i = 0; i < kCoordinates; ++i) {
        // What bears on no time may still decide whether an activity can run.
        const double weight = weights[i] + 1e-9;
        size = std::max(size, weight * radii[i]);
        if (weight * radiusOf(centres[i]) > spread) {
            spread = weight * radiusOf(centres[i]);
            widest = i;
        }
    }
    if (spread <= kLeastSpread * size) {
        return std::nullopt;
    }
    return std::pair(widest, middleOf(centres[widest]));
}

void halve(Cluster cluster, std::size_t parts, const Weights& weights, const Arrival* arrivals,
           std::vector<Cluster>& into) {
    std::size_t upper = 0;
    if (const auto cut =
            parts > 1 && cluster.size() > 1 ? cutOf(cluster, weights, arrivals) : std::nullopt) {
        upper = std::ranges::partition(cluster, [&](int at) {
                    return middleOf(arrivals[at].box[cut->first]) < cut->second;
                }).size();
    }
    if (upper == 0 || upper == cluster.size()) {
        into.push_back(cluster);
        return;
    }
    halve(cluster.first(cluster.size() - upper), parts / 2, weights, arrivals, into);
    halve(cluster.last(upper), parts - parts / 2, weights, arrivals, into);
}

} // namespace

std::vector<Cluster> clustersByParent(std::span<const int> parents, std::vector<int>& order) {
    std::vector<int> places(std::ranges::max(parents) + 2);
    for (const int parent : parents) {
        places[parent + 1] += parent != kNone ? 1 : 0;
    }
    std::partial_sum(places.begin(), places.end(), places.begin());
    order.resize(places.back());
    std::vector<Cluster> clusters;
    for (std::size_t parent = 0; parent + 1 < places.size(); ++parent) {
        if (places[parent + 1] > places[parent]) {
            clusters.emplace_back(&order[places[parent]], places[parent + 1] - places[parent]);
        }
    }
    for (int at = 0; at < std::ssize(parents); ++at) {
        if (parents[at] != kNone) {
            order[places[parents[at]]++] = at;
        }
    }
    return clusters;
}

void splitCluster(Cluster cluster, std::size_t parts, const Weights& weights,
                  const Arrival* arrivals, std::vector<Cluster>& into) {
    for (Cluster rest = cluster; !rest.empty();) {
        const int origin = arrivals[rest[0]].past.origin;
        const std::size_t others = std::ranges::partition(rest, [&](int at) {
                                       return arrivals[at].past.origin == origin;
                                   }).size();
        const Cluster same = rest.first(rest.size() - others);
        halve(same, parts * same.size() / cluster.size(), weights, arrivals, into);
        rest = rest.last(others);
    }
}

Arrival merged(Cluster cluster, const Arrival* arrivals) {
    Arrival all = arrivals[cluster[0]];
    for (const int at : cluster.subspan(1)) {
        const Arrival& one = arrivals[at];
        std::ranges::transform(all.box, one.box, all.box.begin(), interval::hull);
        all.past.cost = std::min(all.past.cost, one.past.cost);
        all.past.bound = std::min(all.past.bound, one.past.bound);
    }
    return all;
}

} // namespace tempora::exact
