#pragma once

#include "core/model/instance.h"

#include <algorithm>
#include <span>

namespace tempora {

/// Timing is a chain of steps that each wait for the last, so in a large instance every job's
/// numbers would come from memory one at a time. Called before each step, this now and then reads
/// those of the next few jobs in a loop whose loads overlap, and leaves them in the cache.
inline void readAhead(const Instance& instance, std::span<const Machine> route,
                      std::span<const Step> sequence, std::size_t next,
                      std::span<const Time> completion) {
    constexpr int kFitsInCache = 30'000;
    constexpr std::size_t kBatch = 128;
    if (next % kBatch != 0 || instance.jobCount() <= kFitsInCache) {
        return;
    }
    const std::span<const Step> batch =
        sequence.subspan(next, std::min(kBatch, sequence.size() - next));
    double sum = 0;
    const auto read = [&](const JobValues& values) {
        for (const Step step : values.isConstant() ? batch.first(0) : batch) {
            sum += step.isJob() ? values[step.id()] : 0;
        }
    };
    read(instance.release());
    const Precedence& precedence = instance.precedence();
    for (const Step step : batch) {
        sum += step.isJob() ? completion[step.id()] + precedence.predecessors(step.id()).size() : 0;
    }
    // A loop for each level, since a load that waits for another overlaps with little.
    for (const Step step : precedence.empty() ? batch.first(0) : batch) {
        if (step.isJob() && !precedence.predecessors(step.id()).empty()) {
            sum += completion[precedence.predecessors(step.id()).front()] +
                   completion[precedence.predecessors(step.id()).back()];
        }
    }
    for (const Machine& machine : route) {
        const Effect& effect = *machine.effect;
        for (const JobValues* values :
             {&machine.p, &effect.position.parameter, &effect.added.rate, &effect.scaled.rate,
              &effect.cumulative.rate, &effect.cumulativeOf, &effect.factor}) {
            read(*values);
        }
        std::ranges::for_each(effect.position.formula.columns(), read);
    }
    [[maybe_unused]] const volatile double kept = sum;
}

} // namespace tempora
