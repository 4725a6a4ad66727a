#include "core/search/exact/boxes/box_downtime.h"

namespace tempora::exact {
namespace {

constexpr int kMostDowntimes = 100;

void include(std::optional<BoxPlacement>& all, const BoxPlacement& one) {
    all = all ? BoxPlacement{eitherOf(all->start, one.start), eitherOf(all->work, one.work),
                             eitherOf(all->end, one.end)}
              : one;
}

/// The downtimes in order, from one that is not after the first to end later than `time`.
class Periods {
public:
    Periods(const Downtime& downtime, Time time) : downtime_(downtime) {
        const auto isOver = [&](const Period& period) { return !exceeds(period.to, time); };
        next_ = downtime.isPeriodic()
                    ? std::max(0.0, std::floor(time / (downtime.work + downtime.rest)) - 1)
                    : static_cast<double>(std::ranges::partition_point(downtime.periods, isOver) -
                                          downtime.periods.begin());
    }

    [[nodiscard]] double passed() const { return next_; }
    Period take() {
        const double index = next_++;
        if (downtime_.isPeriodic()) {
            const Time cycle = downtime_.work + downtime_.rest;
            return {index * cycle + downtime_.work, (index + 1) * cycle};
        }
        const auto place = static_cast<std::size_t>(index);
        return place < downtime_.periods.size() ? downtime_.periods[place]
                                                : Period{kInfinity, kInfinity};
    }

private:
    const Downtime& downtime_;
    double next_;
};

} // namespace

std::optional<BoxPlacement> fitAround(const Downtime& downtime, bool resumable, Range spans,
                                      BoxPlacement placed,
                                      const std::function<Affine(const Affine&)>& workFrom) {
    const Range first = placed.start.range;
    Periods periods(downtime, first.least);
    std::optional<BoxPlacement> over;
    for (int met = 0; met < kMostDowntimes; ++met) {
        const double span = periods.passed();
        if (span > spans.most) {
            return over;
        }
        const Period down = periods.take();
        if (!exceeds(down.to, first.least)) {
            continue;
        }
        const Time leeway = 2 * kTolerance * (1 + down.to);
        if (span >= spans.least && !exceeds(placed.end.range.least, down.from)) {
            BoxPlacement before = placed;
            before.end.confine({-kInfinity, down.from + leeway});
            include(over, before);
        }
        // The states whose step is not over when this downtime begins.
        std::optional<BoxPlacement> going;
        if (!exceeds(down.to, first.most)) {
            going = placed;
            going->start.confine({down.to - leeway, kInfinity});
            going->end.confine({down.to - leeway, kInfinity});
        }
        const bool hit = exceeds(placed.end.range.most, down.from);
        if (hit && resumable && exceeds(down.from, placed.start.range.least)) {
            BoxPlacement paused = placed;
            paused.end.confine({down.from, kInfinity});
            paused.end.shift(down.to - down.from);
            include(going, paused);
        }
        if (hit && !(resumable && exceeds(down.from, placed.start.range.most))) {
            BoxPlacement later{.start = Affine::constant(down.to)};
            later.end = later.work = workFrom(later.start);
            later.end.shift(down.to);
            include(going, later);
        }
        if (!going) {
            return over;
        }
        placed = *going;
    }
    throw Unbounded{};
}

} // namespace tempora::exact
