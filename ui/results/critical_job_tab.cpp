#include "core/methods/papers/lawler.h"
#include "core/solver/certificates.h"
#include "core/timing/breakdown.h"
#include "core/timing/pricing.h"
#include "ui/comparing/own_schedules.h"
#include "ui/results/job_plot.h"
#include "ui/results/page.h"
#include "ui/results/tabs.h"

#include <QComboBox>
#include <QPushButton>

#include <algorithm>
#include <cmath>

namespace tempora::ui {
namespace {

constexpr int kMostCurves = 16;

/// The jobs' cost curves, each with a dot where the job ends.
class CostCurves {
    Q_DECLARE_TR_FUNCTIONS(CostCurves)

public:
    /// For a timetable in which some job runs.
    explicit CostCurves(const Shown& shown)
        : shown_(shown), instance_(shown.instance()), ends_(shown.timetable().completion),
          costs_(costsByJob(instance_, shown.timetable())),
          order_(inOrderOfCompletion(shown.timetable())) {}

    [[nodiscard]] JobId dearest() const {
        return *std::ranges::max_element(order_, {}, [this](JobId job) { return costs_[job]; });
    }
    [[nodiscard]] QPointF pointOf(JobId job) const { return {ends_[job], costs_[job]}; }

    [[nodiscard]] JobPlotData plot(JobId critical, const std::vector<JobId>& selected) const {
        JobPlotData data(instance_);
        const bool regret = instance_.objective().maxCost.criterion == Criterion::Regret;
        const Time reach = ends_[order_.back()] > 0 ? 1.08 * ends_[order_.back()] : 1;
        data.plot.x = {.title = tr("Completion time"), .least = 0, .most = reach};
        data.plot.y.title = regret ? tr("Regret") : tr("Cost");
        const double value = costs_[critical];
        data.add({.points = {{0, value}, {reach, value}},
                  .colour = shown_.theme->mutedText,
                  .dashed = true});
        const std::vector<JobId> featured = featuredJobs(critical, selected);
        for (const JobId job : featured) {
            data.add(curveOf(job, reach), {job});
        }
        if (featured.size() < order_.size()) {
            data.add(dotsOf(order_, translucent(shown_.theme->mutedText, 0.5)), order_);
        }
        for (const JobId job : featured) {
            data.add(dotsOf({job}, jobColour(job)), {job});
        }
        data.plot.marks.push_back(
            {pointOf(critical), tr("%1 is critical").arg(nameOf(critical)), shown_.theme->bad});
        limitHeight(data.plot, value);
        return data;
    }

private:
    [[nodiscard]] QString nameOf(JobId job) const { return shortened(instance_.jobName(job)); }

    /// All if they are few; else the critical one, those selected, and the dearest.
    [[nodiscard]] std::vector<JobId> featuredJobs(JobId critical,
                                                  const std::vector<JobId>& selected) const {
        std::vector<JobId> jobs(std::min<std::size_t>(order_.size(), kMostCurves));
        const auto rank = [&](JobId job) {
            return std::tuple(job == critical, std::ranges::binary_search(selected, job),
                              costs_[job]);
        };
        std::ranges::partial_sort_copy(order_, jobs, std::greater(), rank, rank);
        std::ranges::sort(jobs);
        return jobs;
    }

    [[nodiscard]] PlotSeries curveOf(JobId job, Time reach) const {
        constexpr int kSteps = 120;
        constexpr std::size_t kMostInLegend = 7;
        PlotSeries curve{.name = order_.size() <= kMostInLegend ? nameOf(job) : QString(),
                         .colour = jobColour(job)};
        std::vector<Time> times{ends_[job]};
        for (int step = 0; step <= kSteps; ++step) {
            times.push_back(reach * step / kSteps);
        }
        std::ranges::sort(times);
        for (const Time time : times) {
            curve.points.emplace_back(time, jobCost(instance_, job, time));
            curve.tips << tipFor(tr("%1\nwould cost %3 if it ended at %2"), job,
                                 curve.points.back());
        }
        return curve;
    }

    [[nodiscard]] PlotSeries dotsOf(const std::vector<JobId>& jobs, const QColor& colour) const {
        // Qt Charts makes an item of each dot, so many of them are joined into a line instead.
        const bool many = jobs.size() > 300;
        PlotSeries dots{.kind = many ? PlotSeries::Kind::Line : PlotSeries::Kind::Scatter,
                        .colour = colour};
        for (const JobId job : jobs) {
            dots.points.push_back(pointOf(job));
            if (jobs.size() <= kMostTips) {
                dots.tips << tipFor(tr("%1\nends at %2 and costs %3"), job, pointOf(job));
            }
        }
        return dots;
    }

    [[nodiscard]] QString tipFor(const QString& form, JobId job, QPointF at) const {
        return form.arg(qt(instance_.jobName(job)), numberText(at.x()), numberText(at.y()));
    }

    /// A steep curve must not press all the dots into one line.
    void limitHeight(PlotData& plot, double value) const {
        double least = value;
        for (const JobId job : order_) {
            least = std::min(least, costs_[job]);
        }
        const double room = 2 * std::max(value - least, std::abs(value));
        for (const PlotSeries& series : plot.series) {
            for (const QPointF point : series.points) {
                if (room > 0 && point.y() > value + room) {
                    plot.y.most = value + room / 2;
                } else if (room > 0 && point.y() < least - room) {
                    plot.y.least = least - room / 2;
                }
            }
        }
    }

    const Shown& shown_;
    const Instance& instance_;
    const std::vector<Time>& ends_;
    std::vector<double> costs_;
    std::vector<JobId> order_;
};

class CriticalJobTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(CriticalJobTab)

public:
    explicit CriticalJobTab(Workspace& workspace)
        : Page(workspace, 280), plot_(new JobPlot(workspace, QStringLiteral("costCurves"))) {
        introduce(*move_, QStringLiteral("makeMove"), move_->text(),
                  tr("Show the order after this move as your own"));
        auto* controls = new QHBoxLayout;
        controls->addWidget(newChartChooser(), 1);
        controls->addWidget(move_);
        side().addLayout(controls);
        side().addWidget(note_, 1);
        body().addWidget(plot_);
        move_->setEnabled(false);
        connect(move_, &QPushButton::clicked, this, [this] { makeMove(); });
        connect(&workspace.selection, &Selection::jobsChanged, this, [this] {
            if (judged_ && judged_->instance().jobCount() > kMostCurves) {
                invalidate();
            }
        });
    }

protected:
    void present(const Shown& shown) override {
        if (std::exchange(awaitsYours_, false)) {
            focusYours(*shown.comparison);
        }
        const bool noneRuns = shown.result().timetable &&
                              std::ssize(shown.timetable().rejected) == shown.instance().jobCount();
        if (noneRuns) {
            showMessage(tr("Every job is rejected, so none is critical."));
        }
        if (noneRuns || lacksSchedule(shown)) {
            move_->setEnabled(false);
            return note_->setMarkup({});
        }
        prepare([this, shown, selected = workspace().selection.jobs()](const Errand::Link&) {
            const auto certificate = certificateFor(*shown.comparison, shown.result().schedule);
            const CostCurves curves(shown);
            const JobId critical = certificate ? certificate->critical : curves.dearest();
            const auto made = std::make_shared<const JobPlotData>(curves.plot(critical, selected));
            const QString note = certificate ? verdictOf(*certificate, *shown.theme)
                                             : withoutVerdict(shown, critical, curves);
            return Sequel([this, shown, certificate, made, note] {
                plot_->setJobData(made);
                note_->setMarkup(html::paragraph(note));
                judged_ = shown.comparison;
                afterMove_ = certificate ? certificate->afterMove : Schedule();
                move_->setEnabled(certificate && !certificate->optimal());
            });
        });
    }

private:
    static QString verdictOf(const OrderCertificate& certificate, const Theme& look) {
        QString sentence = html::text(certificate.sentence);
        if (certificate.finding == OrderCertificate::Finding::Undecided) {
            return sentence;
        }
        // The sentence opens with the verdict.
        const qsizetype end = sentence.indexOf(certificate.optimal() ? u',' : u':');
        return html::strong(
                   html::tinted(sentence.left(end), certificate.optimal() ? look.good : look.bad)) +
               sentence.mid(end);
    }

    static QString withoutVerdict(const Shown& shown, JobId critical, const CostCurves& curves) {
        const QPointF at = curves.pointOf(critical);
        const Verdict lawler = papers::lawlerVerdict(shown.comparison->solver.analysis());
        return escaped(
            tr("%1 sets the maximum, %2, at time %3. %4")
                .arg(qt(shown.instance().jobName(critical)), numberText(at.y()), numberText(at.x()),
                     lawler ? tr("No certificate could be proved for this order.")
                            : tr("There is no certificate here: it %1.").arg(qt(lawler.reason()))));
    }

    void makeMove() {
        if (!workspace().solving.isStale() && judged_ == workspace().solving.comparison()) {
            awaitsYours_ = true;
            setYours(workspace(), judged_->instance(), afterMove_, tr("Relieve the critical job"));
            if (!workspace().solving.isStale()) {
                invalidate();
            }
        }
    }

    /// So that the next certificate, and the next move, are about the improved order.
    void focusYours(const Comparison& comparison) {
        for (int index = 0; index < std::ssize(comparison.entries); ++index) {
            const Comparison::Entry& entry = comparison.entries[index];
            if (entry.role == Comparison::Role::Own && entry.title == kYours) {
                workspace().selection.setChart(index);
            }
        }
    }

    JobPlot* plot_;
    RichText* note_ = new RichText(QStringLiteral("certificate"), tr("Certificate"));
    QPushButton* move_ = new QPushButton(tr("Make this move"));
    std::shared_ptr<const Comparison> judged_;
    Schedule afterMove_;
    bool awaitsYours_ = false;
};

} // namespace

ResultTab criticalJobTab() {
    return {QStringLiteral("critical"), CriticalJobTab::tr("Critical job"), create<CriticalJobTab>,
            [](const Comparison& comparison) {
                const ObjectiveKind kind = comparison.instance().objective().kind;
                return kind == ObjectiveKind::MaxCost || kind == ObjectiveKind::MaxLateness;
            }};
}

} // namespace tempora::ui
