#include "core/solver/certificates.h"

#include "core/methods/papers/lawler.h"

namespace tempora {

std::optional<OrderCertificate> certificateFor(const Comparison& comparison,
                                               const Schedule& schedule) {
    if (papers::isRegret(comparison.instance()) && comparison.best().status != Status::Optimal) {
        return std::nullopt;
    }
    return certify(comparison.solver.analysis(), schedule, Deadline(kCertificateSeconds));
}

} // namespace tempora
