#pragma once

#include "core/methods/groups/slots/slot_pricer.h"
#include "core/methods/method.h"

namespace tempora::groups {

Effort selectionEffort(const Analysis& analysis, const Options& options, Placer placer);

/// Prices every selection that may be the best. With `length`, only those of so many activities.
Outcome searchSelections(const Analysis& analysis, const Context& context, Placer placer,
                         std::optional<int> length = {});

} // namespace tempora::groups
