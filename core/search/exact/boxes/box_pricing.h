#pragma once

#include "core/search/exact/boxes/box_graph.h"

namespace tempora::exact {

/// Works out what lies ahead of every node, from the last layer to the first, and drops the arcs
/// that lead nowhere. False if the budget ends.
bool priceGraph(BoxGraph& graph, const BoxTimer& timer, Meter& meter);

} // namespace tempora::exact
