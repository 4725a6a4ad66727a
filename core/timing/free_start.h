#pragma once

#include "core/model/instance.h"

#include <functional>
#include <optional>

namespace tempora {

/// Whether the best free start of every order is found exactly: one machine, no release, downtime
/// or activity, and actual times affine in t. Elsewhere no search with `free_start` is a proof.
bool freeStartIsExact(const Instance& instance);

/// The best start for this order, where `freeStartIsExact`; nothing if no start is feasible.
std::optional<Time> exactBestStart(const Instance& instance, const Sequence& jobs);

/// A good start for any schedule, by sampling and refining; `valueAt` is infinite where infeasible.
Time sampledBestStart(const Instance& instance, const std::function<double(Time)>& valueAt);

} // namespace tempora
