#pragma once

#include "core/base/random.h"
#include "core/study/generator.h"

namespace tempora::study {

/// The narrowest of none, chains and trees that holds the model's arcs; else series-parallel.
PrecedenceShape precedenceShapeOf(const InstanceSpec& model);

/// (before, after), with O(n) arcs.
std::vector<std::pair<int, int>> randomArcs(Random& random, int jobs, PrecedenceShape shape);

} // namespace tempora::study
