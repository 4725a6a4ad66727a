#include "core/base/text.h"
#include "ui/charts/plot.h"
#include "ui/results/page.h"
#include "ui/results/tabs.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace tempora::ui {
namespace {

class SearchTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(SearchTab)

public:
    explicit SearchTab(Workspace& workspace) : Page(workspace, 210) {
        introduce(*limit_, QStringLiteral("searchTimeLimit"), tr("Time limit"),
                  tr("How long the solver may take after each edit"));
        limit_->setDecimals(1);
        limit_->setRange(0.1, 86'400);
        limit_->setSuffix(tr(" s"));
        limit_->setKeyboardTracking(false);
        limit_->setLocale(QLocale::c());
        limit_->setValue(workspace.solving.settings().timeLimit.value_or(kDefaultTimeLimit));
        button_->setObjectName(QStringLiteral("searchButton"));
        plot_->setObjectName(QStringLiteral("searchPlot"));
        auto* controls = new QHBoxLayout;
        controls->addWidget(plainLabel(tr("Time limit")));
        controls->addWidget(limit_, 1);
        side().addWidget(note_, 1);
        side().addLayout(controls);
        side().addWidget(button_);
        body().addWidget(plot_);

        Solving* solving = &workspace.solving;
        connect(limit_, &QDoubleSpinBox::valueChanged, this, [solving](double seconds) {
            SolveSettings settings = solving->settings();
            settings.timeLimit = seconds;
            solving->setSettings(settings);
        });
        connect(button_, &QPushButton::clicked, this, [solving] {
            if (solving->isRunning()) {
                solving->stop();
            } else {
                solving->keepSearching();
            }
        });
        connect(solving, &Solving::progressed, this, [this] { invalidate(); });
        connect(solving, &Solving::stateChanged, this, [this] { invalidate(); });
    }

protected:
    void present(const Shown& shown) override {
        const Solving& solving = workspace().solving;
        if (const double seconds = solving.settings().timeLimit.value_or(kDefaultTimeLimit);
            seconds != limit_->value()) {
            const QSignalBlocker quiet(limit_);
            limit_->setValue(seconds);
        }
        button_->setText(solving.isRunning() ? tr("Stop") : tr("Keep searching"));
        button_->setToolTip(solving.isRunning()
                                ? tr("End the search with the best schedule so far")
                                : tr("Go on from the best schedule, for longer each time"));
        button_->setEnabled(solving.isRunning() || solving.canKeepSearching());

        const std::vector<SearchPoint>& history = solving.progress();
        plot_->setData(plotOf(history, *shown.theme));
        note_->setMarkup(
            figuresOf(shown.comparison->best(), history.empty() ? 0 : history.back().seconds));
    }

private:
    /// A level stretch needs only its two ends.
    static void extend(std::vector<QPointF>& steps, double seconds, std::optional<double> level) {
        if (level) {
            if (steps.size() > 1 && steps.back().y() == level && steps.rbegin()[1].y() == level) {
                steps.pop_back();
            }
            steps.emplace_back(seconds, *level);
        }
    }

    static PlotData plotOf(const std::vector<SearchPoint>& history, const Theme& look) {
        PlotSeries value{
            .kind = PlotSeries::Kind::Step, .name = tr("Best found"), .colour = look.best};
        PlotSeries bound{.kind = PlotSeries::Kind::Step,
                         .name = tr("Lower bound"),
                         .colour = look.series(1),
                         .dashed = true};
        for (const SearchPoint& point : history) {
            extend(value.points, point.seconds, point.value);
            extend(bound.points, point.seconds, point.bound);
        }
        // Most of what happens does so in the first moments.
        PlotData plot{.x = {.title = tr("Seconds"), .logarithmic = true},
                      .y = {.title = tr("Value")},
                      .series = {value, bound},
                      .placeholder = tr("There is no schedule and no bound yet.")};
        for (const PlotSeries& series : plot.series) {
            if (!series.points.empty()) {
                plot.marks.push_back({series.points.back(), {}, series.colour});
                plot.x.most = 1.2 * series.points.back().x();
            }
        }
        return plot;
    }

    static QString figuresOf(const Result& best, double seconds) {
        using namespace html;
        const QString none = QStringLiteral("–");
        QString gap = none;
        if (best.status == Status::Optimal) {
            gap = tinted(tr("none: proved"), theme().good);
        } else if (best.timetable && best.bound) {
            const std::optional<double> share = relativeGap(best.value(), *best.bound);
            gap = share >= 0.0005 ? text(formatPercent(*share))
                                  : numberText(best.value() - *best.bound);
        }
        return table(
            row({muted(tr("Best found")), best.timetable ? numberText(best.value()) : none}) +
            row({muted(tr("Lower bound")), best.bound ? numberText(*best.bound) : none}) +
            row({muted(tr("Gap")), strong(gap)}) +
            row({muted(tr("Searched for")), text(formatSeconds(seconds))}));
    }

    QDoubleSpinBox* limit_ = new QDoubleSpinBox;
    QPushButton* button_ = new QPushButton;
    RichText* note_ = new RichText(QStringLiteral("searchFigures"), tr("Value and bound"));
    Plot* plot_ = new Plot;
};

bool wasSearched(const Comparison& comparison) {
    const Result& best = comparison.best();
    return comparison.instance().jobCount() > 0 && best.status != Status::Infeasible &&
           (best.status != Status::Optimal || best.method == "search");
}

} // namespace

ResultTab searchTab() {
    return {QStringLiteral("search"), SearchTab::tr("Search"), create<SearchTab>, wasSearched};
}

} // namespace tempora::ui
