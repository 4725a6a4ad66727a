#include "ui/editors/effect/effect_curve.h"

#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "ui/charts/plot.h"
#include "ui/document/workspace.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"
#include "ui/window/overlays.h"

#include <QVBoxLayout>

#include <numeric>

namespace tempora::ui {
namespace {

constexpr int kMostLines = 6;
constexpr int kMostPositions = 60;
constexpr int kSamples = 48;

enum class Variable : std::uint8_t { Position, Start, Work };

/// One job on one machine, in the first group.
struct Probe {
    const Machine& machine;
    JobId job = 0;

    /// The actual time over the normal one; for a job of no length, the actual time itself.
    [[nodiscard]] double stretch(int position, Time start, double work) const {
        const Effect& effect = *machine.effect;
        const auto factor = [this](const Curve& curve, double x) {
            return curve ? curve.at(job, x) : 1;
        };
        const Time normal = machine.baseTime(job);
        const double scaling = factor(effect.scaled, start) * factor(effect.cumulative, work);
        const Time added = effect.added ? effect.added.at(job, start) : 0;
        return (normal > 0 ? scaling + added / normal : added) *
               (effect.position ? effect.position.at(job, position) : 1) * effect.factor[job];
    }
};

/// With several parts at work, the position stands for all: the job is run again and again.
Variable variableOf(const Effect& effect) {
    const bool timed = effect.added || effect.scaled;
    if (effect.position || timed == static_cast<bool>(effect.cumulative)) {
        return Variable::Position;
    }
    return timed ? Variable::Start : Variable::Work;
}

bool differsByJob(const Effect& effect) {
    const auto differs = [](const auto& part) { return part && part.dependsOnJob(); };
    return differs(effect.position) || effect.added || differs(effect.scaled) ||
           differs(effect.cumulative) || !effect.factor.isConstant();
}

std::vector<QPointF> curveOf(const Probe& probe, Variable variable, double reach) {
    std::vector<QPointF> points;
    if (variable != Variable::Position) {
        for (int sample = 0; sample <= kSamples; ++sample) {
            const double x = reach * sample / kSamples;
            points.emplace_back(x, probe.stretch(1, x, x));
        }
        return points;
    }
    Time start = 0;
    for (int position = 1; position <= reach; ++position) {
        const double work = (position - 1) * probe.machine.effect->cumulativeOf[probe.job];
        points.emplace_back(position, probe.stretch(position, start, work));
        start += points.back().y() * probe.machine.baseTime(probe.job);
    }
    return points;
}

/// How far the variable gets in this instance.
double reachOf(const Instance& instance, const Machine& machine, Variable variable) {
    if (variable == Variable::Position) {
        return std::clamp(instance.jobCount(), 2, kMostPositions);
    }
    double sum = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        sum +=
            variable == Variable::Work ? machine.effect->cumulativeOf[job] : machine.baseTime(job);
    }
    return sum != 0 ? sum / instance.sequenceCount() : 1;
}

} // namespace

EffectCurve::EffectCurve(Workspace& workspace) : ResultView(workspace), plot_(new Plot) {
    setObjectName("effectCurve");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 2);
    layout->addWidget(plot_);
    connect(&workspace.selection, &Selection::jobsChanged, this, &EffectCurve::invalidate);
    dimWhenStale(*this, workspace);
}

void EffectCurve::refresh(const Comparison& comparison) {
    const Instance& instance = comparison.instance();
    const auto& machines = instance.spec().machines;
    const auto sharing = std::ranges::find_if(machines, [](const auto& m) { return !m.effect; });
    const Machine& machine = instance.machine(
        sharing == machines.end() ? 0 : static_cast<int>(sharing - machines.begin()));
    PlotData curves{.placeholder = instance.jobCount() == 0
                                       ? tr("Add jobs to see the effect’s curve.")
                                       : tr("Times do not change.")};
    if (instance.jobCount() == 0 || machine.effect->isNone()) {
        return plot_->setData(std::move(curves));
    }
    const Variable variable = variableOf(*machine.effect);
    const QString axes[] = {tr("Position"), tr("Start time"), tr("Work done before")};
    curves.title = instance.machineCount() > 1
                       ? tr("Actual ÷ normal time on %1").arg(qt(machine.name))
                       : tr("Actual ÷ normal time");
    curves.x = {.title = axes[static_cast<int>(variable)], .whole = variable == Variable::Position};

    const bool several = differsByJob(*machine.effect);
    std::vector<JobId> jobs;
    for (const JobId job : workspace().selection.jobs()) {
        if (several && job < instance.jobCount() && std::ssize(jobs) < kMostLines) {
            jobs.push_back(job);
        }
    }
    if (jobs.empty()) {
        jobs.resize(several ? std::min(instance.jobCount(), kMostLines) : 1);
        std::iota(jobs.begin(), jobs.end(), 0);
    }
    const double reach = reachOf(instance, machine, variable);
    for (const JobId job : jobs) {
        curves.series.push_back({.name = several ? qt(instance.jobName(job)) : QString(),
                                 .points = curveOf({machine, job}, variable, reach),
                                 .colour = several ? jobColour(job) : theme().accent,
                                 .dotted = variable == Variable::Position && reach <= 20});
    }
    const std::vector<QPointF>& first = curves.series.front().points;
    curves.series.push_back({.points = {{first.front().x(), 1}, {first.back().x(), 1}},
                             .colour = theme().border,
                             .dashed = true});
    plot_->setData(std::move(curves));
}

} // namespace tempora::ui
