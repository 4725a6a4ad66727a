#pragma once

#include "core/base/random.h"
#include "core/model/spec.h"

/// Random precedence of a known kind, for tests and benchmarks.
namespace tempora::test {

using Arcs = std::vector<std::pair<int, int>>;

/// A series-parallel order of the items 0 … count − 1 with at most about two arcs for each, none of
/// which others imply.
inline Arcs seriesParallelArcs(Random& random, int count) {
    struct Part {
        std::vector<int> sources;
        std::vector<int> sinks;
    };
    std::vector<Part> parts;
    parts.reserve(count);
    for (int item = 0; item < count; ++item) {
        parts.push_back({{item}, {item}});
    }
    const auto take = [&] {
        std::swap(parts[random.below(static_cast<int>(parts.size()))], parts.back());
        Part part = std::move(parts.back());
        parts.pop_back();
        return part;
    };
    Arcs arcs;
    while (parts.size() > 1) {
        Part first = take();
        Part second = take();
        if (random.chance(0.6) && first.sinks.size() * second.sources.size() <= 12) {
            for (const int before : first.sinks) {
                for (const int after : second.sources) {
                    arcs.emplace_back(before, after);
                }
            }
            first.sinks = std::move(second.sinks);
        } else {
            first.sources.insert(first.sources.end(), second.sources.begin(), second.sources.end());
            first.sinks.insert(first.sinks.end(), second.sinks.begin(), second.sinks.end());
        }
        parts.push_back(std::move(first));
    }
    return arcs;
}

inline void addArcs(InstanceSpec& spec, const Arcs& arcs) {
    for (const auto& [before, after] : arcs) {
        spec.precedence.emplace_back(spec.jobs.name(before), spec.jobs.name(after));
    }
}

/// With two jobs or more, it has at least one arc.
inline void addSeriesParallel(Random& random, InstanceSpec& spec) {
    while (spec.precedence.empty() && spec.jobs.size() > 1) {
        addArcs(spec, seriesParallelArcs(random, spec.jobs.size()));
    }
}

} // namespace tempora::test
