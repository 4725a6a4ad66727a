#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace tempora {

/// SplitMix64 (Steele, Lea and Flood, 2014). The standard distributions differ between libraries;
/// these give the same numbers on every platform.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t z = state_ += 0x9E3779B97F4A7C15U;
        z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9U;
        z = (z ^ (z >> 27U)) * 0x94D049BB133111EBU;
        return z ^ (z >> 31U);
    }

    /// In 0 … count − 1.
    int below(int count) {
        return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U);
    }
    /// Both ends included.
    int between(int least, int most) { return least + below(most - least + 1); }
    /// In [least, most).
    double real(double least = 0, double most = 1) {
        return least + (most - least) * (static_cast<double>(next() >> 11U) * 0x1p-53);
    }
    bool chance(double probability) { return real() < probability; }

    template <class Range> void shuffle(Range& items) {
        for (int i = static_cast<int>(std::size(items)) - 1; i > 0; --i) {
            std::swap(items[i], items[below(i + 1)]);
        }
    }

private:
    std::uint64_t state_;
};

} // namespace tempora
