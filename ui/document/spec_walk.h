#pragma once

#include "core/model/spec.h"

#include <functional>

namespace tempora::ui {

/// Visits every value of the instance, and every formula that may name a job column.
void walkSpec(InstanceSpec& spec, const std::function<void(Value&)>& onValue,
              const std::function<void(std::string&)>& onFormula = {});

} // namespace tempora::ui
