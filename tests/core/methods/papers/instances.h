#pragma once

#include "core/base/random.h"
#include "core/model/instance.h"
#include "core/model/spec.h"

#include <span>
#include <string_view>

namespace tempora::test {

/// `model` with whole p from 0 up, and perhaps a start and a common speed.
InstanceSpec shiftedJobs(Random& random, int count, std::string_view model = "{}", int most = 20);

/// Makes the objective a `due_assignment` with small whole unit costs, 0 among them. `peak` gets a
/// date, and the others a free window.
void setDueObjective(Random& random, InstanceSpec& spec, Aggregate aggregate);

double valueInOrder(const Instance& instance, std::span<const JobId> order);
/// The least value of the order with any one job moved to the front.
double bestWithAJobFirst(const Instance& instance, const std::vector<JobId>& order);

/// The method must prove this optimum.
void expectProves(std::string_view method, const InstanceSpec& spec, double optimum);

} // namespace tempora::test
