#pragma once

#include "core/solver/result.h"

namespace tempora {

/// The best result that the deadline allows: by an exact theorem if one fits, else by an FPTAS or a
/// ratio rule, and then by search. Search goes on from `previous`, unless that is null.
Result dispatch(const Analysis& analysis, const Context& context, const Result* previous);

} // namespace tempora
