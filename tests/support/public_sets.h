#pragma once

#include "core/model/spec.h"

#include <functional>
#include <string>
#include <vector>

namespace tempora::bench {

struct PublicInstance {
    std::string name;
    std::function<InstanceSpec()> load;
    /// Any value up to this counts as the optimum.
    double optimum = 0;
    /// For bin packing, the length of a period with its rest; else 0.
    double period = 0;
};

struct PublicSet {
    std::string name;
    std::string target;
    std::vector<PublicInstance> instances;
};

/// docs/performance.md describes the folder.
std::vector<PublicSet> publicSets(const std::string& folder);

} // namespace tempora::bench
