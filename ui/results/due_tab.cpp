#include "core/timing/due_curve.h"
#include "ui/charts/plot.h"
#include "ui/results/page.h"
#include "ui/results/tabs.h"

#include <QComboBox>

#include <algorithm>

namespace tempora::ui {
namespace {

using Kind = PlotSeries::Kind;

class DueTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(DueTab)

public:
    explicit DueTab(Workspace& workspace) : Page(workspace, 236) {
        introduce(*variable_, QStringLiteral("dueVariable"), tr("Plot against"),
                  tr("What moves along the axis, while the order and all else stay"));
        variable_->addItems({tr("Opening"), tr("Length")});
        variable_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        plot_->setObjectName(QStringLiteral("dueCosts"));
        auto* controls = new QHBoxLayout;
        controls->addWidget(newChartChooser(), 1);
        controls->addWidget(variable_, 1);
        side().addLayout(controls);
        side().addWidget(note_, 1);
        body().addWidget(plot_);
        connect(variable_, &QComboBox::activated, this, [this] { invalidate(); });
    }

protected:
    void present(const Shown& shown) override {
        const bool window = shown.instance().objective().due.size != 0;
        variable_->setVisible(window);
        if (lacksSchedule(shown)) {
            return note_->setMarkup({});
        }
        if (!shown.timetable().due) {
            note_->setMarkup({});
            return showMessage(tr("Every job is rejected, so nothing is due."));
        }
        const DueVariable variable =
            window && variable_->currentIndex() == 1 ? DueVariable::Size : DueVariable::From;
        prepare([this, shown, variable](const Errand::Link& link) -> Sequel {
            return [this, shown, variable,
                    curve = dueCurve(shown.instance(), shown.timetable(), variable,
                                     Deadline(kInfinity, link.stop))] {
                showCurve(shown, curve, variable);
            };
        });
    }

private:
    static QString nameOf(const DueAssignment& due, DueVariable variable) {
        return variable == DueVariable::Size ? tr("Window's length")
               : due.slack != 0              ? tr("Allowance")
               : due.size == 0               ? tr("Due date")
                                             : tr("Window's opening");
    }

    static PlotSeries seriesOf(const DueCurve& curve, double DueCost::* part, PlotSeries series) {
        for (const DueCurve::Point& point : curve.points) {
            series.points.emplace_back(point.at, point.cost.*part);
        }
        return series;
    }

    void showCurve(const Shown& shown, const DueCurve& curve, DueVariable variable) {
        const DueAssignment& due = shown.instance().objective().due;
        const bool sums = due.aggregate == Aggregate::Sum;
        const QString axis = nameOf(due, variable);
        PlotData plot{.x = {.title = axis, .least = 0},
                      .y = {.title = tr("Cost"), .least = 0},
                      .stacked = sums};
        const std::array<std::pair<double DueCost::*, QString>, 4> parts{
            {{&DueCost::width, tr("Length")},
             {&DueCost::position, due.size == 0 && due.slack == 0 ? tr("Date") : tr("Position")},
             {&DueCost::tardiness, sums ? tr("Tardiness") : tr("Worst tardiness")},
             {&DueCost::earliness, sums ? tr("Earliness") : tr("Worst earliness")}}};
        // First, so that the parts that it runs along stay visible on top of it.
        plot.series.push_back(
            seriesOf(curve, &DueCost::total, {.name = tr("Cost"), .colour = shown.theme->text}));
        QString rows;
        int colour = std::ssize(parts);
        for (const auto& [part, name] : parts) {
            const QColor ink = shown.theme->series(--colour);
            PlotSeries series = seriesOf(curve, part,
                                         {.kind = sums ? Kind::Area : Kind::Line,
                                          .name = name,
                                          .colour = ink,
                                          .dashed = true});
            if (std::ranges::any_of(series.points, [](QPointF point) { return point.y() > 0; })) {
                plot.series.push_back(std::move(series));
                rows.prepend(
                    html::row({html::keyed(ink, name), numberText(curve.current.cost.*part)}));
            }
        }
        const auto mark = [&](const QString& label, const DueCurve::Point& point, QColor ink) {
            plot.marks.push_back({{point.at, point.cost.total},
                                  label.arg(numberText(point.cost.total), numberText(point.at)),
                                  ink});
        };
        mark(tr("Least: %1 at %2"), curve.least, shown.theme->good);
        if (curve.least.at != curve.current.at) {
            mark(tr("Given: %1 at %2"), curve.current, shown.theme->due);
        }
        plot_->setData(std::move(plot));
        note_->setMarkup(html::table(rows + totalsOf(shown, curve)));
    }

    static QString totalsOf(const Shown& shown, const DueCurve& curve) {
        using namespace html;
        const Aggregate aggregate = shown.instance().objective().due.aggregate;
        const QString rule = aggregate == Aggregate::Sum   ? tr("Their sum")
                             : aggregate == Aggregate::Max ? tr("Worse penalty + others")
                                                           : tr("The largest of these");
        const Timetable& timetable = shown.timetable();
        return row({strong(rule), strong(numberText(curve.current.cost.total))}) +
               (timetable.rejected.empty()
                    ? QString()
                    : row({tr("With rejection"), numberText(timetable.value)}));
    }

    QComboBox* variable_ = new QComboBox;
    RichText* note_ = new RichText(QStringLiteral("dueParts"), tr("The parts of the cost"));
    Plot* plot_ = new Plot;
};

} // namespace

ResultTab dueTab() {
    return {QStringLiteral("due"), DueTab::tr("Due date"), create<DueTab>,
            [](const Comparison& comparison) {
                return comparison.instance().objective().kind == ObjectiveKind::DueAssignment;
            }};
}

} // namespace tempora::ui
