#pragma once

#include <span>
#include <vector>

namespace tempora {

/// The indices of the keys from least to greatest, ties in the order given. No key may be NaN.
/// Large inputs take linear time.
std::vector<int> risingOrder(std::span<const double> keys);
/// From greatest to least; ties are still in the order given.
std::vector<int> fallingOrder(std::span<const double> keys);

/// key(0) … key(count − 1), for the two above.
template <class Key> std::vector<double> tabulate(int count, const Key& key) {
    std::vector<double> keys(count);
    for (int i = 0; i < count; ++i) {
        keys[i] = key(i);
    }
    return keys;
}

} // namespace tempora
