#pragma once

#include "core/methods/method.h"
#include "core/model/spec.h"
#include "core/study/control.h"

namespace tempora {

inline constexpr int kMostSweepPoints = 250'000;

/// `steps` evenly spaced values of a number (see parameters.h), both ends included. For a whole
/// number they are rounded, and repeats are dropped.
struct SweepAxis {
    std::string path;
    double from = 0;
    double to = 1;
    int steps = 21;
};

/// Which rule has the lower value; Neither if none gives a schedule.
enum class BetterRule : std::uint8_t { Neither, Spt, Lpt, Tie };

struct SweepPoint {
    double x = 0;
    /// Only with a second axis.
    double y = 0;
    /// Absent where there is no schedule.
    std::optional<double> spt;
    std::optional<double> lpt;
    std::optional<double> best;
    /// Of `best`.
    Status status = Status::Unknown;
    /// Why the instance is invalid at this value; else empty.
    std::string error;
    /// Whether the rule reaches a proved optimum.
    bool sptOptimal = false;
    bool lptOptimal = false;
    /// Whether the best schedule at the previous x is worse than the best here. Ties change
    /// nothing.
    bool orderChanged = false;

    [[nodiscard]] BetterRule betterRule() const;
    /// As in a result's JSON, or "invalid".
    [[nodiscard]] std::string statusName() const;
};

struct Sweep {
    SweepAxis x;
    std::optional<SweepAxis> y;
    std::vector<double> xValues;
    std::vector<double> yValues;
    /// x runs fastest. After a stop, only those that were finished.
    std::vector<SweepPoint> points;
    bool complete = true;
};

/// Solves the instance at each value, or at each pair of values. Throws InputError for a bad axis,
/// or if the instance is invalid at every point.
Sweep sweep(const InstanceSpec& spec, const SweepAxis& x, const std::optional<SweepAxis>& y = {},
            const StudyControl& control = {});

/// The instance at one of the sweep's points.
InstanceSpec specAt(const InstanceSpec& spec, const Sweep& sweep, const SweepPoint& point);

} // namespace tempora
