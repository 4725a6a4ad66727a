#pragma once

#include "core/base/random.h"
#include "core/model/spec.h"
#include "core/solver/result.h"

#include <functional>
#include <string_view>

namespace tempora::test {

/// Fails the test unless all that the result claims (status, ratio, bound) is true of this optimum.
void expectTrueClaims(const Result& result, double optimum);

/// Runs the method; throws InputError if it does not apply.
Result solveBy(std::string_view method, const InstanceSpec& spec, const Options& options = {});

/// On `count` seeded instances the method must apply and claim only the truth, with its steps
/// recorded on every other one; an exact one must prove the optimum on at least `provedShare`.
void expectMatchesEnumeration(std::string_view method,
                              const std::function<InstanceSpec(Random&)>& generate, int count = 60,
                              double provedShare = 1, const Options& options = {});

/// The method must not apply, for a reason that holds these words.
void expectRefuses(std::string_view method, const InstanceSpec& spec, std::string_view words);

} // namespace tempora::test
