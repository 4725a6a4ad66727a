#pragma once

#include "core/model/ids.h"

#include <span>
#include <vector>

namespace tempora {

/// A job or an activity in a machine's sequence.
class Step {
public:
    constexpr Step() = default;
    static constexpr Step job(JobId job) { return Step(job); }
    static constexpr Step activity(ActivityId activity) { return Step(-1 - activity); }

    [[nodiscard]] constexpr bool isJob() const { return code_ >= 0; }
    [[nodiscard]] constexpr bool isActivity() const { return code_ < 0; }
    /// The JobId or the ActivityId.
    [[nodiscard]] constexpr int id() const { return code_ >= 0 ? code_ : -1 - code_; }

    bool operator==(const Step&) const = default;

private:
    explicit constexpr Step(int code) : code_(code) {}
    int code_ = 0;
};

using Sequence = std::vector<Step>;

/// What runs where, in what order; times, the due window and a free start follow from it.
/// There is a sequence for each machine, but only one in a flow shop. Jobs left out are rejected.
struct Schedule {
    std::vector<Sequence> machines;

    /// For one machine or a flow shop.
    static Schedule inOrder(std::span<const JobId> jobs);
    static Schedule onMachines(std::span<const std::vector<JobId>> jobs);
    /// The jobs, machine after machine.
    [[nodiscard]] std::vector<JobId> jobs() const;

    bool operator==(const Schedule&) const = default;
};

} // namespace tempora
