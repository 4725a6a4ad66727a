#pragma once

#include "core/solver/result.h"

namespace tempora {

/// Times the outcome's schedule, and keeps of its claims those that still stand.
Result settle(const Instance& instance, Outcome outcome, std::string_view method);

/// The sentences on running time and source that `runMethod` adds, with a space before them.
std::string sourceNote(const Method& method);

/// Runs the method and settles its outcome, adding its source to the explanation.
Result runMethod(const Method& method, const Analysis& analysis, const Context& context);

/// Draws what follows from the value, the bound and the ratio: a result that meets its bound is
/// optimal, and a ratio gives a bound.
void reconcile(Result& result);

} // namespace tempora
