#include "core/solver/interval_orders.h"
#include "ui/comparing/own_schedules.h"
#include "ui/results/follow_up.h"
#include "ui/results/job_plot.h"
#include "ui/results/tabs.h"

#include <algorithm>

namespace tempora::ui {
namespace {

using namespace html;

constexpr int kLongestName = 6;

/// One of the three orders, or a schedule of the comparison.
struct Line {
    QString title;
    Schedule schedule;
    IntervalMeasures measures;
};

class ScenariosTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(ScenariosTab)

public:
    explicit ScenariosTab(Workspace& workspace)
        : Page(workspace, 190),
          followUp_(new FollowUp(
              workspace, *this,
              [this](const Comparison& comparison, const Options& options, const Errand::Link&) {
                  return Sequel([this, orders = std::make_shared<const IntervalOrders>(
                                           comparison.instance(), options)] {
                      orders_ = orders;
                      invalidate();
                  });
              },
              [this](const QString& sentence) {
                  lines_.clear();
                  summary_->setMarkup({});
                  table_->setMarkup(muted(escaped(sentence)));
              })) {
        side().addWidget(summary_, 1);
        side().addWidget(followUp_);
        body().addWidget(table_);
        connect(&workspace.selection, &Selection::jobsChanged, this, [this] { showLines(); });
        connect(table_, &QTextBrowser::anchorClicked, this,
                [this](const QUrl& link) { open(link); });
    }

protected:
    void present(const Shown& shown) override {
        followUp_->follow(shown.comparison);
        if (!followUp_->isCurrent()) {
            return;
        }
        prepare([this, shown, orders = orders_](const Errand::Link&) -> Sequel {
            return [this, shown, orders, lines = linesOf(*orders, *shown.comparison)] {
                measured_ = shown.comparison;
                lines_ = lines;
                summary_->setMarkup(paragraph(summaryOf(*orders, *shown.theme)));
                if (lines_.empty()) {
                    table_->setMarkup(muted(tr("No schedule was found.")));
                }
                showLines();
            };
        });
    }

private:
    static std::vector<Line> linesOf(const IntervalOrders& orders, const Comparison& comparison) {
        std::vector<Line> lines;
        for (const IntervalOrders::Entry& entry : orders.entries()) {
            if (entry.measures) {
                const QString mark = entry.result.status == Status::Optimal ? "" : "*";
                lines.push_back(
                    {strong(text(entry.title)) + mark, entry.result.schedule, *entry.measures});
            }
        }
        for (const Comparison::Entry& entry : comparison.entries) {
            const bool wanted = entry.role != Comparison::Role::Best && entry.result->timetable;
            if (const auto measures =
                    wanted ? orders.measure(entry.result->schedule) : std::nullopt) {
                lines.push_back(
                    {escaped(shortened(entry.title, 12)), entry.result->schedule, *measures});
            }
        }
        return lines;
    }

    static QString summaryOf(const IntervalOrders& orders, const Theme& look) {
        QString summary = text(orders.summary());
        if (const std::optional<bool> one = orders.oneOrderForAll()) {
            const qsizetype end = summary.indexOf(u'.') + 1;
            summary = strong(tinted(summary.left(end), *one ? look.good : look.warning)) +
                      summary.mid(end);
        }
        const bool proved =
            std::ranges::all_of(orders.entries(), [](const IntervalOrders::Entry& entry) {
                return !entry.measures || entry.result.status == Status::Optimal;
            });
        return proved ? summary
                      : summary + "<br>" +
                            muted(tr("* The best found, not proved. A true regret may be higher."));
    }

    [[nodiscard]] QString chipOf(JobId job) const {
        const QColor fill = jobColour(job);
        const bool marked = workspace().selection.contains(job);
        const QString name = escaped(shortened(measured_->instance().jobName(job), kLongestName));
        return QStringLiteral("<a href='job:%1' title=\"%6\" style='background:%2; color:%3; %4'>"
                              "&nbsp;%5&nbsp;</a>")
            .arg(QString::number(job), fill.name(), labelColourOn(fill).name(),
                 marked ? u"font-weight:800" : u"text-decoration:none",
                 QString(name).replace(u' ', QChar::Nbsp),
                 plainTip(qt(measured_->instance().jobName(job))).toHtmlEscaped());
    }

    /// As many of the first jobs as fit a line or so.
    [[nodiscard]] QString orderOf(const Schedule& schedule) const {
        const Instance& instance = measured_->instance();
        const QFontMetrics metrics = fontMetrics();
        const qsizetype digits = numberText(lines_.back().measures.worst).size();
        const int others =
            metrics.horizontalAdvance(QString(36 + 3 * std::max<qsizetype>(digits, 4), u'0'));
        int room = std::max(table_->width() - others, 8 * metrics.height());
        QStringList parts;
        for (const Sequence& sequence : schedule.machines) {
            if (&sequence != schedule.machines.data()) {
                parts << muted(QStringLiteral("|"));
            }
            for (const Step step : sequence) {
                const QString name = shortened(instance.stepName(step), kLongestName);
                room -= metrics.horizontalAdvance(name + "   ");
                if (room < 0) {
                    return parts.join(u"&thinsp;") + " …";
                }
                parts << (step.isJob() ? chipOf(step.id()) : muted(escaped(name)));
            }
        }
        return parts.join(u"&thinsp;");
    }

    void showLines() {
        if (lines_.empty()) {
            return;
        }
        const bool regret = lines_.front().measures.regret.has_value();
        QStringList heads{{}, tr("Order"), tr("Worst"), tr("Best")};
        if (regret) {
            heads << tr("Regret") << tr("If high");
        }
        std::ranges::transform(heads, heads.begin(), muted);
        QString rows = row(heads << QString(), 2);
        for (int index = 0; index < std::ssize(lines_); ++index) {
            const Line& line = lines_[index];
            QStringList cells{"<nobr>" + line.title + "</nobr>", orderOf(line.schedule),
                              numberText(line.measures.worst), numberText(line.measures.best)};
            if (const std::optional<Regret>& behind = line.measures.regret) {
                cells << numberText(behind->amount)
                      << (behind->vanishes ? QStringLiteral("–") : chipOf(behind->highJob));
            }
            cells << QStringLiteral("<a href='line:%1' title='%2' style='color:%3'>%4</a>")
                         .arg(QString::number(index), tr("Show this order as your own"),
                              theme().accent.name(), tr("Chart"));
            rows += row(cells, 2);
        }
        table_->setMarkup(table(rows) + muted(regret ? legend() : QString()));
    }

    static QString legend() {
        return tr("Regret arises when that one job's offset is high and all others are low.");
    }

    void open(const QUrl& link) {
        const int index = link.path().toInt();
        if (link.scheme() == u"job") {
            selectJobs(workspace(), {index});
        } else if (!workspace().solving.isStale() &&
                   measured_ == workspace().solving.comparison()) {
            setYours(workspace(), measured_->instance(), lines_[index].schedule,
                     tr("Take an order"));
        }
    }

    void resizeEvent(QResizeEvent* event) override {
        Page::resizeEvent(event);
        invalidate();
    }

    FollowUp* followUp_;
    RichText* summary_ = new RichText(QStringLiteral("scenarioSummary"), tr("Summary"));
    RichText* table_ = new RichText(QStringLiteral("scenarioOrders"), tr("The orders"), 8);
    std::shared_ptr<const IntervalOrders> orders_;
    std::shared_ptr<const Comparison> measured_;
    std::vector<Line> lines_;
};

} // namespace

ResultTab scenariosTab() {
    return {QStringLiteral("scenarios"), ScenariosTab::tr("Scenarios"), create<ScenariosTab>,
            [](const Comparison& comparison) {
                return IntervalOrders::appliesTo(comparison.instance());
            }};
}

} // namespace tempora::ui
