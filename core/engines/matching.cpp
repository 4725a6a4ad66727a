#include "core/engines/matching.h"

#include "core/engines/sorting.h"

#include <algorithm>
#include <numeric>

namespace tempora {
namespace {

/// The `count` lightest places, the heaviest of them first.
std::vector<int> placesToFill(std::span<const double> weights, std::size_t count) {
    if (weights.size() > count) {
        std::vector<int> places = risingOrder(weights);
        places.resize(count);
        std::ranges::reverse(places);
        return places;
    }
    if (std::is_sorted(weights.rbegin(), weights.rend())) {
        std::vector<int> places(count);
        std::iota(places.begin(), places.end(), 0);
        return places;
    }
    return fallingOrder(weights);
}

/// An empty item costs nothing, even in a place whose weight overflowed.
double product(double weight, double size) {
    return size == 0 ? 0 : weight * size;
}

} // namespace

Matching matchBySorting(std::span<const double> weights, std::span<const double> sizes) {
    const std::vector<int> places = placesToFill(weights, sizes.size());
    const std::vector<int> items = risingOrder(sizes);
    Matching matching{std::vector<int>(weights.size(), -1)};
    for (std::size_t k = 0; k < items.size(); ++k) {
        matching.itemAt[places[k]] = items[k];
        matching.cost += product(weights[places[k]], sizes[items[k]]);
    }
    return matching;
}

double leastMatchingCost(std::span<double> weights, std::span<const double> fallingSizes) {
    std::ranges::sort(weights);
    double cost = 0;
    for (std::size_t k = 0; k < fallingSizes.size(); ++k) {
        cost += product(weights[k], fallingSizes[k]);
    }
    return cost;
}

} // namespace tempora
