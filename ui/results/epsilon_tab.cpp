#include "core/base/text.h"
#include "core/solver/epsilon_curve.h"
#include "ui/charts/plot.h"
#include "ui/results/follow_up.h"
#include "ui/results/tabs.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QLabel>

#include <algorithm>
#include <cmath>

namespace tempora::ui {
namespace {

/// Steps by 1, 2, 5, 10, since only the order of magnitude matters.
class EpsilonBox : public QDoubleSpinBox {
public:
    EpsilonBox() {
        setDecimals(6);
        setRange(1e-6, 10);
        setKeyboardTracking(false);
        setLocale(QLocale::c());
    }

    [[nodiscard]] QString textFromValue(double number) const override {
        return locale().toString(number, 'f', QLocale::FloatingPointShortest);
    }

    void stepBy(int steps) override { setValue(roundValue(3 * std::log10(value()) + steps)); }

    /// The round number nearest to 10^(thirds / 3).
    static double roundValue(double thirds) {
        const double decade = std::floor(std::round(thirds) / 3);
        constexpr std::array kLeads{1, 2, 5};
        return kLeads[std::lround(std::round(thirds) - 3 * decade)] * std::pow(10, decade);
    }
};

class EpsilonTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(EpsilonTab)

public:
    explicit EpsilonTab(Workspace& workspace)
        : Page(workspace, 200),
          followUp_(new FollowUp(
              workspace, *this,
              [this](const Comparison& comparison, const Options& options,
                     const Errand::Link& link) {
                  return taking(this, epsilonCurve(comparison.solver, comparison.best(), options,
                                                   [&](const EpsilonCurve& soFar) {
                                                       link.post(taking(this, soFar));
                                                   }));
              },
              [this](const QString& sentence) {
                  errors_->setData({.placeholder = sentence});
                  times_->setData({});
              })) {
        introduce(*epsilon_, QStringLiteral("epsilonBox"), tr("Epsilon"),
                  tr("The scheme's value is at most 1 + ε times the optimum"));
        introduce(*charted_, QStringLiteral("chartScheme"), tr("Show the scheme as a chart"),
                  tr("Show the scheme's own schedule beside the others"));
        errors_->setObjectName(QStringLiteral("epsilonErrors"));
        times_->setObjectName(QStringLiteral("epsilonTimes"));
        auto* controls = new QHBoxLayout;
        controls->addWidget(plainLabel(QStringLiteral("ε")));
        controls->addWidget(epsilon_, 1);
        controls->addWidget(charted_);
        side().addLayout(controls);
        side().addWidget(note_, 1);
        side().addWidget(followUp_);
        for (Plot* plot : {errors_, times_}) {
            plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            body().addWidget(plot, plot == errors_ ? 6 : 5);
            connect(plot, &Plot::clicked, this, [this](QPointF at) {
                if (at.x() > 0 && !curve_.points.empty()) {
                    epsilon_->setValue(EpsilonBox::roundValue(3 * std::log10(at.x())));
                }
            });
        }
        epsilon_->setValue(workspace.solving.settings().epsilon);
        connect(epsilon_, &QDoubleSpinBox::valueChanged, this, [this](double epsilon) {
            SolveSettings settings = this->workspace().solving.settings();
            settings.epsilon = epsilon;
            this->workspace().solving.setSettings(settings);
        });
        connect(charted_, &QCheckBox::clicked, this, [this](bool charted) {
            if (scheme_ != nullptr) {
                setCharted(this->workspace(), scheme_->id, charted);
            }
        });
    }

protected:
    void present(const Shown& shown) override {
        const double epsilon = workspace().solving.settings().epsilon;
        if (epsilon != epsilon_->value()) {
            const QSignalBlocker quiet(epsilon_);
            epsilon_->setValue(epsilon);
        }
        scheme_ = approximationScheme(shown.comparison->solver.analysis());
        charted_->setChecked(isCharted(workspace(), scheme_->id));
        note_->setMarkup(html::paragraph(tr("%1 stays within %2 of the optimum, in %3 time.")
                                             .arg(html::strong(html::text(scheme_->title)),
                                                  numberText(100 * epsilon) + "&nbsp;%",
                                                  html::formula(scheme_->complexity))));
        followUp_->follow(shown.comparison);
        if (followUp_->isCurrent()) {
            showCurve();
        }
    }

private:
    static Sequel taking(EpsilonTab* tab, const EpsilonCurve& curve) {
        return [tab, curve] {
            tab->curve_ = curve;
            tab->showCurve();
        };
    }

    void showCurve() {
        PlotSeries allowed{.name = tr("Guarantee"), .colour = theme().mutedText, .dashed = true};
        PlotSeries made{.name = curve_.againstOptimum ? tr("Error made") : tr("Error, at most"),
                        .colour = theme().series(1),
                        .dotted = true};
        PlotSeries time{.colour = theme().series(0), .dotted = true};
        double largest = 0;
        for (const EpsilonPoint& point : curve_.points) {
            const QString at = tr("ε = %1\n").arg(numberText(point.epsilon));
            allowed.points.emplace_back(point.epsilon, 100 * point.guarantee);
            time.points.emplace_back(point.epsilon, 1e3 * point.seconds);
            time.tips << at + qt(formatSeconds(point.seconds));
            if (point.error) {
                // Against a weak bound the guarantee may say more.
                const double error =
                    curve_.againstOptimum ? *point.error : std::min(*point.error, point.guarantee);
                largest = std::max(largest, 100 * error);
                made.points.emplace_back(point.epsilon, 100 * error);
                made.tips << at + (curve_.againstOptimum ? tr("%1, %2 above the optimum")
                                                         : tr("%1, at most %2 above the optimum"))
                                      .arg(numberText(point.value), qt(formatPercent(error)));
            }
        }
        const PlotAxis across{.title = QStringLiteral("ε"), .logarithmic = true};
        const std::vector<PlotRule> chosen{{epsilon_->value(), {}, theme().accent}};
        // The errors are far below the guarantee, and would vanish on an axis that held all of it.
        const double top = largest > 0 ? std::clamp(3 * largest, 0.5, 100.0) : 100;
        errors_->setData({.x = across,
                          .y = {.title = tr("% above optimum"), .least = -top / 25, .most = top},
                          .series = {allowed, made},
                          .rules = chosen,
                          .placeholder = tr("The scheme finished no run in the time allowed.")});
        times_->setData({.x = across,
                         .y = {.title = tr("Running time, ms"), .logarithmic = true},
                         .series = {time},
                         .rules = chosen});
    }

    FollowUp* followUp_;
    EpsilonBox* epsilon_ = new EpsilonBox;
    QCheckBox* charted_ = new QCheckBox(tr("Chart"));
    RichText* note_ = new RichText(QStringLiteral("schemeNote"), tr("About the scheme"));
    Plot* errors_ = new Plot;
    Plot* times_ = new Plot;
    const Method* scheme_ = nullptr;
    EpsilonCurve curve_;
};

} // namespace

ResultTab epsilonTab() {
    return {QStringLiteral("epsilon"), EpsilonTab::tr("Epsilon"), create<EpsilonTab>,
            [](const Comparison& comparison) {
                return approximationScheme(comparison.solver.analysis()) != nullptr;
            }};
}

} // namespace tempora::ui
