#include "ui/comparing/interchange_tab.h"

#include "core/search/moves/interchange.h"
#include "core/solver/comparison.h"
#include "core/timing/pricing.h"
#include "ui/comparing/own_schedules.h"
#include "ui/document/workspace.h"
#include "ui/gantt/gantt_view.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/result_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <cmath>

namespace tempora::ui {
namespace {

using moves::CostChange;
using moves::Interchange;

/// Rounding in the timing must not show up as a change.
double changeOf(double before, double after) {
    return std::abs(after - before) <= kTolerance * std::abs(before) ? 0 : after - before;
}

QString signedText(double change) {
    return change == 0 ? QStringLiteral("0")
                       : (change > 0 ? u'+' : u'−') + numberText(std::abs(change));
}

class InterchangeTab : public ResultView {
    Q_DECLARE_TR_FUNCTIONS(InterchangeTab)

public:
    explicit InterchangeTab(Workspace& workspace) : ResultView(workspace) {
        charts_->setObjectName(QStringLiteral("interchangeCharts"));
        charts_->setAccessibleName(tr("The schedule before and after the swap"));
        account_->setObjectName(QStringLiteral("interchangeAccount"));
        account_->setTextFormat(Qt::RichText);
        account_->setWordWrap(true);
        account_->setAlignment(Qt::AlignTop);
        account_->setTextInteractionFlags(Qt::TextSelectableByMouse);
        prompt_->setObjectName(QStringLiteral("interchangePrompt"));
        prompt_->setAlignment(Qt::AlignCenter);
        prompt_->setWordWrap(true);
        prompt_->setForegroundRole(QPalette::PlaceholderText);
        swap_->setObjectName(QStringLiteral("interchangeSwap"));
        swap_->setToolTip(tr("Make the schedule after the swap yours"));

        auto* text = new QWidget;
        auto* column = new QVBoxLayout(text);
        column->setContentsMargins(4, 6, 10, 4);
        column->addWidget(account_);
        column->addWidget(swap_, 0, Qt::AlignLeft);
        column->addStretch();
        side_->setWidget(text);
        side_->setWidgetResizable(true);
        side_->setFrameShape(QFrame::NoFrame);
        side_->setBackgroundRole(QPalette::Base);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(0, 0, 0, 0);
        row->addWidget(prompt_, 1);
        row->addWidget(charts_, 1);
        row->addWidget(side_, 1);
        charts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        side_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

        connect(&workspace.selection, &Selection::jobsChanged, this, [this] { invalidate(); });
        connect(swap_, &QPushButton::clicked, this, [this] {
            if (!this->workspace().solving.isStale()) {
                setYours(this->workspace(), charts_->scene()->instance(), swapped_, swapLabel_);
            }
        });
    }

protected:
    void refresh(const Comparison& comparison) override {
        const Instance& instance = comparison.instance();
        const Comparison::Entry& entry = comparison.entries[workspace().selection.chart()];
        const Schedule& schedule = entry.result->schedule;
        const std::optional<Interchange> found =
            entry.result->timetable ? selectedIn(instance, schedule) : std::nullopt;
        prompt_->setVisible(!found);
        charts_->setVisible(found.has_value());
        side_->setVisible(found.has_value());
        if (!found) {
            prompt_->setText(
                workspace().selection.jobs().size() == 2
                    ? tr("These two jobs are not neighbours in %1.").arg(qt(entry.title))
                    : tr("Click a job in a chart to see it swapped with the next one, "
                         "or Shift-click two neighbours."));
            return;
        }
        swapped_ = moves::applied(found->swap, schedule);
        swapLabel_ = qt(moves::describe(instance, schedule, found->swap));
        swap_->setVisible(bool(found->after));
        showCharts(instance, *found, qt(entry.title));
        account_->setText(
            found->after
                ? table(instance, *found) + escaped(reasoning(*found))
                : escaped(tr("The swap is not allowed. %1").arg(qt(found->after.violation))));
    }

private:
    /// Two selected neighbours; or one selected job and the next, else the one before.
    [[nodiscard]] std::optional<Interchange> selectedIn(const Instance& instance,
                                                        const Schedule& schedule) const {
        const Selection& selection = workspace().selection;
        const std::vector<JobId>& jobs = selection.jobs();
        const auto place = jobs.size() == 1 || jobs.size() == 2
                               ? moves::placeOf(schedule, Step::job(jobs[0]))
                               : std::nullopt;
        for (int back = 0; place && back <= 1; ++back) {
            auto found =
                moves::interchange(instance, schedule, {place->sequence, place->index - back});
            if (found && (found->first == jobs.back() || found->second == jobs.back())) {
                return found;
            }
        }
        return std::nullopt;
    }

    void showCharts(const Instance& instance, const Interchange& swap, const QString& title) {
        GanttChart after{.title = tr("Swapped"), .message = tr("Not allowed")};
        if (swap.after) {
            const double change = changeOf(swap.before.value, swap.after.timetable->value);
            after = {.title = after.title,
                     .value = numberText(swap.after.timetable->value),
                     .badge = change == 0 ? tr("no change") : signedText(change),
                     .tone = change < 0   ? GanttChart::Tone::Good
                             : change > 0 ? GanttChart::Tone::Bad
                                          : GanttChart::Tone::Neutral,
                     .timetable = std::make_shared<const Timetable>(*swap.after.timetable)};
        }
        GanttScene scene(instance, {{.title = title,
                                     .value = numberText(swap.before.value),
                                     .timetable = std::make_shared<const Timetable>(swap.before)},
                                    after});
        scene.setLegendShown(false);
        scene.setArrowsShown(false);
        charts_->setScene(std::move(scene));
        charts_->setMarkedJobs({swap.first, swap.second});
        const moves::Place place = *swap.swap.from;
        const Time from = swap.before.machines[place.sequence][place.index].start;
        const Time to = swap.before.completion[swap.second];
        if (to > from) {
            charts_->setRange({from - (to - from) / 2, to + (to - from) / 2});
        }
    }

    static QString shortName(const Instance& instance, JobId job) {
        constexpr int kLongest = 24;
        const QString name = qt(instance.jobName(job));
        return name.size() > kLongest ? name.left(kLongest - 1) + u'…' : name;
    }

    static QString nameOf(const Instance& instance, const Interchange& swap,
                          CostChange::Source source) {
        switch (source) {
        case CostChange::Source::First:
            return tr("%1, now later").arg(shortName(instance, swap.first));
        case CostChange::Source::Second:
            return tr("%1, now earlier").arg(shortName(instance, swap.second));
        case CostChange::Source::OtherJobs:
            return swap.additive ? tr("The other jobs") : tr("The worst of the others");
        case CostChange::Source::Makespan:
            return tr("The makespan's part");
        case CostChange::Source::Rejection:
            return tr("Rejection");
        case CostChange::Source::Earliness:
            return tr("Earliness");
        case CostChange::Source::Tardiness:
            return tr("Tardiness");
        case CostChange::Source::Position:
            return tr("The due date's position");
        case CostChange::Source::Width:
            break;
        }
        return tr("The window's length");
    }

    static QString table(const Instance& instance, const Interchange& swap) {
        const QString form = QStringLiteral(
            "<tr style='%1'><td>%2</td><td align=right>%3</td><td align=right>%4</td>"
            "<td align=right style='color:%5'>%6</td></tr>");
        const QString muted = theme().mutedText.name();
        QString rows = form.arg("color:" + muted, tr("Cost of"), tr("Before"), tr("After"), muted,
                                tr("Change"));
        const auto add = [&](const QString& name, double before, double after, bool total) {
            const double change = changeOf(before, after);
            const QColor ink = change < 0 ? theme().good : change > 0 ? theme().bad : theme().text;
            rows += form.arg(total ? "font-weight:600" : "", escaped(name), numberText(before),
                             numberText(after), ink.name(), signedText(change));
        };
        for (const CostChange& part : swap.parts) {
            add(nameOf(instance, swap, part.source), part.before, part.after, false);
        }
        add(swap.additive ? tr("Total") : tr("Value (by the maximum)"), swap.before.value,
            swap.after.timetable->value, true);
        return QStringLiteral("<table width='100%' cellspacing=0>%1</table>").arg(rows);
    }

    /// The heart of the argument: whether the rest of the schedule notices the swap.
    static QString reasoning(const Interchange& swap) {
        const Time end = swap.before.completion[swap.second];
        const Time delay = changeOf(end, end + swap.delay);
        int moved = 0;
        for (JobId job = 0; job < std::ssize(swap.before.completion); ++job) {
            const Time before = swap.before.completion[job];
            if (job != swap.first && job != swap.second && before != kNotRun &&
                changeOf(before, swap.after.timetable->completion[job]) != 0) {
                ++moved;
            }
        }
        const QString pair =
            delay == 0  ? tr("The pair ends at %1 in either order").arg(numberText(end))
            : delay > 0 ? tr("Swapped, the pair ends %1 later").arg(numberText(delay))
                        : tr("Swapped, the pair ends %1 sooner").arg(numberText(-delay));
        return moved == 0   ? tr("%1, and no other job moves.").arg(pair)
               : moved == 1 ? tr("%1, and one other job moves.").arg(pair)
                            : tr("%1, and %2 other jobs move.").arg(pair).arg(moved);
    }

    GanttView* charts_ = new GanttView;
    QScrollArea* side_ = new QScrollArea;
    QLabel* account_ = new QLabel;
    QLabel* prompt_ = plainLabel();
    QPushButton* swap_ = new QPushButton(tr("Make this swap"));
    Schedule swapped_;
    QString swapLabel_;
};

} // namespace

void installInterchangeTab(MainWindow& window) {
    window.addTab({.id = QStringLiteral("interchange"),
                   .title = InterchangeTab::tr("Interchange"),
                   .create = [](Workspace& workspace) { return new InterchangeTab(workspace); }});
}

} // namespace tempora::ui
