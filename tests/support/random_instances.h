#pragma once

#include "core/base/random.h"
#include "core/model/spec.h"

#include <string_view>

namespace tempora::test {

/// `model` is an instance's JSON without its "jobs"; the jobs get whole p in [least, most].
InstanceSpec randomJobs(Random& random, int count, std::string_view model = "{}", int least = 1,
                        int most = 20);
void addWholeColumn(Random& random, InstanceSpec& spec, std::string_view name, int least, int most);
void addRealColumn(Random& random, InstanceSpec& spec, std::string_view name, double least,
                   double most);
/// Gives each job its own whole p on each machine.
void makeUnrelated(Random& random, InstanceSpec& spec, int least = 1, int most = 20);
/// Adds about this many arcs, along a random order of the jobs.
void addRandomArcs(Random& random, InstanceSpec& spec, int count);

/// A random combination of everything in the model but `free_start`.
InstanceSpec randomMix(Random& random, int jobs);

} // namespace tempora::test
