#include "ui/editors/precedence/layers.h"

#include <algorithm>
#include <numeric>

namespace tempora::ui {
namespace {

constexpr int kSweeps = 8;

/// A node, or a point where a long arc crosses a layer.
struct Vertex {
    int layer = 0;
    double row = 0;
    std::vector<int> left;
    std::vector<int> right;
};

/// The longest path to each node, where nodes on or behind a cycle are taken in the order given.
std::vector<int> layersOf(const Precedence& graph, int nodeCount) {
    std::vector<JobId> order = graph.topologicalOrder();
    std::vector<int> layers(nodeCount, kNone);
    for (JobId node = 0; node < nodeCount; ++node) {
        order.push_back(node);
    }
    for (const JobId node : order) {
        if (layers[node] == kNone) {
            int layer = 0;
            for (const JobId before : graph.predecessors(node)) {
                layer = std::max(layer, layers[before] + 1);
            }
            layers[node] = layer;
        }
    }
    return layers;
}

/// Orders one layer by the mean row of each vertex's neighbours, which undoes most crossings, and
/// centres it among `rows`.
void settle(std::vector<int>& layer, std::vector<Vertex>& vertices, bool byLeft, int rows) {
    for (const int index : layer) {
        Vertex& vertex = vertices[index];
        const std::vector<int>& neighbours = byLeft ? vertex.left : vertex.right;
        if (!neighbours.empty()) {
            const auto addRow = [&](double sum, int other) { return sum + vertices[other].row; };
            vertex.row = std::accumulate(neighbours.begin(), neighbours.end(), 0.0, addRow) /
                         neighbours.size();
        }
    }
    std::ranges::stable_sort(layer, {}, [&](int index) { return vertices[index].row; });
    double row = (rows - std::ssize(layer)) / 2.0;
    for (const int index : layer) {
        vertices[index].row = row++;
    }
}

} // namespace

Layers layOut(int nodeCount, std::span<const Precedence::Arc> arcs, int leastColumns) {
    const Precedence graph(nodeCount, {arcs.begin(), arcs.end()});
    std::vector<Vertex> vertices;
    for (const int layer : layersOf(graph, nodeCount)) {
        vertices.push_back({.layer = layer});
    }
    std::vector<std::vector<int>> crossings;
    for (const auto& [before, after] : arcs) {
        std::vector<int>& points = crossings.emplace_back();
        int last = before;
        for (int layer = vertices[before].layer + 1; layer <= vertices[after].layer; ++layer) {
            int next = after;
            if (layer < vertices[after].layer) {
                next = points.emplace_back(static_cast<int>(vertices.size()));
                vertices.push_back({.layer = layer});
            }
            vertices[last].right.push_back(next);
            vertices[next].left.push_back(std::exchange(last, next));
        }
    }

    Layers result;
    std::vector<std::vector<int>> layers;
    std::vector<int> loose;
    for (int index = 0; index < std::ssize(vertices); ++index) {
        if (index < nodeCount && graph.predecessors(index).empty() &&
            graph.successors(index).empty()) {
            loose.push_back(index);
            continue;
        }
        layers.resize(std::max<std::size_t>(layers.size(), vertices[index].layer + 1));
        layers[vertices[index].layer].push_back(index);
        result.rows = std::max<int>(result.rows, layers[vertices[index].layer].size());
    }
    for (int sweep = 0; sweep <= kSweeps; ++sweep) {
        const bool rightwards = sweep % 2 == 0;
        for (std::size_t i = 0; i < layers.size(); ++i) {
            settle(layers[rightwards ? i : layers.size() - 1 - i], vertices, rightwards,
                   result.rows);
        }
    }

    result.columns = std::max<int>(
        {static_cast<int>(layers.size()), 1, std::min<int>(leastColumns, loose.size())});
    for (int i = 0; i < std::ssize(loose); ++i) {
        result.rows += i % result.columns == 0 ? 1 : 0;
        vertices[loose[i]] = {.layer = i % result.columns, .row = result.rows - 1.0};
    }
    const auto placeOf = [&](int index) {
        return QPointF(vertices[index].layer, vertices[index].row);
    };
    for (int node = 0; node < nodeCount; ++node) {
        result.places.push_back(placeOf(node));
    }
    for (const std::vector<int>& points : crossings) {
        std::ranges::transform(points, std::back_inserter(result.bends.emplace_back()), placeOf);
    }
    return result;
}

} // namespace tempora::ui
