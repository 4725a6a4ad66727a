#include "core/search/exact/boxes/box_pricing.h"

#include "core/search/exact/boxes/batches.h"
#include "core/search/exact/boxes/box_costs.h"

namespace tempora::exact {
namespace {

/// A thinner box is a point but for rounding, and tells nothing of a slope.
constexpr double kThinnest = 1e-13;

/// The least of planes is concave, so its chords through the centre make a good plane below it.
Ahead below(std::span<const Plane> planes, const Box& box) {
    Plane chord;
    Ahead ahead{.value = kInfinity};
    for (int i = 0; i < kCoordinates; ++i) {
        const double radius = radiusOf(box[i]);
        if (radius > kThinnest * std::abs(box[i].most)) {
            Range faces{kInfinity, kInfinity};
            for (const Plane& plane : planes) {
                faces = {std::min(faces.least, plane.value - plane.rises[i]),
                         std::min(faces.most, plane.value + plane.rises[i])};
            }
            chord.rises[i] = radiusOf(faces);
            ahead.slopes[i] = chord.rises[i] / radius;
        }
    }
    for (Plane plane : planes) {
        plane.add(-1, chord);
        ahead.value = std::min(ahead.value, plane.least());
    }
    return ahead;
}

void weigh(BoxNode& node, const BoxTimer::Image& image, const BoxNode& to) {
    for (int i = 0; i < kCoordinates; ++i) {
        double rise = 0;
        for (int k = 0; k < kCoordinates; ++k) {
            rise += to.weights[k] * std::abs(image[k].plane.rises[i]);
        }
        const double radius = radiusOf(node.box[i]);
        node.weights[i] =
            radius > 0 ? static_cast<float>(std::min(rise / radius, 1e30)) : to.weights[i];
    }
}

void priceNode(BoxNode& node, BoxLayer& layer, const BoxLayer& next, const BoxTimer& timer,
               const BoxCosts& costs, std::vector<Plane>& planes) {
    const BoxTimer::Source from = timer.enter(node.standing, node.box);
    BoxTimer::Image image;
    planes.clear();
    double floor = kInfinity;
    int kept = node.firstArc;
    for (const BoxArc arc : layer.arcsOf(node)) {
        if (arc.to == kNone || next.nodes[arc.to].ahead.floor == kInfinity ||
            !timer.run(from, arc, image)) {
            continue;
        }
        const BoxNode& to = next.nodes[arc.to];
        const Plane plane =
            costs.orOverdue(arc.step, image[kNow], costs.through(arc.step, image, to));
        const double least = std::max(plane.least(), costs.floorThrough(arc.step, image, to));
        if (least >= costs.limit()) {
            continue;
        }
        if (least < floor) {
            floor = least;
            weigh(node, image, to);
        }
        planes.push_back(plane);
        layer.arcs[kept++] = arc;
    }
    node.endArc = kept;
    node.ahead = below(planes, node.box);
    node.ahead.floor = floor;
}

} // namespace

bool priceGraph(BoxGraph& graph, const BoxTimer& timer, Meter& meter) {
    const BoxCosts costs(timer.problem());
    const BoxLayer none;
    for (std::size_t depth = graph.size(); depth-- > 0 && !meter.exhausted();) {
        BoxLayer& layer = graph[depth];
        const BoxLayer& next = depth + 1 < graph.size() ? graph[depth + 1] : none;
        inBatches(layer.nodes.size(), meter, [&](Batch batch) {
            std::vector<Plane> planes;
            std::int64_t arcs = 0;
            for (BoxNode& node : batch.of(layer.nodes)) {
                arcs += node.endArc - node.firstArc;
                if (timer.isFinished(node.standing)) {
                    node.ahead = {.value = costs.finished(), .floor = costs.finished()};
                    node.weights = {1};
                    node.endArc = node.firstArc;
                } else {
                    priceNode(node, layer, next, timer, costs, planes);
                }
            }
            return kWorkForArc * arcs;
        });
    }
    return !meter.exhausted();
}

} // namespace tempora::exact
