#include "core/base/proof.h"
#include "core/base/text.h"
#include "core/model/spec.h"
#include "core/solver/method_list.h"
#include "core/solver/settle.h"
#include "core/timing/free_activities.h"
#include "ui/results/method_words.h"
#include "ui/results/page.h"
#include "ui/results/tabs.h"

#include <QLabel>
#include <QPushButton>

namespace tempora::ui {
namespace {

using namespace html;

/// The text without a sentence that has a place of its own here.
std::string without(std::string whole, const std::string& sentence) {
    if (const std::size_t at = whole.find(sentence); at != std::string::npos) {
        whole.erase(at, sentence.size());
    }
    return whole;
}

void setGround(QWidget& widget, const QColor& colour) {
    QPalette palette;
    palette.setColor(QPalette::Base, colour);
    widget.setPalette(palette);
}

class WhyTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(WhyTab)

public:
    explicit WhyTab(Workspace& workspace) : Page(workspace, 0) {
        notice_->setObjectName(QStringLiteral("freeActivities"));
        notice_->setBackgroundRole(QPalette::Base);
        notice_->setAutoFillBackground(true);
        noticeText_->setWordWrap(true);
        auto* require = new QPushButton(tr("Require before the last job"));
        introduce(*require, QStringLiteral("requireBeforeLastJob"), require->text(),
                  tr("Some job must then follow on the same machine"));
        connect(require, &QPushButton::clicked, this, [this] { requireBeforeLastJob(); });
        auto* strip = new QHBoxLayout(notice_);
        strip->setContentsMargins(10, 4, 8, 4);
        strip->addWidget(noticeText_, 1);
        strip->addWidget(require);

        auto* texts = new QHBoxLayout;
        texts->addWidget(account_, 5);
        texts->addWidget(facts_, 2);
        auto* column = new QVBoxLayout;
        column->addWidget(notice_);
        column->addLayout(texts, 1);
        body().addLayout(column);
    }

protected:
    void present(const Shown& shown) override {
        const Instance& instance = shown.instance();
        const Result& result = shown.result();
        const Result& best = shown.comparison->best();
        free_ = best.timetable ? freeActivities(instance, best.schedule) : std::vector<int>();
        const std::string remark = describeFreeActivities(instance, free_);
        noticeText_->setText(qt(remark));
        notice_->setVisible(!free_.empty());
        setGround(*notice_, mixed(shown.theme->surface, shown.theme->warning, 0.16));
        setGround(*facts_, shown.theme->lane);

        const Method* method = findMethod(result.method);
        const std::string explanation =
            without(result.explanation, method != nullptr ? sourceNote(*method) : "");
        account_->setMarkup(
            headed(text(shown.entry().title), text(explanation), shown.colourOf(shown.chart)) +
            headed(tr("Value"), rejectionSplit(result)) +
            headed(tr("Compared"), text(without(shown.comparison->summary, remark))) +
            headed(tr("Notes"), text(instance.spec().notes)));
        const QString standing = table(standingOf(shown, 0, best.sptAlwaysOptimal) +
                                       standingOf(shown, 1, best.lptAlwaysOptimal));
        facts_->setMarkup(
            (method != nullptr ? methodCard(*method, claimOf(*method, result)) : QString()) +
            standing);
    }

private:
    static QString rejectionSplit(const Result& result) {
        if (!result.timetable || result.timetable->rejected.empty()) {
            return {};
        }
        const Timetable& timetable = *result.timetable;
        return tr("%1 = %2 for scheduling + %3 for rejecting %4.")
            .arg(numberText(timetable.value), numberText(timetable.value - timetable.rejectionCost),
                 numberText(timetable.rejectionCost),
                 qt(counted(std::ssize(timetable.rejected), "job")));
    }

    /// Where the result has less than the method's guarantee, or has a ratio of its own.
    static QString claimOf(const Method& method, const Result& result) {
        if (result.ratio) {
            return paragraph(tr("At most %1 times the optimum").arg(numberText(*result.ratio)));
        }
        const bool unproved = result.status == Status::Feasible || result.status == Status::Unknown;
        return unproved && method.guarantee != Guarantee::Heuristic
                   ? paragraph(tinted(tr("Not proved here"), theme().warning))
                   : QString();
    }

    static QString standingOf(const Shown& shown, int rule, bool byTheorem) {
        const Comparison::Entry& entry = shown.comparison->entries[rule];
        const Result& best = shown.comparison->best();
        const bool proved = best.status == Status::Optimal;
        const double excess = entry.result->value() - best.value();
        QString verdict = tr("no feasible schedule");
        if (entry.result->timetable && best.timetable) {
            const std::optional<double> gap = relativeGap(entry.result->value(), best.value());
            const QString distance = gap > 0.0005 ? text(formatPercent(*gap)) : numberText(excess);
            if (!meets(entry.result->value(), best.value())) {
                verdict = (proved ? tr("%1 above the optimum") : tr("%1 above the best found"))
                              .arg(distance);
            } else {
                verdict = !proved     ? tr("as good as the best found")
                          : byTheorem ? tr("optimal for the whole class")
                                      : tr("optimal for these numbers");
            }
        }
        return row({strong(tinted(text(entry.title), shown.colourOf(rule))), verdict}, 2);
    }

    void requireBeforeLastJob() {
        if (!workspace().solving.isStale()) {
            workspace().tryEdit(tr("Require before the last job"), [this](InstanceSpec& spec) {
                for (const ActivityId activity : free_) {
                    spec.activities[activity].beforeLastJob = true;
                }
            });
        }
    }

    QWidget* notice_ = new QWidget;
    QLabel* noticeText_ = plainLabel();
    RichText* account_ = new RichText(QStringLiteral("explanation"), tr("Explanation"), 10);
    RichText* facts_ = new RichText(QStringLiteral("facts"), tr("The method and the rules"), 10);
    std::vector<ActivityId> free_;
};

} // namespace

ResultTab whyTab() {
    return {QStringLiteral("why"), WhyTab::tr("Why"), create<WhyTab>};
}

} // namespace tempora::ui
