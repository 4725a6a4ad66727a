#include "core/search/local/sweep.h"

#include "core/timing/machine_timer.h"
#include "core/timing/pricing.h"

#include <algorithm>
#include <cmath>

namespace tempora::local {
namespace {

class Sweeper {
public:
    Sweeper(const Instance& instance, MachineId machine, Sequence& steps)
        : instance_(instance), timer_(instance, machine), steps_(steps),
          isMakespan_(instance.objective().kind == ObjectiveKind::Makespan) {}

    void pass(std::size_t distance, const Deadline& deadline) {
        measureSlopes();
        MachineState state = timer_.initial(instance_.start());
        for (std::size_t i = 0; i + distance < steps_.size(); ++i) {
            if (i % (1 + 1024 / distance) == 0 && deadline.reached()) {
                return;
            }
            const auto window = std::span(steps_).subspan(i, distance + 1);
            if (std::ranges::all_of(window, &Step::isJob)) {
                improve(window, state, slopes_[i + distance + 1]);
            }
            run(state, steps_[i]);
        }
    }

private:
    /// Runs the step, and returns its own cost.
    double run(MachineState& state, Step step) const {
        if (step.isActivity()) {
            return timer_.runActivity(state, step.id()) ? 0 : kInfinity;
        }
        if (!timer_.runJob(state, step.id(), instance_.release()[step.id()])) {
            return kInfinity;
        }
        return isMakespan_ ? 0 : jobCost(instance_, step.id(), state.now);
    }

    /// For each place, what the steps from there on cost for each unit by which they are delayed.
    void measureSlopes() {
        slopes_.assign(steps_.size() + 1, isMakespan_ ? 1 : instance_.objective().makespan);
        std::vector<double> passedOn(steps_.size());
        MachineState state = timer_.initial(instance_.start());
        for (std::size_t i = 0; i < steps_.size(); ++i) {
            const Time delay = 1e-6 * (1 + state.now);
            trial_ = state;
            trial_.now += delay;
            trial_.groupWork += delay;
            const double slope = (run(trial_, steps_[i]) - run(state, steps_[i])) / delay;
            slopes_[i] = std::isfinite(slope) ? slope : 0;
            passedOn[i] =
                std::isfinite(slope) ? std::clamp((trial_.now - state.now) / delay, 0.0, 4.0) : 1;
        }
        for (std::size_t i = steps_.size(); i-- > 0;) {
            slopes_[i] += passedOn[i] * slopes_[i + 1];
        }
    }

    /// Keeps the best of: as it is, ends swapped, the first moved last, the last moved first.
    void improve(std::span<Step> window, const MachineState& before, double slope) {
        original_.assign(window.begin(), window.end());
        double least = kInfinity;
        for (int kind = 0; kind < (window.size() > 2 ? 4 : 2); ++kind) {
            changed_ = original_;
            if (kind == 1) {
                std::swap(changed_.front(), changed_.back());
            } else if (kind > 1) {
                std::ranges::rotate(changed_,
                                    kind == 2 ? changed_.begin() + 1 : changed_.end() - 1);
            }
            trial_ = before;
            double cost = 0;
            for (const Step step : changed_) {
                cost += run(trial_, step);
            }
            cost += slope * (trial_.now - before.now);
            if (cost < least - 1e-12 * std::abs(cost)) {
                least = cost;
                std::ranges::copy(changed_, window.begin());
            }
        }
    }

    const Instance& instance_;
    MachineTimer timer_;
    Sequence& steps_;
    bool isMakespan_;
    std::vector<double> slopes_;
    MachineState trial_;
    Sequence original_;
    Sequence changed_;
};

} // namespace

bool canSweep(const Instance& instance) {
    const Objective& objective = instance.objective();
    return !instance.isFlowShop() && instance.precedence().empty() &&
           objective.kind != ObjectiveKind::DueAssignment &&
           (!isMaximum(objective) || objective.kind == ObjectiveKind::Makespan);
}

void sweep(const Instance& instance, MachineId machine, Sequence& steps, int distance,
           const Deadline& deadline) {
    Sweeper(instance, machine, steps).pass(distance, deadline);
}

} // namespace tempora::local
