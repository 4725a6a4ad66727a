#pragma once

#include "core/methods/papers/certificate.h"
#include "core/solver/comparison.h"

namespace tempora {

/// No certificate is worth a longer wait. Past it, a hard case comes out Undecided.
inline constexpr double kCertificateSeconds = 0.5;

/// `certify` for any schedule of a comparison's instance. Nothing also where regret is measured
/// against optima that are not proved.
std::optional<OrderCertificate> certificateFor(const Comparison& comparison,
                                               const Schedule& schedule);

} // namespace tempora
