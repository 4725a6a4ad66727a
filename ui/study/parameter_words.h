#pragma once

#include "core/study/parameters.h"

#include <QString>

namespace tempora::ui {

/// The numbers to offer for a sweep, those most worth varying first.
std::vector<NumberSlot> sweepableNumbers(const InstanceSpec& spec);

/// Such as "Power of the position" or "Oak: normal time".
QString parameterName(const InstanceSpec& spec, const std::string& path);

/// A range around the present value, fit for a first look.
std::pair<double, double> usualRange(const NumberSlot& slot);

} // namespace tempora::ui
