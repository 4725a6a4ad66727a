#pragma once

#include "core/model/effect.h"
#include "core/model/ids.h"

#include <string>
#include <vector>

namespace tempora {

struct Period {
    Time from = 0;
    Time to = 0;

    bool operator==(const Period&) const = default;
};

struct Downtime {
    /// In order of time; empty if the downtime is periodic.
    std::vector<Period> periods;
    /// Positive if the downtime is periodic.
    Time work = 0;
    Time rest = 0;
    bool resumable = false;

    explicit operator bool() const { return isPeriodic() || !periods.empty(); }
    [[nodiscard]] bool isPeriodic() const { return work > 0; }
    /// The periods that meet [from, to], but no more than `most`.
    [[nodiscard]] std::vector<Period> between(Time from, Time to, int most = 100'000) const;
    bool operator==(const Downtime&) const = default;
};

struct Machine {
    std::string name;
    double speed = 1;
    /// Each job's `p` here, not yet divided by the speed.
    JobValues p;
    /// Its own or the instance's; never null.
    const Effect* effect = nullptr;
    Downtime downtime;
    /// kUnlimited also where the capacity is no less than the number of jobs.
    int capacity = kUnlimited;

    /// p over the speed: the job's time here before any effect.
    [[nodiscard]] Time baseTime(JobId job) const { return p[job] / speed; }
};

} // namespace tempora
