#pragma once

#include "core/model/ids.h"

#include <bit>
#include <cstdint>

namespace tempora::exact {

/// A bit for each job.
using JobSet = std::uint64_t;
inline constexpr int kMostJobsInSet = 64;

constexpr JobSet only(JobId job) {
    return JobSet{1} << static_cast<unsigned>(job);
}
constexpr JobSet firstJobs(int count) {
    return count >= kMostJobsInSet ? ~JobSet{0} : only(count) - 1;
}
constexpr bool holds(JobSet set, JobId job) {
    return (set & only(job)) != 0;
}

/// For a loop over a set's jobs, in rising order.
class JobsOf {
public:
    constexpr explicit JobsOf(JobSet set) : set_(set) {}

    [[nodiscard]] constexpr JobsOf begin() const { return *this; }
    [[nodiscard]] static constexpr JobsOf end() { return JobsOf(0); }
    constexpr JobId operator*() const { return std::countr_zero(set_); }
    constexpr void operator++() { set_ &= set_ - 1; }
    bool operator==(const JobsOf&) const = default;

private:
    JobSet set_;
};

} // namespace tempora::exact
