#include "core/methods/groups/structures/backward_pass.h"

#include "core/analysis/shape.h"
#include "core/methods/groups/conclusion.h"

#include <algorithm>
#include <cmath>

namespace tempora::groups {
namespace {

using Op = Formula::Op;

/// Whether t, F1, … meet only sums, and products with or division by terms free of them.
bool isAffineInLengths(const Formula& formula) {
    std::vector<bool> varies;
    for (const Formula::Node& node : formula.nodes()) {
        const bool left = node.left != kNone && varies[node.left];
        const bool right = node.right != kNone && varies[node.right];
        const bool linear =
            node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate ||
            (node.op == Op::Multiply && !(left && right)) || (node.op == Op::Divide && !right);
        if ((left || right) && !linear) {
            return false;
        }
        varies.push_back(left || right || node.op == Op::Variable || node.op == Op::FinishedLength);
    }
    return true;
}

bool noneNegative(std::span<const double> numbers) {
    return std::ranges::all_of(numbers, [](double number) { return number >= 0; });
}

bool isNeverNegative(const Position& position, int jobs) {
    if (position.form == PositionForm::Formula) {
        const Shape shape = shapeOf(position.formula, {1, static_cast<double>(jobs)});
        return position.historyDepth() == 0 && shape.defined && shape.values.least >= 0;
    }
    return (position.form != PositionForm::Exponential || position.parameter.least() >= 0) &&
           std::ranges::all_of(position.tables, noneNegative);
}

} // namespace

Linearity::Linearity(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        for (const Effect* effect : effectsOn(instance, machine)) {
            const std::optional<double> rate = commonRate(effect->added);
            commonRates &= rate.has_value();
            positionsIgnoreLengths &= !effect->position.formula.uses(Op::FinishedLength);
            jobFree &= !effect->position.dependsOnJob() && effect->factor.isConstant() &&
                       std::ranges::all_of(effect->carry, &JobValues::isConstant);
            feedsForward |= effect->added || !effect->carry.empty();
            monotone = monotone && rate >= 0.0 && effect->factor.least() >= 0 &&
                       std::ranges::all_of(effect->carry,
                                           [](const JobValues& c) { return c.least() >= 0; }) &&
                       isNeverNegative(effect->position, instance.jobCount());
        }
        for (ActivityId id = 0; id < instance.activityCount(); ++id) {
            const ActivityOnMachine& activity = instance.activityOn(id, machine);
            if (!activity.allowed) {
                continue;
            }
            const Duration& duration = activity.duration;
            affineDurations &= duration.formula == nullptr || isAffineInLengths(*duration.formula);
            jobFree &= activity.multiplier.isConstant() && duration.rate.isConstant();
            monotone &= duration.formula == nullptr && duration.constant >= 0 &&
                        duration.rate.least() >= 0 && noneNegative(duration.carry) &&
                        activity.multiplier.least() >= 0;
        }
    }
}

BackwardPass::BackwardPass(const Analysis& analysis)
    : instance_(analysis.instance()), cost_(*analysis.completionCost()),
      jobFree_(analysis.fact<Linearity>().jobFree), tables_(instance_.jobCount()) {}

void BackwardPass::prepare(const Layout& layout, std::span<const int> sizes) {
    tables_.trim();
    const int groups = static_cast<int>(layout.size());
    stages_.resize(groups);
    slots_ = 0;
    for (int g = 0; g < groups; ++g) {
        const auto [machine, opener] = layout[g];
        const auto on = [&, here = machine](ActivityId id) {
            return id == kNone ? nullptr : &instance_.activityOn(id, here);
        };
        Stage& stage = stages_[g];
        stage.opener = on(opener);
        stage.closer = on(g + 1 < groups ? layout[g + 1].opener : kNone);
        stage.origin = opener == kNone ? g : stages_[g - 1].origin;
        const Effect* effect =
            opener == kNone ? instance_.machine(machine).effect : stage.opener->effect;
        if (effect != stage.effect) {
            stage.effect = effect;
            stage.rate = *commonRate(effect->added);
        }
        counts_.resize(g - stage.origin);
        stage.positions = &tables_.of(effect->position, counts_);
        counts_.push_back(sizes[g]);
        stage.speed = instance_.machine(machine).speed;
        stage.size = sizes[g];
        stage.firstSlot = slots_;
        slots_ += sizes[g];
        if (stage.closer != nullptr) {
            linearise(stage);
        }
    }
}

template <class Picker> double BackwardPass::slope(const Formula& formula, Picker isVariable) {
    slopes_.clear();
    for (const Formula::Node& node : formula.nodes()) {
        const double left = node.left == kNone ? 0 : slopes_[node.left];
        const double right = node.right == kNone ? 0 : slopes_[node.right];
        switch (node.op) {
        case Op::Add:
        case Op::Subtract:
        case Op::Negate:
            slopes_.push_back(Formula::apply(node.op, left, right));
            break;
        case Op::Multiply:
            slopes_.push_back(left * values_[node.right] + values_[node.left] * right);
            break;
        case Op::Divide:
            slopes_.push_back(left / values_[node.right]);
            break;
        default:
            slopes_.push_back(isVariable(node) ? 1 : 0);
        }
    }
    return slopes_.back();
}

void BackwardPass::linearise(Stage& stage) {
    const Duration& duration = stage.closer->duration;
    if (duration.formula == nullptr) {
        const auto carry = duration.carry.first(std::min(duration.carry.size(), counts_.size()));
        stage.constant = duration.constant;
        stage.clockRate = 0;
        stage.carry.assign(carry.begin(), carry.end());
        return;
    }
    const Formula& formula = *duration.formula;
    // Each node's value where t, F1, … are all 0.
    values_.clear();
    for (const Formula::Node& node : formula.nodes()) {
        double value = node.op == Op::Number ? node.number : 0;
        if (node.left != kNone) {
            value = Formula::apply(node.op, values_[node.left],
                                   node.right == kNone ? 0 : values_[node.right]);
        } else if (node.op == Op::GroupJobs) {
            value = stage.size;
        } else if (node.op == Op::FinishedJobs && node.index < std::ssize(counts_)) {
            value = counts_[node.index];
        }
        values_.push_back(value);
    }
    stage.constant = values_.back();
    stage.clockRate =
        slope(formula, [](const Formula::Node& node) { return node.op == Op::Variable; });
    stage.carry.resize(std::min<std::size_t>(formula.historyDepth(), counts_.size()));
    for (int v = 0; v < std::ssize(stage.carry); ++v) {
        stage.carry[v] = slope(formula, [v](const Formula::Node& node) {
            return node.op == Op::FinishedLength && node.index == v;
        });
    }
}

double BackwardPass::weighGroup(const Stage& stage, JobId job, int following,
                                double* weights) const {
    const double* factors = stage.positions->upTo(job, stage.size);
    const std::ptrdiff_t stride = stage.positions->stride();
    const double total = cost_.total;
    const double scale = stage.scale;
    const double rate = stage.rate;
    const double pace = 1 / stage.speed;
    const double delayOfLast = cost_.makespan + total * (following + 1);
    double later = stage.later;
    double sum = 0;
    for (int r = stage.size - 1, behind = 0; r >= 0; --r, ++behind) {
        const double delay = delayOfLast + total * behind;
        const double factor = factors[r * stride] * scale;
        const double unit = std::clamp((delay + later) * factor, -kHugeWeight, kHugeWeight);
        weights[r] = unit * pace;
        sum += unit;
        if (rate != 0) {
            // later += unit·rate, arranged so that one turn of the loop waits little for the last.
            const double growth = factor * rate;
            later = later * (1 + growth) + delay * growth;
            if (std::abs(later) > kHugeWeight) [[unlikely]] {
                later = std::copysign(kHugeWeight, later);
            }
        }
    }
    return sum;
}

double BackwardPass::weigh(JobId job, std::span<double> weights) {
    double multiplier = 1;
    for (Stage& stage : stages_) {
        multiplier = stage.opener == nullptr ? 1 : multiplier * stage.opener->multiplier[job];
        stage.scale = multiplier * stage.effect->factor[job];
        stage.later = 0;
    }
    const Time start = instance_.start();
    double constant = start * (cost_.makespan + cost_.total * instance_.jobCount());
    int following = 0;
    for (int g = static_cast<int>(stages_.size()) - 1; g >= 0; --g) {
        Stage& stage = stages_[g];
        const int earlier = g - stage.origin;
        // Only the first group's clock has run before its first job.
        const Time headStart = earlier == 0 ? start : 0;
        if (stage.closer == nullptr) {
            following = 0;
        } else {
            const double delay = following > 0 ? cost_.makespan + cost_.total * following : 0;
            constant += delay * (stage.constant + stage.clockRate * headStart);
            stage.later += delay * (stage.clockRate + stage.closer->duration.rate[job]);
            for (int v = 0; v < std::ssize(stage.carry); ++v) {
                stages_[stage.origin + v].later += delay * stage.carry[v];
            }
        }
        const double sum = weighGroup(stage, job, following, weights.data() + stage.firstSlot);
        following += stage.size;
        if (jobFree_) {
            constant += sum * (stage.rate * headStart);
            for (int v = 0; v < std::min<int>(earlier, std::ssize(stage.effect->carry)); ++v) {
                stages_[stage.origin + v].later += sum * stage.effect->carry[v][job];
            }
        }
    }
    return constant;
}

} // namespace tempora::groups
