#include "core/methods/partition/stop.h"

#include "core/analysis/shape.h"
#include "core/base/text.h"
#include "core/engines/common_unit.h"

#include <fmt/core.h>

namespace tempora::partition {
namespace {

void needBreak(Verdict& verdict, const Downtime& downtime, StopKinds kinds) {
    if (!verdict.need(downtime.periods.size() == 1, "exactly one period of downtime")) {
        return;
    }
    if (downtime.resumable) {
        verdict.need(kinds.resumableBreak, "downtime that cannot pause a job");
    } else {
        verdict.need(kinds.fixedBreak, "downtime that pauses a job");
    }
    // The tolerance at the two edges must not let a job slip through.
    const auto [from, to] = downtime.periods[0];
    verdict.need(exceeds(from + (to - from) / 4, from), "downtime longer than the tolerance");
}

void needService(Verdict& verdict, const Analysis& analysis, StopKinds kinds) {
    const Instance& instance = analysis.instance();
    const Activity& activity = instance.activity(0);
    const ActivityOnMachine& service = instance.activityOn(0, 0);
    verdict.need(instance.activityCount() == 1 && activity.use == Use::Required &&
                     activity.count == 1 && service.allowed && activity.hasWindow(),
                 "exactly one activity, required and with a window");
    if (!verdict) {
        return;
    }
    const Duration& duration = service.duration;
    if (kinds.rising) {
        verdict.need(activity.earliest <= instance.start(), "a window with no earliest start");
    } else {
        verdict.need(duration.isConstant(), "an activity of constant duration");
    }
    if (duration.formula == nullptr) {
        verdict.need(duration.constant >= 0 && duration.rate.least() >= 0 && duration.carry.empty(),
                     "a duration whose constant and rate are at least 0, with no carry");
        verdict.needCommon(instance, duration.rate, "rate in the activity's duration");
    } else if (verdict.need(!duration.formula->uses(Formula::Op::GroupJobs) &&
                                duration.formula->historyDepth() == 0,
                            "a duration that depends on its start alone")) {
        const Shape shape = shapeOf(
            *duration.formula, {instance.start(), instance.start() + analysis.fact<Times>().total});
        verdict.need(shape.neverFalls && duration.formula->evaluate(instance.start()) >= 0,
                     "a duration that is proved never to fall, nor to be negative");
        verdict.need(!kinds.concaveOnly || shape.concave, "a duration that is proved concave");
    }
}

} // namespace

Stop::Stop(const Analysis& analysis) : origin(analysis.instance().start()) {
    const Instance& instance = analysis.instance();
    const auto& times = analysis.fact<Times>();
    std::function<bool(Time)> fits;
    if (analysis.has(Feature::Activities)) {
        kind = Kind::Service;
        earliest = std::max(0.0, instance.activity(0).earliest - origin);
        duration = instance.activityOn(0, 0).duration;
        fits = [&](Time load) {
            return meetsWindow(instance.activity(0), origin + std::max(load, earliest),
                               lengthAfter(load));
        };
    } else {
        const Downtime& downtime = instance.machine(0).downtime;
        const Period period = downtime.periods[0];
        kind = downtime.resumable ? Kind::ResumableBreak : Kind::Break;
        const bool passed = exceeds(origin, period.from);
        origin = passed ? std::max(origin, period.to) : origin;
        earliest = period.from - origin;
        duration.constant = period.to - period.from;
        fits = [=, this](Time load) { return passed || !exceeds(origin + load, period.from); };
        sentence = fmt::format("The machine is down from {} to {}, and a job {} be paused.",
                               formatNumber(period.from), formatNumber(period.to),
                               downtime.resumable ? "can" : "cannot");
    }
    allFit = fits(times.total);
    room = fits(0) ? greatestLoad(times.total, fits) : -1;
    if (!allFit && room > 0) {
        room = std::max(0.0, room - times.roundingOf(origin + room, origin + room));
    }
    mostLoad = times.unit ? wholeUnits(room, *times.unit) * *times.unit : room;
    if (isService()) {
        sentence =
            fmt::format("{} must be done once, after at most {} of the {} units of work.",
                        instance.activityName(0), formatNumber(room), formatNumber(times.total));
    }
}

Time Stop::lengthAfter(Time load) const {
    return duration.formula != nullptr ? duration.formula->evaluate(origin + load)
                                       : duration.constant + duration.rate.least() * load;
}

Time Stop::delayAfter(Time load) const {
    const Time wait = earliest - load;
    if (kind == Kind::Break) {
        return wait + duration.constant;
    }
    return lengthAfter(load) + (isService() ? std::max(0.0, wait) : std::min(0.0, wait));
}

Verdict needStop(const Analysis& analysis, StopKinds kinds, bool objective,
                 std::string_view objectiveName) {
    const bool takesBreaks = kinds.fixedBreak || kinds.resumableBreak;
    const bool asService =
        kinds.service &&
        (!takesBreaks || (analysis.has(Feature::Activities) && !analysis.has(Feature::Downtime)));
    Verdict verdict(analysis, asService ? Features{Feature::Activities, Feature::ActivityWindow}
                                        : Features{Feature::Downtime});
    verdict.need(objective, objectiveName);
    if (!asService) {
        needBreak(verdict, analysis.instance().machine(0).downtime, kinds);
    } else if (verdict.need(analysis.has(Feature::Activities), "a required activity")) {
        needService(verdict, analysis, kinds);
    }
    return verdict;
}

std::optional<Outcome> withoutChoice(const Analysis& analysis, const Context& context,
                                     std::span<const JobId> order) {
    const auto& stop = analysis.fact<Stop>();
    if (stop.room < 0) {
        return Outcome::infeasible(fmt::format("{} misses its window even if it runs first.",
                                               analysis.instance().activityName(0)));
    }
    if (!stop.allFit) {
        return std::nullopt;
    }
    Schedule schedule = Sides(order, std::vector(order.size(), true)).inTurn(stop.isService());
    if (context.trace != nullptr) {
        context.trace->push_back(
            {fmt::format("The {} delays none of the jobs, so there is nothing to split.",
                         stop.name()),
             schedule});
    }
    return Outcome::optimal(
        std::move(schedule),
        fmt::format("{} All jobs run on one side of the {}, so the best order on a machine that "
                    "never stops is the best here too.",
                    stop.sentence, stop.name()));
}

Time greatestLoad(Time most, const std::function<bool(Time)>& fits) {
    if (fits(most)) {
        return most;
    }
    Time least = 0;
    for (Time middle = most / 2; least < middle && middle < most;
         middle = least + (most - least) / 2) {
        (fits(middle) ? least : most) = middle;
    }
    return least;
}

bool meetsWindow(const Activity& activity, Time start, Time length) {
    return length < kInfinity && !exceeds(start, activity.latestStart) &&
           !exceeds(start + length, activity.latestEnd);
}

} // namespace tempora::partition
