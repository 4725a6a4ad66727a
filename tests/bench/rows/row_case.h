#pragma once

#include "core/base/random.h"
#include "core/model/spec.h"

#include <functional>
#include <string>
#include <vector>

namespace tempora::bench {

/// A catalogue row at the size that it should finish in a second.
struct RowCase {
    std::string row;
    int size = 0;
    /// The power of n in the stated complexity, logarithms aside, for these instances.
    double growth = 1;
    std::function<InstanceSpec(Random&, int jobs)> make;
    double epsilon = 0.1;
    /// Empty for the quickest method that names the row.
    std::string method;
};

std::vector<RowCase> classicalRows();
std::vector<RowCase> effectRows();
std::vector<RowCase> paperRows();
std::vector<RowCase> groupRows();
std::vector<RowCase> approximationRows();

} // namespace tempora::bench
