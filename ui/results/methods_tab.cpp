#include "core/solver/method_list.h"
#include "core/solver/method_survey.h"
#include "ui/results/method_words.h"
#include "ui/results/page.h"
#include "ui/results/tabs.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QTreeWidget>

#include <algorithm>

namespace tempora::ui {
namespace {

constexpr int kIdRole = Qt::UserRole;
constexpr int kReasonRole = Qt::UserRole + 1;

bool isRule(const Method& method) {
    return method.id == "spt" || method.id == "lpt";
}

class MethodsTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(MethodsTab)

public:
    explicit MethodsTab(Workspace& workspace) : Page(workspace, 0) {
        list_->setObjectName(QStringLiteral("methodList"));
        list_->setAccessibleName(tr("Methods"));
        list_->setFrameShape(QFrame::NoFrame);
        list_->setColumnCount(2);
        list_->setHeaderHidden(true);
        list_->setRootIsDecorated(false);
        list_->setAllColumnsShowFocus(true);
        list_->header()->setSectionResizeMode(QHeaderView::Stretch);
        list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        body().setContentsMargins(6, 4, 0, 0);
        body().addWidget(list_, 9);
        body().addWidget(details_, 5);
        connect(list_, &QTreeWidget::currentItemChanged, this, [this] { describeCurrent(); });
        connect(list_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
            setCharted(this->workspace(), idOf(item), item->checkState(0) == Qt::Checked);
        });
    }

protected:
    void present(const Shown& shown) override {
        prepare([this, shown](const Errand::Link&) -> Sequel {
            return [this, shown, survey = surveyMethods(shown.comparison->solver.analysis())] {
                fill(survey, shown.comparison->best().method);
            };
        });
    }

private:
    static std::string idOf(const QTreeWidgetItem* item) {
        return item != nullptr ? item->data(0, kIdRole).toString().toStdString() : std::string();
    }

    void fill(MethodSurvey survey, const std::string& used) {
        const std::string current = std::exchange(used_, used) == used && list_->currentItem()
                                        ? idOf(list_->currentItem())
                                        : used;
        const int place = list_->verticalScrollBar()->value();
        const QSignalBlocker quiet(list_);
        list_->clear();
        complexity_ = html::text(survey.complexity);
        std::erase_if(survey.applying, [](const Method* method) { return isRule(*method); });
        std::ranges::stable_partition(survey.applying,
                                      [&](const Method* method) { return method->id == used; });
        addHeading(tr("These apply beside SPT and LPT; tick one to see its chart"));
        for (const Method* method : survey.applying) {
            const QString guarantee = guaranteeText(method->guarantee);
            QTreeWidgetItem* item =
                add(*method, method->id == used ? tr("Used here · %1").arg(guarantee)
                                                : guarantee + " · " + qt(method->complexity));
            item->setCheckState(0,
                                isCharted(workspace(), method->id) ? Qt::Checked : Qt::Unchecked);
        }
        if (!survey.nearMisses.empty()) {
            addHeading(tr("Near misses: one condition fails"));
        }
        for (const MethodSurvey::NearMiss& miss : survey.nearMisses) {
            add(*miss.method, qt(miss.reason))->setData(0, kReasonRole, qt(miss.reason));
        }
        QTreeWidgetItem* chosen = list_->topLevelItem(1);
        for (int index = 1; index < list_->topLevelItemCount(); ++index) {
            if (idOf(list_->topLevelItem(index)) == current) {
                chosen = list_->topLevelItem(index);
            }
        }
        list_->setCurrentItem(chosen);
        list_->doItemsLayout();
        list_->verticalScrollBar()->setValue(place);
        describeCurrent();
    }

    void addHeading(const QString& text) {
        auto* heading = new QTreeWidgetItem(list_, {text});
        heading->setFlags(Qt::NoItemFlags);
        heading->setFirstColumnSpanned(true);
        heading->setForeground(0, theme().mutedText);
        QFont font = list_->font();
        font.setWeight(QFont::DemiBold);
        heading->setFont(0, font);
        heading->setSizeHint(0, {0, fontMetrics().height() + 8});
    }

    QTreeWidgetItem* add(const Method& method, const QString& remark) {
        auto* item = new QTreeWidgetItem(list_, {qt(method.title), remark});
        item->setData(0, kIdRole, qt(method.id));
        item->setToolTip(0, plainTip(qt(method.title)));
        item->setToolTip(1, plainTip(remark));
        item->setSizeHint(0, {0, fontMetrics().height() + 5});
        return item;
    }

    void describeCurrent() {
        using namespace html;
        const QTreeWidgetItem* item = list_->currentItem();
        const Method* method = findMethod(idOf(item));
        if (method == nullptr) {
            return;
        }
        const QString reason = item->data(0, kReasonRole).toString();
        const QString failure =
            reason.isEmpty()
                ? reason
                : tinted(tr("It does not apply: it %1.").arg(escaped(reason)), theme().warning);
        // The problem's complexity is the reason for searching, so it stands with what applies.
        const QString known = reason.isEmpty() ? headed(tr("Complexity"), complexity_) : QString();
        const QString notation = method->rows.empty() ? "" : formula(method->notation) + "<br>";
        details_->setMarkup(
            known + methodCard(*method, paragraph(failure) +
                                            paragraph(notation + text(method->conditions))));
    }

    QTreeWidget* list_ = new QTreeWidget;
    RichText* details_ = new RichText(QStringLiteral("methodDetails"), tr("About the method"), 6);
    std::string used_;
    QString complexity_;
};

} // namespace

ResultTab methodsTab() {
    return {QStringLiteral("methods"), MethodsTab::tr("Methods"), create<MethodsTab>};
}

} // namespace tempora::ui
