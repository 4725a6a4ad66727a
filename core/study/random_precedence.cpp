#include "core/study/random_precedence.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace tempora::study {
namespace {

using Arcs = std::vector<std::pair<int, int>>;

/// A part of the order, by the jobs that have no predecessor in it and those with no successor.
struct Part {
    std::vector<int> sources;
    std::vector<int> sinks;
};

/// Each side gets at least a quarter of the jobs, so the recursion is shallow.
Part seriesParallel(Random& random, int first, int count, Arcs& arcs) {
    if (count == 1) {
        return {{first}, {first}};
    }
    const int margin = std::max(1, count / 4);
    const int split = random.between(margin, count - margin);
    Part left = seriesParallel(random, first, split, arcs);
    const Part right = seriesParallel(random, first + split, count - split, arcs);
    if (random.chance(0.5) && left.sinks.size() * right.sources.size() <= 12) {
        for (const int before : left.sinks) {
            for (const int after : right.sources) {
                arcs.emplace_back(before, after);
            }
        }
        left.sinks = right.sinks;
    } else {
        left.sources.insert(left.sources.end(), right.sources.begin(), right.sources.end());
        left.sinks.insert(left.sinks.end(), right.sinks.begin(), right.sinks.end());
    }
    return left;
}

} // namespace

PrecedenceShape precedenceShapeOf(const InstanceSpec& model) {
    std::set<std::string_view> before;
    std::set<std::string_view> after;
    for (const auto& arc : model.precedence) {
        before.insert(arc.first);
        after.insert(arc.second);
    }
    const std::size_t arcs = model.precedence.size();
    if (arcs == 0) {
        return PrecedenceShape::None;
    }
    if (before.size() == arcs && after.size() == arcs) {
        return PrecedenceShape::Chains;
    }
    return before.size() == arcs || after.size() == arcs ? PrecedenceShape::Tree
                                                         : PrecedenceShape::SeriesParallel;
}

std::vector<std::pair<int, int>> randomArcs(Random& random, int jobs, PrecedenceShape shape) {
    Arcs arcs;
    if (shape == PrecedenceShape::None || jobs < 2) {
        return arcs;
    }
    if (shape == PrecedenceShape::SeriesParallel) {
        seriesParallel(random, 0, jobs, arcs);
    }
    for (int job = 1; job < jobs; ++job) {
        if (shape == PrecedenceShape::Chains && (job == 1 || random.chance(0.65))) {
            arcs.emplace_back(job - 1, job);
        } else if (shape == PrecedenceShape::Tree) {
            arcs.emplace_back(random.below(job), job);
        } else if (shape == PrecedenceShape::Any) {
            for (int left = random.below(3); left > 0; --left) {
                arcs.emplace_back(random.below(job), job);
            }
        }
    }
    // The file order should not give a feasible order away.
    std::vector<int> labels(jobs);
    std::iota(labels.begin(), labels.end(), 0);
    random.shuffle(labels);
    for (auto& arc : arcs) {
        arc = {labels[arc.first], labels[arc.second]};
    }
    std::ranges::sort(arcs);
    arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
    return arcs;
}

} // namespace tempora::study
