#include "core/search/exact/subset_times.h"

namespace tempora::exact {
namespace {

using interval::hull;
using interval::operator+;

constexpr int kMostConstantJobs = 24;
constexpr double kMostEntries = 3e6;

std::vector<double> sumsOf(std::span<const double> values) {
    std::vector<double> sums(only(static_cast<int>(values.size())));
    for (JobSet set = 1; set < sums.size(); ++set) {
        sums[set] = sums[set & (set - 1)] + values[std::countr_zero(set)];
    }
    return sums;
}

Range later(Range a, Range b) {
    return {std::max(a.least, b.least), std::max(a.most, b.most)};
}

} // namespace

SubsetSums::SubsetSums(std::span<const double> values)
    : split_(values.size() / 2), low_(sumsOf(values.first(split_))),
      high_(sumsOf(values.subspan(split_))) {}

bool SubsetTimes::areConstant(const Problem& problem) {
    using enum Feature;
    return problem.analysis.features().within({Factor, Precedence, FreeStart}) &&
           problem.instance.machine(0).effect->factor.least() >= 0;
}

bool SubsetTimes::fits(const Problem& problem) {
    const double entries = std::ldexp(1.0 * problem.jobs * problem.machines, problem.jobs);
    return problem.instance.sequenceCount() == 1 && problem.timed &&
           !problem.analysis.has(Feature::Rejection) &&
           (areConstant(problem) ? problem.jobs <= kMostConstantJobs : entries <= kMostEntries);
}

SubsetTimes::SubsetTimes(const Problem& problem)
    : jobs_(problem.jobs), machines_(problem.machines),
      waits_(problem.analysis.has(Feature::Release) || problem.analysis.has(Feature::Downtime) ||
             problem.analysis.has(Feature::Activities)) {}

std::optional<SubsetTimes> SubsetTimes::build(const Problem& problem, Meter& meter) {
    SubsetTimes table(problem);
    std::vector<Range> anywhere;
    table.lastEnd_ = problem.instance.start();
    for (JobId job = 0; job < problem.jobs; ++job) {
        anywhere.push_back(problem.reach.time(job, 0));
        table.lastEnd_ += anywhere.back().most;
    }
    if (areConstant(problem)) {
        table.times_ = std::move(anywhere);
        return table;
    }
    const JobSet sets = problem.allJobs + 1;
    if (sets * table.jobs_ * table.machines_ * 2 * sizeof(Range) > meter.budget().memory) {
        return std::nullopt;
    }
    table.times_.resize(sets * table.jobs_ * table.machines_);
    table.free_.assign(sets * table.machines_, {kInfinity, -kInfinity});
    std::fill_n(table.free_.begin(), table.machines_, interval::point(problem.instance.start()));
    for (JobSet done = 0; done < problem.allJobs; ++done) {
        if (table.free(done, 0).least < kInfinity) {
            table.extend(problem, done, anywhere);
        }
        if (done % 16 == 0 && !meter.spend(8 * problem.jobs * problem.machines)) {
            return std::nullopt;
        }
    }
    table.lastEnd_ = table.free(problem.allJobs, problem.machines - 1).most;
    return table;
}

void SubsetTimes::extend(const Problem& problem, JobSet done, std::span<const Range> anywhere) {
    const Instance& instance = problem.instance;
    const JobSet open = problem.allJobs & ~done;
    const bool regrouped = problem.analysis.has(Feature::Activities);
    const bool interrupted = regrouped || problem.analysis.has(Feature::Downtime);
    const Range anyTime{0, interrupted ? problem.reach.horizon() : 0};
    std::vector<Range> ends(jobs_);
    for (const JobId job : JobsOf(open)) {
        ends[job] = later(interval::point(instance.release()[job]), anyTime);
        if (problem.predecessors[job] != 0) {
            ends[job].most = std::max(ends[job].most, free(done, problem.machines - 1).most);
        }
    }
    for (MachineId id = 0; id < problem.machines; ++id) {
        const Machine& machine = instance.machine(id);
        const int position = std::popcount(done) + 1;
        bounds::Situation situation{.firstPosition = position, .lastPosition = position};
        for (const JobId job : JobsOf(machine.effect->cumulative ? done : 0)) {
            situation.cumulative =
                situation.cumulative + interval::point(machine.effect->cumulativeOf[job]);
        }
        std::optional<bounds::EffectRange> effect;
        for (const JobId job : JobsOf(open)) {
            if ((problem.predecessors[job] & open) != 0) {
                continue;
            }
            const Range start = later(ends[job], free(done, id));
            if (!effect || start.least != situation.age.least || start.most != situation.age.most) {
                situation.age = start;
                effect.emplace(*machine.effect, situation);
            }
            const Range time =
                later({}, regrouped ? anywhere[job]
                                    : effect->time(job, bounds::baseTimeRange(machine, job)));
            times_[(done * jobs_ + job) * machines_ + id] = time;
            ends[job] = start + time;
            Range& after = free_[(done | only(job)) * machines_ + id];
            after = hull(after, {ends[job].least, interrupted ? anyTime.most : ends[job].most});
        }
    }
}

} // namespace tempora::exact
