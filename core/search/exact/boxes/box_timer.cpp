#include "core/search/exact/boxes/box_timer.h"

#include "core/search/exact/boxes/box_scope.h"
#include "core/search/exact/boxes/enclosures.h"
#include "core/search/exact/states/ordering.h"

namespace tempora::exact {
namespace {

std::optional<Affine> sharedCurveOf(const Curve& curve, const Affine& x) {
    return curve && !curve.dependsOnJob() ? std::optional(curveOf(curve, 0, x)) : std::nullopt;
}

Affine asLength(Affine time) {
    if (!std::isfinite(time.plane.value + time.radius() + radiusOf(time.range))) {
        throw Unbounded{};
    }
    time.confine(interval::kFromZero);
    return time;
}

BoxPlacement startingAt(const Affine& start, const Affine& work) {
    BoxPlacement placed{start, work, start};
    placed.end.add(1, work);
    placed.end.tighten();
    return placed;
}

} // namespace

BoxTimer::BoxTimer(const Problem& problem)
    : problem_(problem), instance_(problem.instance), machine_(instance_.machine(0)),
      phases_(phasesOf(instance_, 0)), worn_(wornActivities(instance_)),
      settledAge_(settledAgeOf(problem, 0)), waits_(mayWait(instance_)),
      recurs_(hasRecurringActivity(instance_)) {
    const int jobs = problem.jobs;
    for (const Effect* effect : problem.reach.effectsOn(0)) {
        counts_ = counts_ || effect->position;
        std::vector<Strip>& strips = positions_.emplace_back();
        for (int at = 0; effect->position && at < jobs * jobs * jobs; ++at) {
            strips.push_back(
                positionStrip(effect->position, at / jobs / jobs, at / jobs % jobs, at % jobs));
        }
    }
    for (ActivityId id = 0; id < instance_.activityCount(); ++id) {
        counts_ = counts_ || instance_.activity(id).hasPlacementRule();
    }
    for (const Phase& phase : phases_) {
        inPhase_.push_back(describe(phase));
    }
}

BoxTimer::InPhase BoxTimer::describe(const Phase& phase) const {
    const std::span<const Effect* const> effects = problem_.reach.effectsOn(0);
    InPhase own{.effect = static_cast<std::size_t>(std::ranges::find(effects, phase.effect) -
                                                   effects.begin()),
                .ages = recurs_ || phase.effect->dependsOnStart()};
    for (JobId job = 0; job < problem_.jobs; ++job) {
        own.factors.push_back(phase.effect->factor[job]);
    }
    for (ActivityId id = 0; id < instance_.activityCount(); ++id) {
        for (JobId job = 0; job < problem_.jobs && phase.uses[id] > 0; ++job) {
            own.factors[job] *=
                std::pow(instance_.activityOn(id, 0).multiplier[job], phase.uses[id]);
        }
        const Activity& rules = instance_.activity(id);
        if (rules.use == Use::Required && phase.uses[id] < rules.count) {
            own.latest = std::min({own.latest, rules.latestStart, rules.latestEnd});
        }
        own.ages |=
            phase.after[id] != kNone && instance_.activityOn(id, 0).duration.formula != nullptr;
    }
    own.ages &= phase.activitiesRun > 0;
    for (std::size_t wear = 0; wear < worn_.size(); ++wear) {
        own.wears[wear] = recurs_ || phase.after[worn_[wear]] != kNone;
    }
    return own;
}

void BoxTimer::forEachStep(Standing standing, const std::function<void(BoxStep)>& visit) const {
    const auto visitSpans = [&](Step step) {
        visit({step});
        for (std::uint8_t crossed = 1; machine_.downtime && crossed <= BoxStep::kMostCrossed;
             ++crossed) {
            visit({step, crossed});
        }
        if (recurs_) {
            visit({.step = step, .renews = true});
        }
    };
    const JobSet open = problem_.allJobs & ~standing.done;
    for (const JobId job : JobsOf(open)) {
        if (problem_.isReady(job, open)) {
            visitSpans(Step::job(job));
        }
    }
    for (ActivityId id = 0; id < instance_.activityCount() && !recurs_; ++id) {
        if (phases_[standing.phase].after[id] != kNone) {
            visitSpans(Step::activity(id));
        }
    }
}

Standing BoxTimer::after(Standing standing, BoxStep step) const {
    // How often a recurring activity has run is of no account.
    const Phase& phase = phases_[step.renews ? phases_[0].after[0] : standing.phase];
    const int id = step.step.id();
    return {standing.done | (step.step.isJob() ? only(id) : 0),
            static_cast<std::uint16_t>(step.step.isJob() ? phase.afterJob : phase.after[id]),
            static_cast<std::uint16_t>(standing.span + step.crossed)};
}

Box BoxTimer::initial() const {
    return {interval::point(instance_.start())};
}

BoxTimer::Source BoxTimer::enter(Standing standing, const Box& box) const {
    const int phase = standing.phase;
    Source from{.standing = standing};
    for (int i = 0; i < kCoordinates; ++i) {
        from.state[i] = Affine::along(box, i);
    }
    const Effect& effect = *phases_[phase].effect;
    const Affine& age = from.state[inPhase_[phase].ages ? kAge : kNow];
    from.scaled = sharedCurveOf(effect.scaled, age);
    from.added = sharedCurveOf(effect.added, age);
    from.cumulative = sharedCurveOf(effect.cumulative, from.state[kCumulative]);
    if (effect.position && !effect.position.dependsOnJob()) {
        from.position = position(from, 0);
    }
    return from;
}

Affine BoxTimer::position(const Source& from, JobId job) const {
    const Affine& before = from.state[kGroupJobs];
    const int jobs = problem_.jobs;
    const int least = std::min(static_cast<int>(before.range.least), jobs - 1);
    const int most = std::min(static_cast<int>(before.range.most), jobs - 1);
    return positions_[inPhase_[from.standing.phase].effect][(job * jobs + least) * jobs + most].of(
        before);
}

Affine BoxTimer::ageAt(const Source& from, const Affine& time) const {
    if (!inPhase_[from.standing.phase].ages) {
        return time;
    }
    if (!waits_) {
        return from.state[kAge];
    }
    if (time.plane.rises[kNow] == 0) {
        // After a wait, the time and the age before it are of no account.
        Affine age = time;
        age.add(-1, from.state[kOrigin]);
        age.confine({from.state[kAge].range.least, kInfinity});
        return age;
    }
    Affine passed = time;
    passed.add(-1, from.state[kNow]);
    passed.tighten();
    passed.confine(interval::kFromZero);
    passed.add(1, from.state[kAge]);
    passed.tighten();
    return passed;
}

Affine BoxTimer::work(const Source& from, JobId job, const Affine& start, bool atOnce) const {
    const Effect& effect = *phases_[from.standing.phase].effect;
    const Affine age =
        atOnce ? from.state[inPhase_[from.standing.phase].ages ? kAge : kNow] : ageAt(from, start);
    const double base = machine_.baseTime(job);
    Affine time = Affine::constant(base);
    if (effect.scaled) {
        time = base * (atOnce && from.scaled ? *from.scaled : curveOf(effect.scaled, job, age));
    }
    if (effect.cumulative) {
        time = time * (from.cumulative ? *from.cumulative
                                       : curveOf(effect.cumulative, job, from.state[kCumulative]));
    }
    if (effect.added) {
        time.add(1, atOnce && from.added ? *from.added : curveOf(effect.added, job, age));
    }
    if (effect.position) {
        time = time * (from.position ? *from.position : position(from, job));
    }
    time = inPhase_[from.standing.phase].factors[job] * time;
    return asLength(time);
}

bool BoxTimer::runJob(const Source& from, JobId job, Range spans, Image& image) const {
    const Affine& now = from.state[kNow];
    const Time release = instance_.release()[job];
    const Affine start = noSoonerThan(now, release);
    const bool atOnce = release <= now.range.least;
    BoxPlacement placed = startingAt(start, work(from, job, start, atOnce));
    if (machine_.downtime) {
        const std::optional<BoxPlacement> fitted =
            fitAround(machine_.downtime, machine_.downtime.resumable, spans, placed,
                      [&](const Affine& later) { return work(from, job, later, false); });
        if (!fitted) {
            return false;
        }
        placed = *fitted;
    } else if (!atOnce && now.range.most > release &&
               release - from.state[kOrigin].range.most >= settledAge_) {
        // Many orders may tie in waiting for this job, so their end must be bounded exactly.
        const Affine onRelease = work(from, job, Affine::constant(release), false);
        placed.end.confine({release + onRelease.range.least, kInfinity});
    }
    const InPhase& own = inPhase_[from.standing.phase];
    const Effect& effect = *phases_[from.standing.phase].effect;
    image[kNow] = placed.end;
    for (int i = kAge; i < kCoordinates; ++i) {
        image[i] = from.state[i];
    }
    if (own.ages && machine_.downtime) {
        image[kAge] = ageAt(from, placed.end);
    } else if (own.ages) {
        image[kAge] = startingAt(atOnce ? from.state[kAge] : ageAt(from, start), placed.work).end;
    }
    image[kCumulative].shift(effect.cumulative ? effect.cumulativeOf[job] : 0);
    image[kGroupJobs].shift(counts_ ? 1 : 0);
    for (std::size_t wear = 0; wear < worn_.size(); ++wear) {
        if (own.wears[wear]) {
            image[kFirstWear + wear].add(instance_.activityOn(worn_[wear], 0).duration.rate[job],
                                         placed.work);
        }
    }
    return true;
}

Affine BoxTimer::duration(const Image& state, ActivityId id) const {
    Affine length = Affine::constant(instance_.activityOn(id, 0).duration.constant);
    if (const auto wear = std::ranges::find(worn_, id); wear != worn_.end()) {
        length.add(1, state[kFirstWear + (wear - worn_.begin())]);
    }
    return length;
}

bool BoxTimer::isOverdue(const Image& state, int phase) const {
    const Affine& age = state[inPhase_[phase].ages ? kAge : kNow];
    return exceeds(age.range.least, instance_.activity(0).latestStart) ||
           exceeds(startingAt(age, duration(state, 0)).end.range.least,
                   instance_.activity(0).latestEnd);
}

bool BoxTimer::runActivity(const Source& from, ActivityId id, Range spans, Image& image) const {
    const Activity& rules = instance_.activity(id);
    const Range jobs = from.state[kGroupJobs].range;
    if (jobs.most < rules.leastJobsBefore || jobs.least > rules.mostJobsBefore) {
        return false;
    }
    const Formula* formula = instance_.activityOn(id, 0).duration.formula;
    const auto lengthFrom = [&](const Affine& start) {
        return formula != nullptr ? asLength(formulaOf(*formula, 0, ageAt(from, start)))
                                  : duration(from.state, id);
    };
    const Affine start = noSoonerThan(from.state[kNow], rules.earliest);
    std::optional<BoxPlacement> placed = startingAt(start, lengthFrom(start));
    if (machine_.downtime) {
        placed = fitAround(machine_.downtime, false, spans, *placed, lengthFrom);
    }
    if (!placed) {
        return false;
    }
    image = {placed->end};
    if (waits_ && inPhase_[phases_[from.standing.phase].after[id]].ages) {
        image[kOrigin] = placed->end;
    }
    return recurs_ ? !isOverdue(from.state, from.standing.phase)
                   : !exceeds(placed->start.range.least, rules.latestStart) &&
                         !exceeds(placed->end.range.least, rules.latestEnd);
}

[[gnu::flatten]] bool BoxTimer::run(const Source& from, BoxStep boxStep, Image& image) const {
    const auto [step, crossed, renews] = boxStep;
    const double span = from.standing.span + crossed;
    const Range spans{crossed > 0 ? span : 0, crossed < BoxStep::kMostCrossed ? span : kInfinity};
    const Standing next = after(from.standing, boxStep);
    bool runs = false;
    if (renews) {
        Source renewed{.standing = next};
        runs =
            runActivity(from, 0, spans, renewed.state) && runJob(renewed, step.id(), spans, image);
    } else {
        runs = step.isJob() ? runJob(from, step.id(), spans, image)
                            : runActivity(from, step.id(), spans, image);
    }
    return runs && !exceeds(image[kNow].range.least, inPhase_[next.phase].latest) &&
           !(recurs_ && isOverdue(image, next.phase));
}

} // namespace tempora::exact
