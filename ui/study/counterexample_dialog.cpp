#include "ui/study/counterexample_dialog.h"

#include "core/io/export.h"
#include "core/study/rule_trial.h"
#include "ui/gantt/gantt_view.h"
#include "ui/study/experiment_plots.h"
#include "ui/study/fields.h"
#include "ui/study/instance_text.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>

#include <algorithm>

namespace tempora::ui {
namespace {

constexpr int kMostJobsListed = 10;

GanttScene sceneOf(const InstanceSpec& spec, const std::string& rule) {
    // The search proved this optimum in less.
    const Options options{.timeLimit = 2 * kStudyTimeLimit};
    const Solver solver(Instance(spec), options);
    const auto best = std::make_shared<const Result>(solver.best(options));
    const auto ruled = std::make_shared<const Result>(solver.by(*findMethod(rule), options));
    GanttChart first = chartOf(ruled, *best, qt(study::shownName(rule)));
    GanttChart second =
        chartOf(best, *best,
                best->status == Status::Optimal ? CounterexampleDialog::tr("Optimal")
                                                : CounterexampleDialog::tr("Best found"));
    first.colour = rule == "spt" ? &Theme::spt : rule == "lpt" ? &Theme::lpt : &Theme::own;
    second.colour = &Theme::best;
    return GanttScene(solver.instance(), {first, second});
}

PlotData failurePlot(const std::vector<Counterexample::Tally>& tallies, const std::string& rule) {
    PlotData data{.title = CounterexampleDialog::tr("How often %1 fails on random jobs")
                               .arg(qt(study::shownName(rule))),
                  .x = {CounterexampleDialog::tr("Jobs")},
                  .y = {.title = CounterexampleDialog::tr("Failures, %"), .least = 0, .most = 100}};
    // Bars of no height would say little.
    const bool fails = std::ranges::any_of(tallies, &Counterexample::Tally::failures);
    if (!fails) {
        data.title = CounterexampleDialog::tr("Random instances on which no failure was seen");
        data.y = {.title = CounterexampleDialog::tr("Instances"), .whole = true};
    }
    PlotSeries bars{.kind = PlotSeries::Kind::Bars, .colour = methodColour(rule)};
    for (const Counterexample::Tally& tally : tallies) {
        bars.points.emplace_back(data.categories.size(),
                                 fails ? 100.0 * tally.failures / tally.proved : tally.proved);
        bars.tips << CounterexampleDialog::tr("It failed on %1 of %2 instances with %3 jobs")
                         .arg(tally.failures)
                         .arg(tally.proved)
                         .arg(tally.jobs);
        data.categories << QString::number(tally.jobs);
    }
    data.series = {bars};
    return data;
}

} // namespace

CounterexampleDialog::CounterexampleDialog(MainWindow& window)
    : StudyDialog(window, tr("When does this fail?"),
                  tr("Searches for jobs on which the rule is not optimal under this model, and "
                     "shrinks them to few jobs with small, round numbers."),
                  tr("&Search")),
      rule_(choiceField("rule", tr("Rule"), tr("The rule or method to put to the test"))),
      worst_(new QCheckBox(tr("Look for the &largest ratio"))), seed_(seedField()),
      jobs_(new TextPane(tr("The jobs"), 130)), charts_(new GanttView), plot_(new Plot) {
    worst_->setObjectName("worst");
    worst_->setToolTip(tr("Go on after the first failure, towards the worst case"));
    addField(rule_);
    addField(seed_);
    form().addRow(worst_);
    charts_->setObjectName("charts");
    plot_->setObjectName("plot");
    plot_->setMinimumHeight(150);
    results().addWidget(jobs_);
    results().addWidget(charts_, 3);
    results().addWidget(plot_, 2);
    QMenu* exports = addExportMenu();
    exportInstance_ = exports->addAction(tr("&Instance…"), this, [this] {
        saveAs(this, tr("Export the instance"), qt(finding_->counterexample.instance.title),
               tr("Instance (*.json);;Table (*.csv)"), [&](const std::string& extension) {
                   return exportInstance(finding_->counterexample.instance, "jobs" + extension);
               });
    });
    exports->addAction(tr("&Plot…"), plot_, &Plot::exportAs);
    open_ = addButton("open", tr("&Open this instance"), tr("Open it in the window"), [this] {
        openInstance(finding_->counterexample.instance, qt(finding_->counterexample.explanation));
    });
    connect(rule_, &QComboBox::activated, &runBar(), &RunBar::start);
    connect(worst_, &QCheckBox::clicked, &runBar(), &RunBar::start);
}

void CounterexampleDialog::searchFor(const QString& rule) {
    present();
    if (!rule.isEmpty()) {
        rule_->setCurrentIndex(rule_->findData(rule));
    }
    runBar().start();
}

void CounterexampleDialog::modelChanged() {
    rule_->clear();
    for (const MethodChoice& choice : methodsFor(*model())) {
        rule_->addItem(choice.name, qt(choice.id));
        rule_->setItemData(rule_->count() - 1, plainTip(choice.tip), Qt::ToolTipRole);
    }
}

RunBar::Work CounterexampleDialog::prepare() {
    finding_.reset();
    draw();
    const CounterexampleSettings settings{rule_->currentData().toString().toStdString(),
                                          worst_->isChecked(), true,
                                          static_cast<std::uint64_t>(seed_->value())};
    return [this, settings, model = model()](const StudyControl& control) -> Sequel {
        Finding finding{settings.rule, findCounterexample(*model, settings, control)};
        if (finding.counterexample.finding == Counterexample::Finding::Found) {
            finding.scene = sceneOf(finding.counterexample.instance, settings.rule);
        }
        return [this, finding] {
            finding_ = finding;
            draw();
        };
    };
}

void CounterexampleDialog::draw() {
    const bool found = finding_ && finding_->scene;
    setHasResults(finding_.has_value());
    open_->setEnabled(found);
    exportInstance_->setEnabled(found);
    setHeadline(finding_ ? qt(finding_->counterexample.explanation) : QString());
    jobs_->setVisible(found);
    charts_->setVisible(found);
    if (found) {
        jobs_->setContents(jobsHtml(finding_->counterexample.instance, kMostJobsListed).join(""));
        charts_->setScene(*finding_->scene);
    }
    plot_->setData(finding_ ? failurePlot(finding_->counterexample.tallies, finding_->rule)
                            : PlotData());
}

} // namespace tempora::ui
