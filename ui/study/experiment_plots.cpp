#include "ui/study/experiment_plots.h"

#include "core/study/experiment.h"
#include "core/study/rule_trial.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>

#include <algorithm>

namespace tempora::ui {
namespace {

class ExperimentPlots {
    Q_DECLARE_TR_FUNCTIONS(ExperimentPlots)
};

/// In per cent, between the two nearest of the rising gaps.
double quantile(const std::vector<double>& gaps, double share) {
    if (gaps.empty()) {
        return kUndefined;
    }
    const double place = share * static_cast<double>(gaps.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    const double above = gaps[std::min(below + 1, gaps.size() - 1)];
    return 100 * (gaps[below] + (place - static_cast<double>(below)) * (above - gaps[below]));
}

std::vector<PlotSeries> seriesFor(const Experiment& experiment, PlotSeries::Kind kind) {
    std::vector<PlotSeries> series;
    series.reserve(experiment.settings.methods.size());
    for (const std::string& id : experiment.settings.methods) {
        series.push_back({.kind = kind,
                          .name = qt(study::shownName(id)),
                          .colour = methodColour(id, static_cast<int>(series.size())),
                          .dotted = true});
    }
    return series;
}

} // namespace

QColor methodColour(const std::string& id, int index) {
    return id == "spt"         ? theme().spt
           : id == "lpt"       ? theme().lpt
           : id == kBestMethod ? theme().best
                               : theme().series(index);
}

PlotData gapPlot(const Experiment& experiment) {
    const bool proved = std::ranges::all_of(experiment.rows, &ExperimentRow::againstOptimum);
    PlotData data{.x = {ExperimentPlots::tr("Jobs")},
                  .y = {.title = proved ? ExperimentPlots::tr("Gap to the optimum, %")
                                        : ExperimentPlots::tr("Gap to the best found, %"),
                        .least = 0},
                  .series = seriesFor(experiment, PlotSeries::Kind::Boxes)};
    for (std::size_t i = 0; i < experiment.rows.size(); ++i) {
        const ExperimentRow& row = experiment.rows[i];
        if (i % data.series.size() == 0) {
            data.categories << QString::number(row.jobs) + (row.againstOptimum() ? "" : "*");
        }
        data.series[i % data.series.size()].boxes.push_back(
            {quantile(row.gaps, 0), quantile(row.gaps, 0.25), quantile(row.gaps, 0.5),
             quantile(row.gaps, 0.75), quantile(row.gaps, 1)});
    }
    return data;
}

PlotData timePlot(const Experiment& experiment) {
    PlotData data{.x = {.title = ExperimentPlots::tr("Jobs"), .whole = true},
                  .y = {.title = ExperimentPlots::tr("Mean running time, ms"), .logarithmic = true},
                  .series = seriesFor(experiment, PlotSeries::Kind::Line)};
    const auto [least, most] = std::ranges::minmax(experiment.settings.sizes);
    data.x.logarithmic = most / least >= 100;
    for (std::size_t i = 0; i < experiment.rows.size(); ++i) {
        const ExperimentRow& row = experiment.rows[i];
        data.series[i % data.series.size()].points.emplace_back(row.jobs, 1000 * row.seconds);
    }
    return data;
}

} // namespace tempora::ui
