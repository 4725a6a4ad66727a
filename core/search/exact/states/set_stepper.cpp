#include "core/search/exact/states/set_stepper.h"

#include "core/engines/sorting.h"

namespace tempora::exact {
namespace {

constexpr int kBands = 24;

bool hasLinearCosts(const Objective& objective) {
    return objective.kind != ObjectiveKind::LateJobs &&
           (objective.kind != ObjectiveKind::Combined || objective.power == 1);
}

} // namespace

SetTable::Stepper::Stepper(const StateSpace& space)
    : costs_(space.problem().costs), linear_(hasLinearCosts(space.problem().instance.objective())),
      effect_(*space.problem().instance.machine(0).effect), settled_(space.ordering().settledAge),
      sums_(tabulate(space.problem().jobs, [&](JobId job) { return effect_.cumulativeOf[job]; })) {
    const Problem& problem = space.problem();
    const Instance& instance = problem.instance;
    const bool tardiness = instance.objective().kind == ObjectiveKind::WeightedTardiness;
    for (JobId job = 0; job < problem.jobs; ++job) {
        const Time release = instance.release()[job];
        jobs_.push_back({instance.machine(0).baseTime(job), release,
                         effect_.scaled ? effect_.scaled.at(job, release) : 1,
                         effect_.added ? effect_.added.at(job, release) : 0, costs_.finalRate(job),
                         tardiness ? instance.due()[job] : 0});
    }
    for (int position = 1; position <= problem.jobs; ++position) {
        for (JobId job = 0; job < problem.jobs; ++job) {
            outer_.push_back(effect_.position.at(job, position) * effect_.factor[job]);
        }
    }
    const Time longest = instance.machine(0).p.most() / instance.machine(0).speed;
    for (int band = 0; band < kBands; ++band) {
        const Time from = instance.start() + longest * (std::pow(1.2, band) - 1) / 3;
        const auto leastSlope = [&](const Curve& curve, JobId job) {
            return bounds::slopeRange(curve, job, {from, std::max(from, problem.reach.horizon())})
                .least;
        };
        bands_.push_back(from);
        for (JobId job = 0; job < problem.jobs; ++job) {
            slopes_.push_back({leastSlope(effect_.scaled, job), leastSlope(effect_.added, job)});
        }
    }
}

void SetTable::Stepper::enter(JobSet done, Time earliest) {
    position_ = std::popcount(done);
    band_ =
        std::ranges::upper_bound(bands_.begin() + 1, bands_.end(), earliest) - bands_.begin() - 1;
    now_ = earliest;
    sum_ = sums_[done];
    scaled_.moveTo(now_);
    added_.moveTo(now_);
    cumulative_.moveTo(sum_);
    // A single job has only one end.
    young_ = earliest < settled_ && position_ > 1;
}

Time SetTable::Stepper::unusualEnd(JobId job) const {
    const Job& own = jobs_[job];
    if (!young_ || own.release >= settled_) {
        return endFrom(job, own.release, own.scaledAtRelease, own.addedAtRelease);
    }
    // From the settled age on a later start ends no earlier, so only starts up to that age count.
    constexpr int kPieces = 8;
    const Time first = std::max(now_, jobs_[job].release);
    const int position = static_cast<int>(position_) + 1;
    Time end = kInfinity;
    for (int piece = 0; piece < kPieces; ++piece) {
        const Range age{first + (settled_ - first) * piece / kPieces,
                        first + (settled_ - first) * (piece + 1) / kPieces};
        const bounds::EffectRange effect(effect_, {position, position, age, interval::point(sum_)});
        end = std::min(end,
                       age.least +
                           std::max(0.0, effect.time(job, interval::point(jobs_[job].base)).least));
    }
    return end;
}

} // namespace tempora::exact
