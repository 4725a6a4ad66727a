#include "core/model/job_values.h"

#include <algorithm>

namespace tempora {

JobValues::JobValues(std::span<const double> values) {
    if (values.empty()) {
        return;
    }
    least_ = most_ = values.front();
    for (const double value : values) {
        least_ = std::min(least_, value);
        most_ = std::max(most_, value);
    }
    if (least_ < most_) {
        values_ = values;
    }
}

JobId JobValues::oddOneOut() const {
    if (isConstant()) {
        return kNone;
    }
    const double usual = values_.size() > 2 && values_[1] == values_[2] ? values_[1] : values_[0];
    const auto odd = std::ranges::find_if(values_, [&](double value) { return value != usual; });
    return static_cast<JobId>(odd - values_.begin());
}

bool JobValues::operator==(const JobValues& other) const {
    return least_ == other.least_ && most_ == other.most_ &&
           (values_.data() == other.values_.data() || std::ranges::equal(values_, other.values_));
}

} // namespace tempora
