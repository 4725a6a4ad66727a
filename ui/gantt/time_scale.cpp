#include "ui/gantt/time_scale.h"

#include <algorithm>
#include <cmath>

namespace tempora::ui::gantt {
namespace {

Time roundStep(Time least) {
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (multiple * decade >= least) {
            return multiple * decade;
        }
    }
    return 10 * decade;
}

QString tickLabel(Time time, Time step, Time largest) {
    const int stepExponent = static_cast<int>(std::floor(std::log10(step) + 1e-9));
    if (time == 0) {
        return QStringLiteral("0");
    }
    if (largest < 1e10 && largest > 1e-4) {
        return QString::number(time, 'f', std::max(0, -stepExponent));
    }
    const int digits = static_cast<int>(std::floor(std::log10(largest))) - stepExponent + 1;
    return QString::number(time, 'g', std::max(1, digits));
}

} // namespace

TimeRange TimeRange::within(TimeRange limits) const {
    if (length() >= limits.length() * (1 - 1e-9)) {
        return limits;
    }
    return shifted(std::max(0.0, limits.from - from) + std::min(0.0, limits.to - to));
}

TimeRange TimeRange::zoomed(double factor, Time anchor) const {
    const Time shortest = std::max(std::abs(to) * 1e-10, 1e-200);
    factor = std::min(factor, std::max(1.0, length() / shortest));
    return {anchor - (anchor - from) / factor, anchor + (to - anchor) / factor};
}

double TimeScale::clampedX(Time time) const {
    return x(std::clamp(time, range.from, range.to));
}

std::vector<Tick> TimeScale::ticks(double spacing) const {
    const Time step = roundStep(range.length() / width * spacing);
    std::vector<Tick> result;
    if (!(step > 0) || !std::isfinite(step)) {
        return result;
    }
    const double first = std::ceil(range.from / step - 1e-9);
    const int most = static_cast<int>(width / spacing) + 1;
    for (int i = 0; i <= most && first + i <= range.to / step + 1e-9; ++i) {
        const Time time = (first + i) * step;
        result.push_back({time, tickLabel(time, step, range.to)});
    }
    return result;
}

} // namespace tempora::ui::gantt
