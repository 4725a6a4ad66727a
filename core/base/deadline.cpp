#include "core/base/deadline.h"

#include <algorithm>
#include <chrono>

namespace tempora {

double clockSeconds() {
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    return std::chrono::duration<double>(now).count();
}

Deadline::Deadline(double seconds, const std::atomic<bool>* stop)
    : end_(clockSeconds() + seconds), stop_(stop) {}

bool Deadline::reached() const {
    return stopped() || (end_ < kInfinity && clockSeconds() >= end_);
}

bool Deadline::stopped() const {
    return (stop_ != nullptr && stop_->load(std::memory_order_relaxed)) ||
           (outer_ != nullptr && outer_->stopped());
}

double Deadline::secondsLeft() const {
    return stopped() ? 0 : std::max(0.0, end_ - clockSeconds());
}

Deadline Deadline::within(double seconds) const {
    Deadline sooner = *this;
    sooner.end_ = std::min(end_, clockSeconds() + seconds);
    return sooner;
}

Deadline Deadline::until(const std::atomic<bool>& done) const {
    Deadline inner = *this;
    inner.stop_ = &done;
    inner.outer_ = this;
    return inner;
}

} // namespace tempora
