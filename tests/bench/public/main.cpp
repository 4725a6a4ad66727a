// The default solver with one second for each public instance. A run ends early once it reaches the
// known optimum, which the solver itself is never told.
// Usage: bench_public FOLDER [SET [STRIDE]], where a stride of 5 takes every fifth instance.

#include "core/solver/solver.h"
#include "tests/support/public_sets.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace tempora::bench {
namespace {

double valueWithinASecond(const PublicInstance& item) {
    std::atomic<bool> reached = false;
    const Options options{
        .timeLimit = 1, .stop = &reached, .onProgress = [&](const Progress& news) {
            reached = reached || (news.value && !exceeds(*news.value, item.optimum));
        }};
    return solve(Instance(item.load()), options).value();
}

void report(const PublicSet& set, std::size_t stride) {
    int count = 0;
    int optimal = 0;
    double sum = 0;
    double worst = 0;
    double extraPeriods = 0;
    std::string misses;
    const double began = clockSeconds();
    for (std::size_t i = 0; i < set.instances.size(); i += stride, ++count) {
        const PublicInstance& item = set.instances[i];
        const double value = valueWithinASecond(item);
        if (!exceeds(value, item.optimum)) {
            ++optimal;
            continue;
        }
        const double gap = relativeGap(value, item.optimum).value_or(1);
        sum += gap;
        worst = std::max(worst, gap);
        misses += " " + item.name;
        if (item.period > 0) {
            extraPeriods = std::max(extraPeriods, std::ceil((value - item.optimum) / item.period));
        }
    }
    const std::string gaps =
        set.instances[0].period > 0
            ? fmt::format("at most {} more periods", extraPeriods)
            : fmt::format("mean gap {:.4f} %, worst {:.4f} %", 100 * sum / count, 100 * worst);
    fmt::print("{:<14} optimum on {} of {} ({:.1f} %), {}; {:.0f} s in all. Target: {}.\n",
               set.name, optimal, count, 100.0 * optimal / count, gaps, clockSeconds() - began,
               set.target);
    if (!misses.empty()) {
        fmt::print("{:<14} missed:{:.300}\n", "", misses);
    }
    std::fflush(stdout);
}

} // namespace
} // namespace tempora::bench

int main(int count, char** words) {
    if (count < 2) {
        fmt::print(stderr, "Usage: bench_public FOLDER [SET [STRIDE]]\n");
        return 2;
    }
    for (const tempora::bench::PublicSet& set : tempora::bench::publicSets(words[1])) {
        if (count < 3 || set.name.starts_with(words[2])) {
            tempora::bench::report(set, count > 3 ? std::max(1, std::stoi(words[3])) : 1);
        }
    }
}
