#include "ui/gantt/scene.h"

#include "core/base/text.h"
#include "core/solver/comparison.h"
#include "core/timing/evaluator.h"
#include "ui/gantt/chart_facts.h"
#include "ui/gantt/painting.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace tempora::ui {
namespace {

class Badges {
    Q_DECLARE_TR_FUNCTIONS(Badges)

public:
    /// What is proved about the best result.
    static void setStanding(GanttChart& chart, const Result& best) {
        if (best.status == Status::Optimal) {
            chart.badge = tr("proved");
            chart.tone = GanttChart::Tone::Good;
        } else if (best.bound) {
            chart.badge = tr("%1 above the bound %2")
                              .arg(distance(best.value(), *best.bound), numberText(*best.bound));
        } else {
            chart.badge = tr("not proved optimal");
        }
    }

    static void setGap(GanttChart& chart, double value, const Result& best) {
        // Only the relative difference counts: tiny values may differ by less than any tolerance.
        if (std::abs(value - best.value()) <= kTolerance * std::abs(best.value()) ||
            (best.value() == 0 && nearlyEqual(value, 0))) {
            chart.badge =
                best.status == Status::Optimal ? tr("optimal") : tr("equals the best found");
            chart.tone = GanttChart::Tone::Good;
        } else if (value > best.value()) {
            chart.badge = u'+' + distance(value, best.value());
            chart.tone = GanttChart::Tone::Bad;
        } else {
            chart.badge = u'−' + distance(value, best.value());
            chart.tone = GanttChart::Tone::Good;
        }
    }

    static QString noSchedule() { return tr("no schedule"); }

private:
    /// As a percentage, unless that is undefined or would read as zero.
    static QString distance(double value, double reference) {
        const std::optional<double> gap = relativeGap(value, reference);
        return gap && std::abs(*gap) >= 0.0005 ? qt(formatPercent(std::abs(*gap)))
                                               : numberText(std::abs(value - reference));
    }
};

QColor Theme::* colourOf(Comparison::Role role) {
    switch (role) {
    case Comparison::Role::Spt:
        return &Theme::spt;
    case Comparison::Role::Lpt:
        return &Theme::lpt;
    case Comparison::Role::Best:
        return &Theme::best;
    case Comparison::Role::Own:
        return &Theme::own;
    case Comparison::Role::Method:
        break;
    }
    return &Theme::text;
}

GanttChart chartOf(Evaluation evaluation, const QString& title, bool partial) {
    GanttChart chart{.title = title, .message = qt(evaluation.violation), .partial = partial};
    if (evaluation) {
        chart.value = partial ? QString() : numberText(evaluation.timetable->value);
        chart.timetable = std::make_shared<const Timetable>(std::move(*evaluation.timetable));
    }
    return chart;
}

} // namespace

GanttScene::GanttScene(Instance instance, std::vector<GanttChart> charts)
    : instance_(std::move(instance)) {
    for (GanttChart& chart : charts) {
        setChart(chartCount(), std::move(chart));
    }
}

GanttScene::GanttScene(const Comparison& comparison) : instance_(comparison.instance()) {
    for (const Comparison::Entry& entry : comparison.entries) {
        GanttChart chart = chartOf(entry.result, comparison.best(), qt(entry.title));
        chart.colour =
            entry.result->status == Status::Infeasible ? &Theme::bad : colourOf(entry.role);
        if (entry.role == Comparison::Role::Best && chart.timetable) {
            chart.tone = GanttChart::Tone::Neutral;
            Badges::setStanding(chart, comparison.best());
        }
        setChart(chartCount(), std::move(chart));
    }
}

void GanttScene::setChart(int index, GanttChart chart) {
    if (index == chartCount()) {
        charts_.emplace_back();
        facts_.emplace_back();
    }
    const auto known = std::ranges::find_if(charts_, [&](const GanttChart& other) {
        return other.timetable == chart.timetable && other.partial == chart.partial;
    });
    if (chart.timetable && known != charts_.end()) {
        facts_[index] = facts_[known - charts_.begin()];
    } else if (chart.timetable) {
        facts_[index] = std::make_shared<const gantt::ChartFacts>(
            gantt::factsOf(instance_, *chart.timetable, chart.partial));
    } else {
        facts_[index] = std::make_shared<const gantt::ChartFacts>();
    }
    charts_[index] = std::move(chart);
}

double GanttScene::heightFor(double width) const {
    return gantt::idealHeight(*this, width);
}

void GanttScene::paint(QPainter& painter, const QRectF& area, const Theme& theme) const {
    const double shrink = std::min(1.0, area.height() / gantt::leastHeight(*this, area.width()));
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(shrink, shrink);
    {
        gantt::PainterCanvas canvas(painter);
        gantt::paintFigure(canvas, *this, area.size() / shrink, theme);
    }
    painter.restore();
}

GanttChart chartOf(const Instance& instance, const Schedule& schedule, const QString& title) {
    return chartOf(evaluate(instance, schedule), title, false);
}

GanttChart chartOf(const std::shared_ptr<const Result>& result, const Result& best,
                   const QString& title) {
    if (!result->timetable) {
        return {.title = title, .badge = Badges::noSchedule(), .message = qt(result->explanation)};
    }
    GanttChart chart{.title = title,
                     .value = numberText(result->value()),
                     .timetable = {result, &*result->timetable}};
    if (best.timetable) {
        Badges::setGap(chart, result->value(), best);
    }
    return chart;
}

GanttChart partialChartOf(const Instance& instance, const Schedule& schedule,
                          const QString& title) {
    Schedule padded = schedule;
    padded.machines.resize(instance.sequenceCount());
    return chartOf(Evaluator(instance).evaluatePartial(padded), title, true);
}

} // namespace tempora::ui
