#include "ui/study/sweep_plot.h"

#include "core/solver/result.h"
#include "core/study/parameters.h"
#include "core/study/sweep.h"
#include "ui/study/parameter_words.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>

#include <algorithm>

namespace tempora::ui {
namespace {

class SweepPlot {
    Q_DECLARE_TR_FUNCTIONS(SweepPlot)
};

/// The stretch that one of the values stands for: halfway to its neighbours, and as far again past
/// an end if `overhang`.
std::pair<double, double> reachOf(const std::vector<double>& values, double value, bool overhang) {
    const double step = values.size() > 1 && values.front() != values.back()
                            ? (values.back() - values.front()) / (std::ssize(values) - 1)
                            : 1;
    const auto at = step > 0 ? std::ranges::lower_bound(values, value)
                             : std::ranges::lower_bound(values, value, std::greater());
    const double outside = overhang ? step / 2 : 0;
    return {at == values.begin() ? value - outside : (at[-1] + value) / 2,
            at + 1 >= values.end() ? value + outside : (value + at[1]) / 2};
}

/// It has no name unless a rule is optimal, or there is no schedule.
PlotShade optimalShade(const SweepPoint& point) {
    if (!point.best) {
        return {.name = SweepPlot::tr("No schedule"), .colour = theme().mutedText};
    }
    if (point.sptOptimal && point.lptOptimal) {
        return {.name = SweepPlot::tr("Both optimal"), .colour = theme().best};
    }
    return point.sptOptimal ? PlotShade{.name = SweepPlot::tr("SPT optimal"), .colour = theme().spt}
           : point.lptOptimal
               ? PlotShade{.name = SweepPlot::tr("LPT optimal"), .colour = theme().lpt}
               : PlotShade{};
}

PlotShade cellShade(const SweepPoint& point) {
    if (point.sptOptimal || point.lptOptimal || !point.best) {
        return optimalShade(point);
    }
    const auto pale = [](const QColor& colour) { return translucent(colour, 0.35); };
    switch (point.betterRule()) {
    case BetterRule::Spt:
        return {.name = SweepPlot::tr("SPT beats LPT"), .colour = pale(theme().spt)};
    case BetterRule::Lpt:
        return {.name = SweepPlot::tr("LPT beats SPT"), .colour = pale(theme().lpt)};
    case BetterRule::Tie:
        return {.name = SweepPlot::tr("They tie"), .colour = pale(theme().mutedText)};
    case BetterRule::Neither:
        break;
    }
    return {.name = SweepPlot::tr("Both infeasible"), .colour = pale(theme().bad)};
}

/// Neighbours in a row that are alike become one.
std::vector<PlotShade> shadesOf(const Sweep& sweep) {
    std::vector<PlotShade> shades;
    for (const SweepPoint& point : sweep.points) {
        PlotShade shade = sweep.y ? cellShade(point) : optimalShade(point);
        std::tie(shade.from, shade.to) = reachOf(sweep.xValues, point.x, sweep.y.has_value());
        if (sweep.y) {
            std::tie(shade.bottom, shade.top) = reachOf(sweep.yValues, point.y, true);
        }
        if (!shades.empty() && shades.back().name == shade.name && shades.back().to == shade.from &&
            shades.back().top == shade.top) {
            shades.back().to = shade.to;
        } else if (!shade.name.isEmpty()) {
            shades.push_back(shade);
        }
    }
    return shades;
}

void addCurves(PlotData& data, const Sweep& sweep, bool asGaps) {
    const bool proved = std::ranges::all_of(sweep.points, [](const auto& point) {
        return !point.best || point.status == Status::Optimal;
    });
    data.y.title = !asGaps  ? SweepPlot::tr("Objective")
                   : proved ? SweepPlot::tr("Gap to the optimum, %")
                            : SweepPlot::tr("Gap to the best found, %");
    const auto add = [&](const QString& name, const QColor& colour,
                         std::optional<double> SweepPoint::* value) {
        PlotSeries series{.name = name,
                          .colour = colour,
                          .dashed = !asGaps && value != &SweepPoint::best,
                          .dotted = sweep.xValues.size() <= 25};
        for (const SweepPoint& point : sweep.points) {
            const double y = (point.*value).value_or(kUndefined);
            const std::optional<double> gap =
                point.*value && point.best ? relativeGap(y, *point.best) : std::nullopt;
            if (asGaps ? gap : point.*value) {
                series.points.emplace_back(point.x, asGaps ? 100 * *gap : y);
                series.tips << numberText(point.x) + ": " + pointText(point);
            } else if (!series.points.empty()) {
                // The line must not bridge values that have no schedule.
                data.series.push_back(series);
                series = {.colour = colour, .dashed = series.dashed, .dotted = series.dotted};
            }
        }
        data.series.push_back(series);
    };
    if (!asGaps) {
        add(proved ? SweepPlot::tr("Optimal") : SweepPlot::tr("Best found"), theme().best,
            &SweepPoint::best);
    }
    add("SPT", theme().spt, &SweepPoint::spt);
    add("LPT", theme().lpt, &SweepPoint::lpt);
    PlotSeries changes{.kind = PlotSeries::Kind::Scatter, .colour = theme().own};
    for (const SweepPoint& point : sweep.points) {
        if (point.orderChanged) {
            changes.name = SweepPlot::tr("Order changes");
            changes.points.emplace_back(point.x, asGaps ? 0 : *point.best);
            changes.tips << numberText(point.x) + ": " + pointText(point);
        }
    }
    data.series.push_back(changes);
    if (asGaps) {
        // Room below 0, so that the dots there are whole.
        double most = 0;
        for (const PlotSeries& series : data.series) {
            for (const QPointF point : series.points) {
                most = std::max(most, point.y());
            }
        }
        data.y.least = -most / 30;
    }
}

PlotAxis axisOf(const InstanceSpec& spec, const SweepAxis& axis, const std::vector<double>& values,
                bool overhang) {
    const auto [least, most] = std::minmax({reachOf(values, values.front(), overhang).first,
                                            reachOf(values, values.back(), overhang).second});
    return {.title = parameterName(spec, axis.path),
            .whole = findNumber(spec, axis.path).whole,
            .least = least,
            .most = most};
}

bool covers(const PlotAxis& axis, double value) {
    return value >= *axis.least && value <= *axis.most;
}

} // namespace

QString pointText(const SweepPoint& point) {
    if (!point.error.empty()) {
        return qt(point.error);
    }
    const auto value = [](std::optional<double> number) {
        return number ? numberText(*number) : SweepPlot::tr("none");
    };
    return (point.status == Status::Optimal ? SweepPlot::tr("SPT %1, LPT %2, optimum %3")
                                            : SweepPlot::tr("SPT %1, LPT %2, best found %3"))
        .arg(value(point.spt), value(point.lpt), value(point.best));
}

PlotData sweepPlot(const Sweep& sweep, const InstanceSpec& spec, bool asGaps,
                   std::optional<QPointF> now) {
    PlotData data{.x = axisOf(spec, sweep.x, sweep.xValues, sweep.y.has_value()),
                  .shades = shadesOf(sweep),
                  .placeholder =
                      SweepPlot::tr("The sweep was stopped before any value was solved.")};
    const bool inRange = now && covers(data.x, now->x());
    if (sweep.y) {
        data.y = axisOf(spec, *sweep.y, sweep.yValues, true);
        if (inRange && covers(data.y, now->y())) {
            data.marks.push_back({*now, SweepPlot::tr("now")});
        }
        return data;
    }
    if (inRange) {
        data.rules.push_back({now->x(), SweepPlot::tr("now %1").arg(numberText(now->x()))});
    }
    addCurves(data, sweep, asGaps);
    return data;
}

} // namespace tempora::ui
