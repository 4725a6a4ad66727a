#include "ui/gantt/navigation.h"

#include "core/timing/timetable.h"
#include "ui/gantt/scene.h"

#include <algorithm>

namespace tempora::ui::gantt {
namespace {

/// The rows of all charts as one list.
class Rows {
public:
    explicit Rows(const GanttScene& scene)
        : scene_(scene), perChart_(scene.instance().machineCount() + 1) {}

    [[nodiscard]] int count() const { return scene_.chartCount() * perChart_; }

    [[nodiscard]] int length(int row) const {
        const GanttChart& chart = scene_.chart(row / perChart_);
        if (!chart.timetable || (isTray(row) && chart.partial)) {
            return 0;
        }
        return static_cast<int>(isTray(row) ? chart.timetable->rejected.size() : bars(row).size());
    }

    [[nodiscard]] Spot spot(int row, int place) const {
        const int chart = row / perChart_;
        place = std::clamp(place, 0, length(row) - 1);
        if (isTray(row)) {
            return {.chart = chart, .rejected = scene_.chart(chart).timetable->rejected[place]};
        }
        return {chart, row % perChart_, place};
    }

    [[nodiscard]] int rowOf(const Spot& spot) const {
        return spot.chart * perChart_ + (spot.isBar() ? spot.machine : perChart_ - 1);
    }

    [[nodiscard]] int placeOf(const Spot& spot) const {
        const std::vector<JobId>& rejected = scene_.chart(spot.chart).timetable->rejected;
        return spot.isBar() ? spot.index
                            : static_cast<int>(std::ranges::find(rejected, spot.rejected) -
                                               rejected.begin());
    }

    /// In the next row that has anything, what runs at the same time.
    [[nodiscard]] Spot neighbour(const Spot& from, int direction) const {
        for (int row = rowOf(from) + direction; row >= 0 && row < count(); row += direction) {
            if (length(row) == 0) {
                continue;
            }
            if (isTray(row) || !from.isBar()) {
                return spot(row, 0);
            }
            const TimedStep& timed = stepAt(scene_, from);
            const auto bar = std::ranges::lower_bound(bars(row), (timed.start + timed.end) / 2, {},
                                                      &TimedStep::end);
            return spot(row, static_cast<int>(bar - bars(row).begin()));
        }
        return from;
    }

private:
    [[nodiscard]] bool isTray(int row) const { return row % perChart_ == perChart_ - 1; }
    [[nodiscard]] const std::vector<TimedStep>& bars(int row) const {
        return scene_.chart(row / perChart_).timetable->machines[row % perChart_];
    }

    const GanttScene& scene_;
    int perChart_;
};

} // namespace

std::optional<Spot> spotAfter(const GanttScene& scene, const Spot& from, Qt::Key key) {
    if (key < Qt::Key_Home || key > Qt::Key_Down) {
        return std::nullopt;
    }
    if (!holds(scene, from)) {
        return numberedSpot(scene, 0);
    }
    const Rows rows(scene);
    const int row = rows.rowOf(from);
    switch (key) {
    case Qt::Key_Home:
        return rows.spot(row, 0);
    case Qt::Key_End:
        return rows.spot(row, rows.length(row));
    case Qt::Key_Left:
        return rows.spot(row, rows.placeOf(from) - 1);
    case Qt::Key_Right:
        return rows.spot(row, rows.placeOf(from) + 1);
    default:
        return rows.neighbour(from, key == Qt::Key_Up ? -1 : 1);
    }
}

int spotCount(const GanttScene& scene) {
    const Rows rows(scene);
    int count = 0;
    for (int row = 0; row < rows.count(); ++row) {
        count += rows.length(row);
    }
    return count;
}

Spot numberedSpot(const GanttScene& scene, int number) {
    const Rows rows(scene);
    for (int row = 0; row < rows.count() && number >= 0; number -= rows.length(row++)) {
        if (number < rows.length(row)) {
            return rows.spot(row, number);
        }
    }
    return {};
}

int numberOf(const GanttScene& scene, const Spot& spot) {
    const Rows rows(scene);
    int number = rows.placeOf(spot);
    for (int row = 0; row < rows.rowOf(spot); ++row) {
        number += rows.length(row);
    }
    return number;
}

} // namespace tempora::ui::gantt
