#pragma once

#include "core/model/instance.h"
#include "core/search/exact/boxes/affine.h"

#include <functional>
#include <optional>

namespace tempora::exact {

/// Where a step runs, in terms of the state before it.
struct BoxPlacement {
    Affine start;
    Affine work;
    Affine end;
};

/// Thrown where times cannot be enclosed: they overflow, or a step meets too many downtimes.
struct Unbounded {};

/// Holds every way in which downtime can pause or put off the step so that it ends in one of the
/// `spans`: after that many downtimes. Nothing if there is none. `workFrom` gives the step's length
/// from another start.
std::optional<BoxPlacement> fitAround(const Downtime& downtime, bool resumable, Range spans,
                                      BoxPlacement placed,
                                      const std::function<Affine(const Affine&)>& workFrom);

} // namespace tempora::exact
