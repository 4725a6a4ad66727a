#include "ui/study/sweep_tab.h"

#include "core/model/input_error.h"
#include "core/solver/comparison.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/controls.h"
#include "ui/study/axis_fields.h"
#include "ui/study/fields.h"
#include "ui/study/parameter_words.h"
#include "ui/study/run_bar.h"
#include "ui/study/sweep_plot.h"
#include "ui/theme/plain_text.h"
#include "ui/window/result_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

#include <cmath>

namespace tempora::ui {
namespace {

/// A sweep forecast to take longer does not start by itself.
constexpr double kMostSecondsUnasked = 3;
constexpr int kFormWidth = 250;

/// The same instance with another's words and kept schedules, on which no sweep depends.
InstanceSpec dressedLike(InstanceSpec spec, const InstanceSpec& other) {
    spec.title = other.title;
    spec.notes = other.notes;
    spec.schedules = other.schedules;
    return spec;
}

double nearest(const std::vector<double>& values, double to, int stepsOn) {
    const auto at =
        std::ranges::min_element(values, {}, [&](double x) { return std::abs(x - to); });
    const int step = values.front() <= values.back() ? stepsOn : -stepsOn;
    return values[std::clamp<std::ptrdiff_t>(at - values.begin() + step, 0,
                                             std::ssize(values) - 1)];
}

class SweepTab : public ResultView {
    Q_DECLARE_TR_FUNCTIONS(SweepTab)

public:
    explicit SweepTab(Workspace& workspace) : ResultView(workspace) {
        asGaps_->setObjectName("asGaps");
        asGaps_->setToolTip(tr("Plot how far each rule is above the best schedule, in per cent"));
        plot_->setObjectName("plot");
        plot_->setFocusPolicy(Qt::StrongFocus);
        plot_->setAccessibleDescription(tr("A click, or an arrow key, loads a value"));
        plot_->installEventFilter(this);
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(runBar_, 1);
        buttons->addWidget(export_);
        auto* fields = new QWidget;
        fields->setFixedWidth(kFormWidth);
        auto* form = new QVBoxLayout(fields);
        form->setContentsMargins(10, 6, 0, 4);
        form->setSpacing(4);
        form->addWidget(x_);
        form->addWidget(y_);
        form->addWidget(asGaps_);
        form->addLayout(buttons);
        form->addStretch();
        auto* figure = new QVBoxLayout;
        figure->addWidget(runBar_->failure());
        figure->addWidget(plot_, 1);
        runBar_->failure()->setContentsMargins(8, 8, 8, 0);
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(fields);
        layout->addLayout(figure, 1);
        setFocusProxy(x_->findChild<QWidget*>("parameter"));
        connect(asGaps_, &QCheckBox::toggled, this, &SweepTab::draw);
        connect(plot_, &Plot::clicked, this, [this](QPointF at) { load(at, {}); });
        connect(&workspace.document, &Document::replaced, this, [this] {
            afresh_ = true;
            forget();
        });
    }

protected:
    void refresh(const Comparison& comparison) override {
        const auto spec = workspace().document.snapshot();
        secondsEach_ = comparison.best().status == Status::Optimal
                           ? comparison.best().seconds + comparison.spt().seconds
                           : kStudyTimeLimit;
        if (spec != offered_) {
            offered_ = spec;
            const std::vector<NumberSlot> numbers = sweepableNumbers(*spec);
            x_->offer(*spec, numbers, afresh_);
            y_->offer(*spec, numbers, std::exchange(afresh_, false));
        }
        if (request_ && now()) {
            return draw();
        }
        // The result says how long a solve takes only once it is final.
        if (const Solving& solving = workspace().solving; !solving.isStale()) {
            solving.isRunning() ? forget() : startIfQuick();
        }
    }

    bool eventFilter(QObject* /*plot*/, QEvent* event) override {
        if (event->type() != QEvent::KeyPress || !result_ || !now()) {
            return false;
        }
        const int key = static_cast<QKeyEvent*>(event)->key();
        const QPoint step(key == Qt::Key_Right  ? 1
                          : key == Qt::Key_Left ? -1
                                                : 0,
                          key == Qt::Key_Up     ? 1
                          : key == Qt::Key_Down ? -1
                                                : 0);
        if (!step.isNull()) {
            load(*now(), step);
        }
        return !step.isNull();
    }

private:
    struct Request {
        std::shared_ptr<const InstanceSpec> spec;
        /// Only its axes are set.
        Sweep axes;
    };

    /// Where the document lies in the sweep; nothing if it differs in more than the parameters.
    [[nodiscard]] std::optional<QPointF> now() const {
        const InstanceSpec& spec = workspace().document.spec();
        const Sweep& axes = request_->axes;
        try {
            const SweepPoint point{findNumber(spec, axes.x.path).value,
                                   axes.y ? findNumber(spec, axes.y->path).value : 0};
            // Setting a number that was left out changes how the instance is written.
            if (dressedLike(specAt(*request_->spec, axes, point), spec) ==
                specAt(spec, axes, point)) {
                return QPointF(point.x, point.y);
            }
        } catch (const InputError&) {
            return std::nullopt;
        }
        return std::nullopt;
    }

    void forget() {
        runBar_->cancel();
        request_.reset();
        result_.reset();
        draw();
    }

    void startIfQuick() {
        double points = 1;
        try {
            for (const auto& axis : {x_->axis(), y_->axis()}) {
                points *= axis ? axis->steps : 1;
            }
        } catch (const InputError&) {
            // Starting says what is wrong with the field.
            points = 0;
        }
        points* secondsEach_ <= kMostSecondsUnasked ? runBar_->start() : forget();
    }

    RunBar::Work prepare() {
        // The old plot stays for the moment that a quick sweep takes, so that nothing flickers.
        result_.reset();
        request_.reset();
        export_->setEnabled(false);
        QTimer::singleShot(kMillisecondsStale, this, [this] {
            if (!result_) {
                draw();
            }
        });
        request_ = {workspace().document.snapshot(),
                    {x_->axis().value_or(SweepAxis()), y_->axis()}};
        if (request_->axes.y && request_->axes.y->path == request_->axes.x.path) {
            throw InputError("", tr("choose two different parameters").toStdString());
        }
        return [this, request = *request_](const StudyControl& control) -> Sequel {
            const auto result = std::make_shared<const Sweep>(
                sweep(*request.spec, request.axes.x, request.axes.y, control));
            return [this, result] {
                result_ = result;
                draw();
            };
        };
    }

    void draw() {
        export_->setEnabled(result_ != nullptr);
        asGaps_->setVisible(!request_ || !request_->axes.y);
        if (result_) {
            return plot_->setData(
                sweepPlot(*result_, *request_->spec, asGaps_->isChecked(), now()));
        }
        plot_->setData({.placeholder = !runBar_->failure()->isHidden() ? QString()
                                       : request_
                                           ? tr("Solving for each value…")
                                           : tr("This sweep may take a while. Press Sweep to "
                                                "start it.")});
    }

    void load(QPointF near, QPoint step) {
        if (!result_ || !now()) {
            return;
        }
        const SweepPoint point{nearest(result_->xValues, near.x(), step.x()),
                               result_->y ? nearest(result_->yValues, near.y(), step.y()) : 0};
        const auto solved = std::ranges::find_if(result_->points, [&](const SweepPoint& one) {
            return one.x == point.x && one.y == point.y;
        });
        if (solved != result_->points.end() && !solved->error.empty()) {
            return workspace().announce(pointText(*solved));
        }
        const InstanceSpec changed = specAt(*request_->spec, *result_, point);
        workspace().document.edit(
            tr("load a value of the sweep"),
            [&](InstanceSpec& spec) { spec = dressedLike(changed, spec); }, "sweep");
        draw();
    }

    void offerExports(QMenu& menu) {
        menu.addAction(tr("&Plot…"), plot_, &Plot::exportAs);
        menu.addAction(tr("&Data as CSV, LaTeX or JSON…"), this,
                       [this, result = result_] { saveResults(this, tr("sweep"), *result); });
    }

    static constexpr int kMillisecondsStale = 300;

    std::shared_ptr<const InstanceSpec> offered_;
    /// Of the sweep that is shown or under way.
    std::optional<Request> request_;
    std::shared_ptr<const Sweep> result_;
    double secondsEach_ = 0;
    bool afresh_ = true;
    AxisFields* x_ = new AxisFields(false, [this] { startIfQuick(); });
    AxisFields* y_ = new AxisFields(true, [this] { startIfQuick(); });
    QCheckBox* asGaps_ = new QCheckBox(tr("As gaps to the best"));
    RunBar* runBar_ = new RunBar(tr("Sweep"), [this] { return prepare(); });
    QToolButton* export_ = menuButton(tr("Export"), tr("Save the plot or its data in a file"),
                                      [this](QMenu& menu) { offerExports(menu); });
    Plot* plot_ = new Plot;
};

} // namespace

QWidget* newSweepTab(Workspace& workspace) {
    return new SweepTab(workspace);
}

} // namespace tempora::ui
