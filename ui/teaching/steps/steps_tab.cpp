#include "ui/teaching/steps/steps_tab.h"

#include "core/solver/comparison.h"
#include "core/solver/method_list.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/controls.h"
#include "ui/gantt/gantt_view.h"
#include "ui/results/errand.h"
#include "ui/teaching/steps/step_player.h"
#include "ui/teaching/steps/walkthrough.h"
#include "ui/theme/plain_text.h"
#include "ui/window/main_window.h"
#include "ui/window/result_view.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QHideEvent>
#include <QToolButton>

namespace tempora::ui {
namespace {

constexpr auto kTabId = "steps";
/// A search takes whatever time it is given, and its steps are no clearer for more.
constexpr double kSearchSeconds = 1;
constexpr int kPatienceMs = 150;

std::vector<const Method*> methodsFor(const Solver& solver) {
    std::vector<const Method*> methods;
    for (const Method& method : allMethods()) {
        if (applicability(method, solver.analysis())) {
            methods.push_back(&method);
        }
    }
    return methods;
}

class StepsTab : public ResultView {
    Q_DECLARE_TR_FUNCTIONS(StepsTab)

public:
    explicit StepsTab(MainWindow& window) : ResultView(window.workspace()) {
        methods_->setObjectName(QStringLiteral("stepMethod"));
        methods_->setAccessibleName(tr("Method"));
        methods_->setToolTip(tr("The methods that apply to this instance"));
        methods_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        methods_->setMinimumContentsLength(6);
        connect(methods_, &QComboBox::activated, this,
                [this](int index) { choose(*listed_[index]); });

        enlarge_->setObjectName(QStringLiteral("stepEnlarge"));
        enlarge_->setCheckable(true);
        connect(enlarge_, &QToolButton::toggled, window.area(MainWindow::Area::Charts),
                &QWidget::setHidden);

        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(player_);

        patience_.setSingleShot(true);
        patience_.callOnTimeout(this,
                                [this] { player_->setMessage(tr("Working out the steps…")); });
        Selection& selection = workspace().selection;
        connect(&selection, &Selection::chartChanged, this, [this] { chosen_ = nullptr; });
        connect(&selection, &Selection::jobsChanged, this,
                [this] { player_->chart().setMarkedJobs(workspace().selection.jobs()); });
        connect(&player_->chart(), &GanttView::jobClicked, this,
                [this](JobId job) { workspace().selection.setJobs({job}); });
        connect(&workspace().document, &Document::replaced, this, [this] {
            chosen_ = shown_ = nullptr;
            abandon();
            player_->setMessage({});
        });
    }

    void choose(const Method& method) {
        chosen_ = &method;
        shown_ = nullptr;
        abandon();
        invalidate();
    }

protected:
    void refresh(const Comparison& comparison) override {
        const Method* focused =
            findMethod(comparison.entries[workspace().selection.chart()].result->method);
        const Method* best = findMethod(comparison.best().method);
        // In order of preference. Search applies to every instance.
        const std::vector<const Method*> wanted{chosen_, focused, best, findMethod("search")};
        // News from a running search changes the comparison, but not these steps.
        if (asked_ && &asked_->analysis() == &comparison.solver.analysis() && wanted == wanted_) {
            return;
        }
        abandon();
        if (comparison.instance().jobCount() == 0) {
            list({}, nullptr);
            return player_->setMessage(tr("Add a job to step through a method."));
        }
        asked_ = comparison.solver;
        wanted_ = wanted;
        start();
    }

    void hideEvent(QHideEvent* event) override {
        if (!event->spontaneous()) {
            enlarge_->setChecked(false);
        }
    }

private:
    void abandon() {
        errand_.cancel();
        asked_.reset();
        patience_.stop();
    }

    void start() {
        patience_.start(kPatienceMs);
        errand_.start([this, solver = *asked_, wanted = wanted_,
                       settings = workspace().solving.settings()](const Errand::Link& link) {
            // The list goes ahead, so that another method can be chosen while a slow one runs.
            const std::vector<const Method*> methods = methodsFor(solver);
            const Method* method = *std::ranges::find_first_of(wanted, methods);
            link.post([this, methods, method] { list(methods, method); });
            const auto found = std::make_shared<const Walkthrough>(walkThrough(
                solver, *method,
                {.timeLimit = method->rows.empty() ? kSearchSeconds : settings.timeLimit,
                 .epsilon = settings.epsilon,
                 .stop = link.stop}));
            return Sequel([this, method, found] {
                patience_.stop();
                player_->setWalkthrough(found, std::exchange(shown_, method) == method);
            });
        });
    }

    void list(const std::vector<const Method*>& methods, const Method* current) {
        if (methods != listed_) {
            listed_ = methods;
            methods_->clear();
            for (const Method* method : methods) {
                methods_->addItem(qt(method->title), qt(method->id));
                methods_->setItemData(methods_->count() - 1, plainTip(qt(method->conditions)),
                                      Qt::ToolTipRole);
            }
            methods_->view()->setMinimumWidth(methods_->view()->sizeHintForColumn(0) + 30);
        }
        methods_->setCurrentIndex(std::ranges::find(methods, current) - methods.begin());
        methods_->setEnabled(!methods.empty());
    }

    QComboBox* methods_ = new QComboBox;
    QToolButton* enlarge_ =
        toolButton(tr("Enlarge"), tr("Give the steps the room of the charts above"), [] {});
    StepPlayer* player_ = new StepPlayer(methods_, enlarge_);
    QTimer patience_;
    std::vector<const Method*> listed_;
    /// Picked from the list; null follows the chart in focus.
    const Method* chosen_ = nullptr;
    const Method* shown_ = nullptr;
    /// What the steps that are shown, or on their way, were asked for.
    std::optional<Solver> asked_;
    std::vector<const Method*> wanted_;
    Errand errand_{[this](const QString& cause) {
        patience_.stop();
        player_->setMessage(tr("The steps could not be worked out: %1").arg(cause));
    }};
};

} // namespace

void installStepsTab(MainWindow& window) {
    window.addTab({.id = kTabId, .title = StepsTab::tr("Steps"), .create = [&window](Workspace&) {
                       return new StepsTab(window);
                   }});
}

void showSteps(MainWindow& window, const Method& method) {
    static_cast<StepsTab*>(window.showTab(kTabId))->choose(method);
}

} // namespace tempora::ui
