#pragma once

#include "core/base/random.h"
#include "core/model/spec.h"

#include <functional>
#include <string>
#include <vector>

namespace tempora::bench {

/// Random instances of one kind and size.
struct Family {
    std::string name;
    std::string target;
    int count = 0;
    std::function<InstanceSpec(Random&)> generate;
};

std::vector<Family> families();

/// Weighted completion or tardiness on one machine, with effects under which an earlier start never
/// ends later.
InstanceSpec weightedWithEffects(Random& random, int jobs);

} // namespace tempora::bench
