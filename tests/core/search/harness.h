#pragma once

#include "core/base/random.h"
#include "core/model/spec.h"
#include "core/search/exact/prover.h"

#include <functional>

namespace tempora::test {

using Generator = std::function<InstanceSpec(Random&)>;

/// Calls `check` on seeded instances until one fails, and prints that one. `--gtest_random_seed`
/// picks other seeds.
void forSeeded(int count, const Generator& generate,
               const std::function<void(const Analysis&)>& check);

/// By enumeration.
struct Truth {
    double optimum = kInfinity;
    /// The best schedule that is not optimal: the cutoff under which pruning cuts closest.
    std::optional<Schedule> runnerUp;
};
Truth truthOf(const Instance& instance);

/// An incumbent with all that it refers to.
struct Arena {
    explicit Arena(const Analysis& analysis, const std::optional<Schedule>& start = {});

    Options options;
    Context context{options};
    Incumbent incumbent;
};

/// The value that the prover proves, or infinity for no schedule.
double provedValue(const Analysis& analysis, const std::optional<Schedule>& start = {},
                   exact::Pruning pruning = {}, int threads = 1);

void expectSameValue(double found, double optimum);

/// Mixes of one kind.
InstanceSpec oneMachineMix(Random& random, int jobs);
InstanceSpec dueWindowMix(Random& random, int jobs);

} // namespace tempora::test
