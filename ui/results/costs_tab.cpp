#include "core/analysis/notation.h"
#include "core/base/text.h"
#include "core/solver/objective_table.h"
#include "core/timing/breakdown.h"
#include "core/timing/pricing.h"
#include "ui/results/job_plot.h"
#include "ui/results/page.h"
#include "ui/results/tabs.h"

#include <QComboBox>
#include <QRadioButton>

#include <algorithm>
#include <cmath>

namespace tempora::ui {
namespace {

using Kind = PlotSeries::Kind;

/// The cost of each job of the chart in focus, in the order in which they end.
class JobCosts {
    Q_DECLARE_TR_FUNCTIONS(JobCosts)

public:
    explicit JobCosts(const Shown& shown)
        : shown_(shown), timetable_(shown.timetable()),
          costs_(costsByJob(shown.instance(), timetable_)), order_(inOrderOfCompletion(timetable_)),
          running_(std::ssize(order_)), addUp_(costsAddUp(shown.instance().objective())) {
        order_.insert(order_.end(), timetable_.rejected.begin(), timetable_.rejected.end());
    }

    [[nodiscard]] JobPlotData plot() const {
        constexpr std::size_t kMostBars = 60;
        JobPlotData data(shown_.instance());
        data.plot.y.title = tr("Cost");
        const double first = order_.size() <= kMostBars ? 0 : 1;
        if (order_.size() <= kMostBars) {
            addBars(data);
        } else {
            addOutline(data);
        }
        if (!timetable_.rejected.empty()) {
            data.plot.shades.push_back({first + running_ - 0.5, first + order_.size() - 0.5,
                                        tr("Rejected"), shown_.theme->mutedText});
        }
        if (!addUp_ && running_ > 0) {
            const int place = dearest(running_);
            data.plot.marks.push_back(
                {{first + place, costs_[order_[place]]},
                 tr("%1 sets the maximum")
                     .arg(shortened(shown_.instance().jobName(order_[place])))});
        }
        return data;
    }

    [[nodiscard]] QString note() const {
        const double scheduling = timetable_.value - timetable_.rejectionCost;
        if (!timetable_.rejected.empty()) {
            return html::table(
                html::row({tr("Scheduling"), numberText(scheduling)}) +
                html::row({tr("Rejection"), numberText(timetable_.rejectionCost)}) +
                html::row({html::strong(tr("Value")), html::strong(numberText(timetable_.value))}));
        }
        const QString name = qt(objectiveName(shown_.comparison->solver.analysis()));
        return html::muted((addUp_ ? tr("The costs add up to the %1, %2.")
                                   : tr("Only the dearest job counts: the %1 is %2."))
                               .arg(name, numberText(scheduling)));
    }

private:
    [[nodiscard]] int dearest(int places) const {
        const auto cost = [this](JobId job) { return costs_[job]; };
        return static_cast<int>(
            std::ranges::max_element(order_.begin(), order_.begin() + places, {}, cost) -
            order_.begin());
    }

    [[nodiscard]] QString tipFor(JobId job) const {
        const bool rejected = timetable_.completion[job] == kNotRun;
        QString tip = (rejected ? tr("%1\nRejected, at a cost of %2") : tr("%1\nCosts %2"))
                          .arg(qt(shown_.instance().jobName(job)), numberText(costs_[job]));
        if (addUp_ && timetable_.value > 0) {
            tip += tr(", %1 of the value").arg(qt(formatPercent(costs_[job] / timetable_.value)));
        }
        return tip;
    }

    void addPoint(PlotSeries& series, double x, JobId job) const {
        series.points.emplace_back(x, costs_[job]);
        if (order_.size() <= kMostTips) {
            series.tips << tipFor(job);
        }
    }

    /// A series has one colour, so each job is a series, and they pile up on nothing.
    void addBars(JobPlotData& data) const {
        data.plot.stacked = true;
        for (const JobId job : order_) {
            PlotSeries bar{.kind = Kind::Bars, .colour = jobColour(job)};
            addPoint(bar, static_cast<double>(data.plot.categories.size()), job);
            data.plot.categories << qt(shown_.instance().jobName(job)).simplified();
            data.add(std::move(bar), {job});
        }
    }

    void addOutline(JobPlotData& data) const {
        data.plot.x = {.title = tr("Jobs in the order in which they end"), .whole = true};
        PlotSeries outline{.kind = Kind::Line, .colour = shown_.colourOf(shown_.chart)};
        for (const JobId job : order_) {
            addPoint(outline, static_cast<double>(outline.points.size() + 1), job);
        }
        data.add(std::move(outline), order_);
    }

    const Shown& shown_;
    const Timetable& timetable_;
    std::vector<double> costs_;
    /// Those that run, then the rejected.
    std::vector<JobId> order_;
    int running_;
    bool addUp_;
};

class CostsTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(CostsTab)

public:
    explicit CostsTab(Workspace& workspace)
        : Page(workspace, 150), jobs_(new JobPlot(workspace, QStringLiteral("jobCosts"))) {
        introduce(*byJob_, QStringLiteral("costsByJob"), byJob_->text(),
                  tr("What each job of one schedule costs"));
        auto* byObjective = new QRadioButton(tr("By objective"));
        introduce(*byObjective, QStringLiteral("costsByObjective"), byObjective->text(),
                  tr("Every schedule under every objective that the jobs have the data for"));
        byJob_->setChecked(true);
        objectives_->setObjectName(QStringLiteral("objectiveCosts"));
        side().addWidget(byJob_);
        side().addWidget(byObjective);
        side().addWidget(chooser_);
        side().addWidget(note_, 1);
        body().addWidget(jobs_);
        body().addWidget(objectives_, 4);
        body().addWidget(values_, 5);
        objectives_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        values_->setWordWrapMode(QTextOption::WordWrap);
        connect(byJob_, &QRadioButton::toggled, this, [this] { invalidate(); });
    }

protected:
    void present(const Shown& shown) override {
        const bool byJob = byJob_->isChecked();
        chooser_->setVisible(byJob);
        jobs_->setVisible(byJob);
        objectives_->setVisible(!byJob);
        values_->setVisible(!byJob);
        if (!byJob) {
            note_->setMarkup(html::muted(tr("The same schedules, priced in other ways. The least "
                                            "value of each row is in bold.")));
            prepare([this, shown](const Errand::Link& link) -> Sequel {
                return [this, shown,
                        rows = underEveryObjective(*shown.comparison,
                                                   Deadline(kInfinity, link.stop))] {
                    objectives_->setData(barsOf(shown, rows));
                    values_->setMarkup(tableOf(shown, rows));
                };
            });
        } else if (lacksSchedule(shown)) {
            note_->setMarkup({});
        } else {
            prepare([this, shown](const Errand::Link&) -> Sequel {
                const JobCosts costs(shown);
                return [this, note = costs.note(),
                        data = std::make_shared<const JobPlotData>(costs.plot())] {
                    jobs_->setJobData(data);
                    note_->setMarkup(note);
                };
            });
        }
    }

private:
    static PlotData barsOf(const Shown& shown, const std::vector<ObjectiveRow>& rows) {
        PlotData plot{.y = {.title = tr("% of the longest")},
                      .placeholder = tr("There is no feasible schedule.")};
        plot.series.resize(shown.comparison->entries.size(), {.kind = Kind::Bars});
        for (const ObjectiveRow& row : rows) {
            double longest = 0;
            for (const double value : row.values) {
                longest = std::isfinite(value) ? std::max(longest, std::abs(value)) : longest;
            }
            for (int index = 0; index < std::ssize(row.values); ++index) {
                const double value = row.values[index];
                PlotSeries& series = plot.series[index];
                // A longer legend would not fit, and the table's heads have the colours too.
                if (row.values.size() <= 4) {
                    series.name = shortened(shown.comparison->entries[index].title, 10);
                }
                series.colour = shown.colourOf(index);
                if (std::isfinite(value)) {
                    series.points.emplace_back(plot.categories.size(),
                                               longest > 0 ? 100 * (value / longest) : 0);
                    series.tips << QStringLiteral("%1\n%2: %3")
                                       .arg(qt(shown.comparison->entries[index].title),
                                            capitalised(row.name), numberText(value));
                }
            }
            plot.categories << qt(row.symbol);
        }
        return plot;
    }

    static QString tableOf(const Shown& shown, const std::vector<ObjectiveRow>& rows) {
        using namespace html;
        QStringList heads{QString()};
        for (int index = 0; index < std::ssize(shown.comparison->entries); ++index) {
            heads << tinted(escaped(shortened(shown.comparison->entries[index].title, 10)),
                            shown.colourOf(index));
        }
        qsizetype digits = 0;
        for (const ObjectiveRow& objective : rows) {
            for (const double value : objective.values) {
                digits = std::max(digits, std::isfinite(value) ? numberText(value).size() : 0);
            }
        }
        const bool crowded = (heads.size() - 1) * (digits + 2) > 32;
        QString lines = row(heads);
        for (const ObjectiveRow& objective : rows) {
            const double least = std::ranges::min(objective.values);
            QStringList cells{crowded ? text(objective.symbol) : capitalised(objective.name)};
            for (const double value : objective.values) {
                cells << (!std::isfinite(value)            ? QStringLiteral("–")
                          : relativeGap(value, least) == 0 ? strong(numberText(value))
                                                           : muted(numberText(value)));
            }
            lines += row(cells);
        }
        return table(lines);
    }

    QRadioButton* byJob_ = new QRadioButton(tr("By job"));
    QComboBox* chooser_ = newChartChooser();
    RichText* note_ = new RichText(QStringLiteral("costsNote"), tr("About the costs"));
    JobPlot* jobs_;
    Plot* objectives_ = new Plot;
    RichText* values_ = new RichText(QStringLiteral("objectiveValues"), tr("Values"), 8);
};

} // namespace

ResultTab costsTab() {
    return {QStringLiteral("costs"), CostsTab::tr("Costs"), create<CostsTab>};
}

} // namespace tempora::ui
