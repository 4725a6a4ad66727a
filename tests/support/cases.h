#pragma once

#include "core/model/instance.h"
#include "core/model/spec.h"

#include <string>
#include <string_view>
#include <vector>

namespace tempora::test {

Instance fromJson(std::string_view json);

/// The names, without ".json", of the files in tests/cases that begin with `prefix`.
std::vector<std::string> caseNames(std::string_view prefix = {});
InstanceSpec caseSpec(const std::string& name);
/// The optimum in the case's notes, found by an independent enumeration.
double notedOptimum(const std::string& name);

} // namespace tempora::test
