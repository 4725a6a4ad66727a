#include "core/study/sweep.h"

#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/study/parameters.h"
#include "core/study/rule_trial.h"

#include <algorithm>
#include <cmath>

namespace tempora {
namespace {

/// The decimal that was meant, 0.3 and not 0.30000000000000004, if one lies within `noise`.
double withoutNoise(double value, double noise) {
    double scale = 1;
    for (int decimals = 0; decimals <= 12; ++decimals, scale *= 10) {
        if (const double rounded = std::round(value * scale) / scale;
            std::abs(rounded - value) <= noise) {
            return rounded + 0.0;
        }
    }
    return value;
}

std::vector<double> valuesOf(const InstanceSpec& spec, const SweepAxis& axis) {
    const bool whole = findNumber(spec, axis.path).whole;
    if (!std::isfinite(axis.to - axis.from)) {
        throw InputError(axis.path, "the ends of a sweep must be finite");
    }
    if (axis.steps < (axis.from == axis.to ? 1 : 2) || axis.steps > kMostSweepPoints) {
        throw InputError("steps", "must be between 2 and " + formatNumber(kMostSweepPoints));
    }
    const double noise = 1e-15 * std::max(std::abs(axis.from), std::abs(axis.to));
    std::vector<double> values(axis.steps, axis.from);
    for (int i = 1; i + 1 < axis.steps; ++i) {
        values[i] = withoutNoise(axis.from + (axis.to - axis.from) / (axis.steps - 1) * i, noise);
    }
    values.back() = axis.to;
    if (whole) {
        std::ranges::transform(values, values.begin(), [](double x) { return std::round(x); });
        values.erase(std::unique(values.begin(), values.end()), values.end());
    }
    return values;
}

std::optional<double> valueOf(const Result& result) {
    return result.timetable ? std::optional(result.value()) : std::nullopt;
}

struct Solved {
    SweepPoint point;
    Schedule schedule;
    std::optional<InputError> error;
};

Solved solvePoint(InstanceSpec spec, SweepPoint point, const Options& options) {
    try {
        study::RuleTrial trial(Instance(std::move(spec)), options);
        point.spt = valueOf(trial.spt);
        point.lpt = valueOf(trial.lpt);
        point.best = valueOf(trial.best);
        point.status = trial.best.status;
        point.sptOptimal = trial.reaches(trial.spt);
        point.lptOptimal = trial.reaches(trial.lpt);
        return {std::move(point), std::move(trial.best.schedule)};
    } catch (const InputError& error) {
        point.error = error.what();
        return {std::move(point), {}, error};
    }
}

void markChanges(const InstanceSpec& spec, const Sweep& result,
                 std::vector<std::optional<Solved>>& solved, const StudyControl& control) {
    // It is quick, so it is done for the finished part even after a stop.
    StudyControl quiet{control.options};
    quiet.options.stop = nullptr;
    study::runTasks(std::ssize(solved), quiet, [&](std::int64_t i, Options options) {
        if (i % std::ssize(result.xValues) == 0 || !solved[i] || !solved[i - 1] ||
            !solved[i]->point.best || !solved[i - 1]->point.best ||
            solved[i]->schedule == solved[i - 1]->schedule) {
            return;
        }
        SweepPoint& point = solved[i]->point;
        const Schedule& earlier = solved[i - 1]->schedule;
        options.stop = control.options.stop;
        point.orderChanged =
            earlier.machines.size() != solved[i]->schedule.machines.size() ||
            exceeds(Solver(Instance(specAt(spec, result, point)), options).judge(earlier).value(),
                    *point.best);
    });
}

} // namespace

BetterRule SweepPoint::betterRule() const {
    if (!spt && !lpt) {
        return BetterRule::Neither;
    }
    if (spt && lpt && nearlyEqual(*spt, *lpt)) {
        return BetterRule::Tie;
    }
    return spt.value_or(kInfinity) < lpt.value_or(kInfinity) ? BetterRule::Spt : BetterRule::Lpt;
}

std::string SweepPoint::statusName() const {
    return error.empty() ? std::string(nameOf(status)) : "invalid";
}

InstanceSpec specAt(const InstanceSpec& spec, const Sweep& sweep, const SweepPoint& point) {
    InstanceSpec changed = spec;
    setNumber(changed, sweep.x.path, point.x);
    if (sweep.y) {
        setNumber(changed, sweep.y->path, point.y);
    }
    return changed;
}

Sweep sweep(const InstanceSpec& spec, const SweepAxis& x, const std::optional<SweepAxis>& y,
            const StudyControl& control) {
    Sweep result{x, y, valuesOf(spec, x), y ? valuesOf(spec, *y) : std::vector<double>{}};
    if (y && findNumber(spec, y->path).path == findNumber(spec, x.path).path) {
        throw InputError(x.path, "cannot be both parameters of a sweep");
    }
    const std::int64_t width = std::ssize(result.xValues);
    const std::int64_t count = width * (y ? std::ssize(result.yValues) : 1);
    if (count > kMostSweepPoints) {
        throw InputError("steps", "a sweep has at most " + counted(kMostSweepPoints, "point"));
    }
    InstanceSpec bare = spec;
    bare.schedules.clear();
    std::vector<std::optional<Solved>> solved(count);
    study::runTasks(count, control, [&](std::int64_t i, const Options& options) {
        const SweepPoint point{result.xValues[i % width], y ? result.yValues[i / width] : 0};
        Solved outcome = solvePoint(specAt(bare, result, point), point, options);
        if (!control.stopped()) {
            solved[i] = std::move(outcome);
        }
    });
    if (std::ranges::all_of(solved, [](const auto& one) { return one && one->error; })) {
        throw InputError(*solved.front()->error);
    }
    markChanges(bare, result, solved, control);
    for (std::optional<Solved>& one : solved) {
        if (one) {
            result.points.push_back(std::move(one->point));
        }
    }
    result.complete = std::ssize(result.points) == count;
    return result;
}

} // namespace tempora
