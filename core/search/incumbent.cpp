#include "core/search/incumbent.h"

#include "core/base/proof.h"
#include "core/timing/evaluator.h"

#include <algorithm>

namespace tempora {

Incumbent::Incumbent(const Instance& instance, const Context& context)
    : instance_(instance), context_(context) {}

std::optional<Schedule> Incumbent::schedule() const {
    const std::scoped_lock lock(mutex_);
    return schedule_;
}

bool Incumbent::offer(const Schedule& schedule) {
    const double offered = Evaluator(instance_).value(schedule);
    const std::scoped_lock lock(mutex_);
    if (!(offered < value())) {
        return false;
    }
    schedule_ = schedule;
    value_ = offered;
    context_.report({.schedule = &schedule, .value = offered});
    checkProved();
    return true;
}

void Incumbent::raiseBound(double bound) {
    const std::scoped_lock lock(mutex_);
    bound = std::min(bound, value());
    if (!(bound > bound_)) {
        return;
    }
    bound_ = bound;
    if (bound < kInfinity) {
        context_.report({.bound = bound});
    }
    checkProved();
}

void Incumbent::checkProved() {
    bound_ = std::min(bound(), value());
    if (bound() == kInfinity || (value() < kInfinity && meets(value(), bound()))) {
        proved_ = true;
    }
}

} // namespace tempora
