#include "core/solver/activity_curve.h"
#include "core/solver/optional_activities.h"
#include "core/timing/breakdown.h"
#include "ui/results/follow_up.h"
#include "ui/results/job_plot.h"
#include "ui/results/tabs.h"

#include <QComboBox>

#include <algorithm>

namespace tempora::ui {
namespace {

/// More lines than this could not be told apart.
constexpr int kMostMachines = 6;

class ConditionTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(ConditionTab)

public:
    explicit ConditionTab(Workspace& workspace)
        : Page(workspace, 150), wear_(new JobPlot(workspace, QStringLiteral("conditionPlot"))),
          followUp_(new FollowUp(
              workspace, *this,
              [this](const Comparison& comparison, const Options& options, const Errand::Link&) {
                  auto points = activityCurve(comparison.solver, comparison.best(), options);
                  return Sequel([this, points = std::move(points)] {
                      points_ = points;
                      showActivityCurve();
                  });
              },
              [this](const QString& sentence) { counts_->setData({.placeholder = sentence}); })) {
        introduce(*machines_, QStringLiteral("machineChooser"), tr("Machines"),
                  tr("The machines whose condition is shown"));
        machines_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        counts_->setObjectName(QStringLiteral("activityPlot"));
        side().addWidget(newChartChooser());
        side().addWidget(machines_);
        side().addWidget(note_, 1);
        side().addWidget(followUp_);
        body().addWidget(wear_, 3);
        body().addWidget(counts_, 2);
        wear_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        counts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        connect(machines_, &QComboBox::activated, this, [this] { invalidate(); });
    }

protected:
    void present(const Shown& shown) override {
        const Instance& instance = shown.instance();
        counts_->setVisible(optionalActivityCount(instance) > 0);
        followUp_->follow(counts_->isHidden() ? nullptr : shown.comparison);
        if (followUp_->isCurrent()) {
            showActivityCurve();
        }
        listMachines(instance);
        note_->setMarkup(html::muted(tr("Above 1, jobs take longer than normal; below 1, less.")));
        if (lacksSchedule(shown)) {
            return;
        }
        prepare([this, shown, chosen = machines_->currentIndex() - 1](const Errand::Link&) {
            const auto made = std::make_shared<const JobPlotData>(sawTooth(shown, chosen));
            return Sequel([this, made] { wear_->setJobData(made); });
        });
    }

private:
    void listMachines(const Instance& instance) {
        QStringList names{instance.machineCount() <= kMostMachines
                              ? tr("All machines")
                              : tr("The first %1").arg(kMostMachines)};
        for (const Machine& machine : instance.machines()) {
            names << shortened(machine.name, 14);
        }
        setChoices(*machines_, names);
        machines_->setVisible(instance.machineCount() > 1);
    }

    /// With kNone, of the first machines together.
    static JobPlotData sawTooth(const Shown& shown, MachineId chosen) {
        constexpr std::size_t kMostShades = 300;
        const Instance& instance = shown.instance();
        JobPlotData data(instance);
        data.plot = {.x = {.title = tr("Time")}, .y = {.title = tr("Actual ÷ normal")}};
        const MachineId first = std::max(chosen, 0);
        const MachineId end =
            chosen == kNone ? std::min(instance.machineCount(), kMostMachines) : chosen + 1;
        const bool alone = end == first + 1;
        Time last = shown.timetable().start;
        for (MachineId machine = first; machine < end; ++machine) {
            const QColor ink = shown.theme->series(machine);
            addLine(data, shown, machine,
                    {.name = alone ? QString() : shortened(instance.machine(machine).name, 10),
                     .colour = ink});
            for (const TimedStep& timed : shown.timetable().machines[machine]) {
                last = std::max(last, timed.end);
                if (timed.step.isActivity() && data.plot.shades.size() < kMostShades) {
                    data.plot.shades.push_back(
                        {timed.start, timed.end, {}, alone ? shown.theme->mutedText : ink});
                }
            }
        }
        data.add({.points = {{shown.timetable().start, 1}, {last, 1}},
                  .colour = translucent(shown.theme->mutedText, 0.5),
                  .dashed = true});
        return data;
    }

    static void addLine(JobPlotData& data, const Shown& shown, MachineId machine, PlotSeries line) {
        const Instance& instance = shown.instance();
        std::vector<JobId> jobs;
        for (const Condition& during : conditionAlong(instance, shown.timetable(), machine)) {
            for (const Time time : {during.period.from, during.period.to}) {
                line.points.emplace_back(time, during.ratio);
                jobs.push_back(during.job);
                if (instance.jobCount() <= kMostTips) {
                    line.tips << tr("%1 on %2\ntakes %3 times its normal time")
                                     .arg(qt(instance.jobName(during.job)),
                                          qt(instance.machine(machine).name),
                                          numberText(during.ratio));
                }
            }
        }
        data.add(std::move(line), std::move(jobs));
    }

    void showActivityCurve() {
        PlotData plot{.x = {.title = tr("Optional activities used"), .whole = true},
                      .y = {.title = tr("Best value")},
                      .placeholder = tr("No schedule was found for any number of activities.")};
        PlotSeries line{.colour = theme().best, .dotted = true};
        PlotSeries unproved{
            .kind = PlotSeries::Kind::Scatter, .name = tr("Not proved"), .colour = theme().warning};
        for (const ActivityPoint& point : points_) {
            if (point.value == kInfinity) {
                continue;
            }
            const bool proved = point.status == Status::Optimal;
            line.points.emplace_back(point.count, point.value);
            line.tips << (proved ? tr("With %1, the optimum is %2")
                                 : tr("With %1, the best found is %2"))
                             .arg(QString::number(point.count), numberText(point.value));
            if (!proved) {
                unproved.points.push_back(line.points.back());
            }
        }
        if (!line.points.empty()) {
            const QPointF least = std::ranges::min(line.points, {}, &QPointF::y);
            plot.marks.push_back(
                {least, tr("%1 with %2").arg(numberText(least.y()), numberText(least.x()))});
        }
        plot.series.push_back(std::move(line));
        if (!unproved.points.empty()) {
            plot.series.push_back(std::move(unproved));
        }
        counts_->setData(std::move(plot));
    }

    JobPlot* wear_;
    Plot* counts_ = new Plot;
    QComboBox* machines_ = new QComboBox;
    RichText* note_ = new RichText(QStringLiteral("conditionNote"), tr("About the plot"));
    FollowUp* followUp_;
    std::vector<ActivityPoint> points_;
};

bool timesChange(const Comparison& comparison) {
    using enum Feature;
    const auto has = [&](Feature feature) { return comparison.solver.analysis().has(feature); };
    return optionalActivityCount(comparison.instance()) > 0 ||
           std::ranges::any_of(
               std::array{Position, Added, Scaled, Cumulative, Carry, Factor, ActivityMultiplier},
               has);
}

} // namespace

ResultTab conditionTab() {
    return {QStringLiteral("condition"), ConditionTab::tr("Condition"), create<ConditionTab>,
            timesChange};
}

} // namespace tempora::ui
