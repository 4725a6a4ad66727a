#pragma once

#include "core/model/precedence.h"

#include <QPointF>

namespace tempora::ui {

/// A layered drawing of a graph (after Sugiyama, Tagawa and Toda, 1981) on a grid of unit cells:
/// x is the layer, so that arcs run from left to right.
struct Layers {
    /// By node. Nodes without arcs lie in rows below the rest.
    std::vector<QPointF> places;
    /// By arc: where it crosses the layers between its ends.
    std::vector<std::vector<QPointF>> bends;
    int columns = 0;
    int rows = 0;
};

/// Cycles are allowed; some arc of each then runs backwards. `leastColumns` is how many of the
/// nodes without arcs share a row.
Layers layOut(int nodeCount, std::span<const Precedence::Arc> arcs, int leastColumns);

} // namespace tempora::ui
