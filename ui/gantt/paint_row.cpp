#include "ui/gantt/chart_facts.h"
#include "ui/gantt/painting.h"
#include "ui/gantt/scene.h"
#include "ui/gantt/symbols.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>

#include <algorithm>

namespace tempora::ui::gantt {
namespace {

/// In a fuller row, flags would hide more than they tell.
constexpr std::size_t kMostBarsWithFlags = 40;

class RowPainter {
    Q_DECLARE_TR_FUNCTIONS(RowPainter)

public:
    RowPainter(Canvas& canvas, const Frame& frame, int chart, MachineId machine)
        : canvas_(canvas), frame_(frame), scale_(frame.scale), instance_(frame.scene.instance()),
          facts_(frame.scene.facts(chart)),
          row_(frame.scene.chart(chart).timetable->machines[machine]), chart_(chart),
          machine_(machine), thin_(frame.layout.rowHeight < 10), column_(thin_ ? 12 : 2) {}

    void paint() {
        paintDowntime();
        if (isGliding(frame_, chart_)) {
            return;
        }
        if (!thin_) {
            paintWindows();
            paintLostTime();
            paintGroups();
        }
        paintJobs();
        forActivitiesInView(thin_ ? column_ : 6, [&](int index) {
            painted_.push_back(paintBar(canvas_, frame_, chart_, machine_, row_[index]));
        });
        if (!thin_ && painted_.size() <= kMostBarsWithFlags && !merges_) {
            paintFlags(canvas_, frame_, painted_);
        }
    }

private:
    [[nodiscard]] QRectF box(Time from, Time to) const {
        return frame_.barBox(chart_, machine_, from, to);
    }

    [[nodiscard]] QRectF fullHeight(Period period) const {
        QRectF result = frame_.layout.row(chart_, machine_);
        result.setLeft(scale_.clampedX(period.from));
        result.setRight(scale_.clampedX(period.to));
        return result;
    }

    /// Passes over those that end within `spacing` of the start of the last one visited.
    template <class Visit> void forActivitiesInView(double spacing, Visit visit) const {
        const std::vector<int>& places = facts_.activities[machine_];
        const auto end = [&](int index) { return row_[index].end; };
        auto place = std::ranges::lower_bound(places, scale_.range.from, {}, end);
        while (place != places.end() && row_[*place].start <= scale_.range.to) {
            visit(*place);
            const Time next = scale_.time(scale_.x(row_[*place].start) + spacing);
            place = std::ranges::lower_bound(place + 1, places.end(), next, {}, end);
        }
    }

    void paintDowntime() {
        const Downtime& downtime = instance_.machine(machine_).downtime;
        if (!downtime) {
            return;
        }
        const int most = static_cast<int>(scale_.width / (2 * column_));
        const auto periods = downtime.between(scale_.range.from, scale_.range.to, most);
        if (std::ssize(periods) >= most) {
            // Too many to tell apart.
            canvas_.fill(fullHeight({periods.front().from, scale_.range.to}),
                         translucent(frame_.theme.downtime, 0.2), 0);
            return;
        }
        for (const Period period : periods) {
            symbols::downtime(canvas_, fullHeight(period), frame_.theme);
        }
    }

    void paintWindows() {
        if (!facts_.hasWindows) {
            return;
        }
        forActivitiesInView(24, [&](int index) {
            auto window = windowOf(instance_, row_, index);
            if (!window) {
                return;
            }
            QRectF shown = fullHeight(*window);
            shown.setBottom(box(0, 0).bottom() + 2);
            symbols::activityWindow(canvas_, shown.adjusted(0, 1, 0, 0), frame_.theme);
        });
    }

    void paintLostTime() {
        if (facts_.lost.empty()) {
            return;
        }
        const std::vector<Period>& lost = facts_.lost[machine_];
        auto period = std::ranges::lower_bound(lost, scale_.range.from, {}, &Period::to);
        while (period != lost.end() && period->from <= scale_.range.to) {
            const QRectF shown = box(period->from, period->to);
            symbols::lostTime(canvas_, shown, frame_.theme);
            if (shown.width() >= 10 && shown.height() >= 14) {
                const QString length = QString::number(period->to - period->from, 'g', 3);
                if (textWidth(length, kSmallType) <= shown.width() - 3) {
                    canvas_.text(shown.center(), Anchor::Centre, length, kSmallType,
                                 frame_.theme.bad);
                }
            }
            period = std::ranges::lower_bound(period + 1, lost.end(),
                                              scale_.time(shown.right() + 2), {}, &Period::to);
        }
    }

    /// A bracket under the jobs between two activities.
    void paintGroups() {
        const std::vector<int>& places = facts_.activities[machine_];
        if (places.empty() || frame_.layout.footroom < 6) {
            return;
        }
        const auto paintEndingAt = [&](int index) {
            const auto group = std::ranges::lower_bound(places, index) - places.begin();
            paintGroup(static_cast<int>(group), group == 0 ? 0 : places[group - 1] + 1, index);
        };
        forActivitiesInView(8, paintEndingAt);
        const auto beyond = std::ranges::upper_bound(places, scale_.range.to, {},
                                                     [&](int index) { return row_[index].start; });
        paintEndingAt(beyond != places.end() ? *beyond : static_cast<int>(row_.size()));
    }

    void paintGroup(int group, int first, int after) {
        if (first == after) {
            return;
        }
        const QRectF jobs = box(row_[first].start, row_[after - 1].end).adjusted(1.5, 0, -1.5, 0);
        if (jobs.width() < 6) {
            return;
        }
        const bool labelled = frame_.layout.footroom >= 12;
        const double top = jobs.bottom() + (labelled ? 3 : 1.5);
        const double y = jobs.bottom() + (labelled ? 8 : 4);
        const QString label = tr("group %1").arg(group + 1);
        const double width = textWidth(label, kSmallType);
        const double opening = labelled && width + 16 <= jobs.width() ? width / 2 + 4 : 0;
        const Stroke stroke{mixed(frame_.theme.lane, frame_.theme.mutedText, 0.65)};
        const double middle = jobs.center().x();
        for (const auto& [edge, inner] : {std::pair(jobs.left(), middle - opening),
                                          std::pair(jobs.right(), middle + opening)}) {
            canvas_.line({edge, top}, {edge, y}, stroke);
            canvas_.line({edge, y}, {inner, y}, stroke);
        }
        if (opening > 0) {
            canvas_.text({middle, y - 0.5}, Anchor::Centre, label, kSmallType,
                         frame_.theme.mutedText);
        }
    }

    /// Bars that share a column merge, and bisection finds the next column, so the work is bounded
    /// by the width of the view.
    void paintJobs() {
        auto step = std::ranges::lower_bound(row_, scale_.range.from, {}, &TimedStep::end);
        while (step != row_.end() && step->start <= scale_.range.to) {
            paintIdleTimeBefore(step);
            const Time columnEnd = scale_.time(scale_.x(step->start) + column_);
            auto after = step + 1;
            if (after != row_.end() && after->end <= columnEnd) {
                after = std::ranges::upper_bound(after, row_.end(), columnEnd, {}, &TimedStep::end);
            }
            const bool crowded =
                after - step >= 3 || (after - step == 2 && (thin_ || !profile_.empty()));
            if (crowded && (thin_ || row_.size() > kMostBarsWithFlags)) {
                merges_ = true;
                merge({step, after});
                step = after;
                continue;
            }
            finishMerged();
            if (step->step.isJob()) {
                painted_.push_back(paintBar(canvas_, frame_, chart_, machine_, *step));
            }
            ++step;
        }
        finishMerged();
    }

    void paintIdleTimeBefore(std::vector<TimedStep>::const_iterator step) {
        if (thin_ || step == row_.begin() || box((step - 1)->end, step->start).width() < 6) {
            return;
        }
        // What is lost or down has its own mark, and comes last in a gap.
        Period idle{(step - 1)->end, step->start};
        if (!facts_.lost.empty()) {
            const std::vector<Period>& lost = facts_.lost[machine_];
            const auto next = std::ranges::upper_bound(lost, idle.from, {}, &Period::to);
            idle.to = next != lost.end() ? std::min(idle.to, next->from) : idle.to;
        }
        for (const Period piece : workingPieces(instance_.machine(machine_), idle)) {
            if (const QRectF shown = box(piece.from, piece.to); shown.width() >= 6) {
                symbols::idleTime(canvas_, shown.adjusted(2, 0, -2, 0), frame_.theme);
            }
        }
    }

    /// Extends the run of merged bars. Its profile shows the order: rising for SPT, say.
    void merge(std::span<const TimedStep> steps) {
        const QRectF shown = box(steps.front().start, steps.back().end);
        if (!profile_.empty() && shown.left() > profile_.back().x() + 1) {
            finishMerged();
        }
        Time sum = 0;
        int count = 0;
        const std::size_t stride = steps.size() / (thin_ ? 1 : 8) + 1;
        for (std::size_t i = 0; i < steps.size(); i += stride) {
            if (steps[i].step.isJob()) {
                sum += instance_.machine(machine_).baseTime(steps[i].step.id());
                ++count;
            }
        }
        const double share = sum > 0 ? sum / count / facts_.longestNormalTime : 0;
        const double y = shown.bottom() - share * shown.height();
        if (profile_.empty()) {
            profile_ = {shown.bottomLeft(), {shown.left(), y}};
        }
        profile_.emplace_back(shown.right(), y);
    }

    void finishMerged() {
        if (profile_.empty()) {
            return;
        }
        QRectF run = box(0, 0);
        run.setLeft(profile_.front().x());
        run.setRight(std::max(profile_.back().x(), run.left() + 1));
        canvas_.fill(run, symbols::mergedBars(frame_.theme), 0);
        profile_.push_back(run.bottomRight());
        canvas_.polygon(profile_, symbols::mergedProfile(frame_.theme));
        profile_.clear();
    }

    Canvas& canvas_;
    const Frame& frame_;
    const TimeScale& scale_;
    const Instance& instance_;
    const ChartFacts& facts_;
    const std::vector<TimedStep>& row_;
    int chart_;
    MachineId machine_;
    bool thin_;
    /// The width within which bars merge.
    double column_;
    std::vector<QPointF> profile_;
    std::vector<PaintedBar> painted_;
    bool merges_ = false;
};

} // namespace

void paintRow(Canvas& canvas, const Frame& frame, int chart, MachineId machine) {
    RowPainter(canvas, frame, chart, machine).paint();
}

} // namespace tempora::ui::gantt
