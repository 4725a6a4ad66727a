#include "core/search/bounds/stage.h"

#include "core/engines/sorting.h"
#include "core/search/bounds/packing.h"
#include "core/search/bounds/reach.h"

namespace tempora::bounds {
namespace {

/// Up to this many operations, the effect's range is worked out for each job by itself.
constexpr double kFewOperations = 20'000;
constexpr double kMostOperations = 3e7;
/// Positions are treated in at most this many blocks.
constexpr int kMostBlocks = 400;

std::vector<Time> leastTimes(const Analysis& analysis, MachineId id) {
    const Instance& instance = analysis.instance();
    const Reach& reach = analysis.fact<Reach>();
    const Machine& machine = instance.machine(id);
    const bool singly = 1.0 * instance.jobCount() * instance.machineCount() <= kFewOperations;
    std::vector<Time> times(instance.jobCount(), kInfinity);
    for (const Effect* effect : reach.effectsOn(id)) {
        const EffectRange range(*effect, reach.anywhere(*effect));
        const EffectRange::Terms shared = range.terms(kNone);
        const bool plain = effect->isNone() && reach.multiplier(id).least == 1;
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            Time least = machine.baseTime(job);
            if (!plain) {
                const auto [scale, extra] = singly ? range.terms(job) : shared;
                least = ((interval::point(least) * scale + extra) * reach.multiplier(id)).least;
            }
            times[job] = std::min(times[job], std::max(0.0, least));
        }
    }
    return times;
}

/// By k: the sum of the k first in this order.
std::vector<double> prefixSums(std::span<const double> values, std::span<const int> order) {
    std::vector<double> sums{0};
    sums.reserve(order.size() + 1);
    for (const int index : order) {
        sums.push_back(sums.back() + values[index]);
    }
    return sums;
}

/// Raises the least work of any k jobs by what their positions must cost: each block of positions
/// has a least scale, and the scales are matched with the k shortest jobs by sorting.
void countPositions(const Analysis& analysis, MachineId id, const Stage& stage,
                    std::vector<Time>& work) {
    const Instance& instance = analysis.instance();
    const Effect& effect = *instance.machine(id).effect;
    const int jobs = instance.jobCount();
    std::vector<Time> bases(jobs, kInfinity);
    for (MachineId machine = id; machine < id + stage.machines; ++machine) {
        for (JobId job = 0; job < jobs; ++job) {
            bases[job] = std::min(bases[job], instance.machine(machine).baseTime(job));
        }
    }
    const std::vector<Time> shortest = prefixSums(bases, risingOrder(bases));
    const std::vector<double> of =
        tabulate(jobs, [&](JobId job) { return effect.cumulativeOf[job]; });
    const bool counts = effect.cumulative && effect.cumulativeOf.least() >= 0;
    const std::vector<double> sums =
        counts ? prefixSums(of, risingOrder(of)) : std::vector<double>{};
    const Situation anywhere = analysis.fact<Reach>().anywhere(effect);
    // The greatest scale first, with its number of jobs.
    std::vector<std::pair<double, int>> scales;
    Time extras = 0;
    const int block = (jobs + kMostBlocks - 1) / kMostBlocks;
    for (int before = 0; before < jobs; before += block) {
        const int count = std::min(block, jobs - before);
        // On parallel machines, a job may have any position from its share of the count on.
        Situation situation = anywhere;
        situation.firstPosition = before / stage.machines + 1;
        if (stage.machines == 1) {
            situation.lastPosition = before + count;
            situation.age.least = std::min(stage.opens + work[before], anywhere.age.most);
        }
        if (counts) {
            situation.cumulative =
                interval::between(sums[situation.firstPosition - 1],
                                  sums[jobs] - sums[jobs - situation.lastPosition + 1]);
        }
        const auto [scale, extra] = EffectRange(effect, situation).terms(kNone);
        if (!(scale.least >= 0 && extra.least > -kInfinity)) {
            return;
        }
        const std::pair entry(scale.least, count);
        scales.insert(std::ranges::upper_bound(scales, entry, std::greater{}), entry);
        extras += count * extra.least;
        Time total = extras;
        int matched = 0;
        for (const auto& [factor, size] : scales) {
            total += factor * (shortest[matched + size] - shortest[matched]);
            matched += size;
        }
        for (int k = matched; k <= std::min(jobs, matched + block); ++k) {
            work[k] = std::max(work[k], total);
        }
    }
}

void findEnds(const Analysis& analysis, MachineId id, Stage& stage) {
    using enum Feature;
    const Instance& instance = analysis.instance();
    const int count = static_cast<int>(stage.mandatory.size());
    const std::vector<Time> times =
        tabulate(count, [&](int k) { return stage.times[stage.mandatory[k]]; });
    const std::vector<Time> shortest = prefixSums(times, risingOrder(times));
    std::vector<Time> work = shortest;
    if (!instance.machine(id).effect->isNone() && !analysis.has(Activities) &&
        !analysis.has(Rejection) && !(stage.machines > 1 && analysis.has(MachineEffects))) {
        countPositions(analysis, id, stage, work);
    }
    const std::vector<Time> alone =
        tabulate(count, [&](int k) { return stage.alone(stage.mandatory[k]); });
    const std::vector<int> soonest = risingOrder(alone);
    const Time tail = *std::ranges::min_element(stage.tails);
    const WorkClock clock(analysis, work.back());
    stage.ends.resize(count);
    for (int k = 0; k < count; ++k) {
        const Time busy = std::max(shortest[k + 1] / stage.capacity, work[k + 1] / stage.machines);
        stage.ends[k] = std::max(alone[soonest[k]], clock.whenDone(stage.opens, busy) + tail);
    }
}

/// `totals` is each job's least time from its first start to its end.
std::vector<Time> firstStarts(const Instance& instance, const std::vector<Time>& totals) {
    std::vector<Time> starts = tabulate(instance.jobCount(), [&](JobId job) {
        return std::max(instance.start(), instance.release()[job]);
    });
    const Precedence& precedence = instance.precedence();
    for (const JobId job :
         precedence.empty() ? std::vector<JobId>{} : precedence.topologicalOrder()) {
        for (const JobId before : precedence.predecessors(job)) {
            if (!instance.mayReject(before)) {
                starts[job] = std::max(starts[job], starts[before] + totals[before]);
            }
        }
    }
    return starts;
}

/// False if the deadline came first.
bool poolMachines(const Analysis& analysis, const Deadline& deadline, bool alike, Stage& stage) {
    const int machines = analysis.instance().machineCount();
    stage.machines = machines;
    stage.times = leastTimes(analysis, 0);
    stage.capacity = alike ? machines : 0;
    for (int pass = 0; pass < 2 && !alike; ++pass) {
        for (MachineId machine = 0; machine < machines; ++machine) {
            if (deadline.reached()) {
                return false;
            }
            const std::vector<Time> here = leastTimes(analysis, machine);
            double pace = 1e-9;
            for (std::size_t job = 0; job < here.size(); ++job) {
                stage.times[job] = std::min(stage.times[job], here[job]);
                pace = here[job] > 0 ? std::max(pace, stage.times[job] / here[job]) : pace;
            }
            // Only the second pass knows each job's least time.
            stage.capacity += pass * pace;
        }
    }
    return true;
}

} // namespace

void forEachStage(const Analysis& analysis, const Deadline& deadline,
                  const std::function<void(const Stage&)>& visit) {
    using enum Feature;
    const Instance& instance = analysis.instance();
    const int jobs = instance.jobCount();
    const bool alike =
        instance.machineCount() == 1 ||
        !(instance.isFlowShop() || analysis.has(Speeds) || analysis.has(UnrelatedTimes) ||
          analysis.has(MachineEffects) || analysis.has(Activities));
    const bool plain = alike && instance.machine(0).effect->isNone();
    if (jobs == 0 || (!plain && 1.0 * jobs * instance.machineCount() > kMostOperations)) {
        return;
    }
    Stage stage{.tails = std::vector<Time>(jobs), .mandatory = instance.jobIds()};
    std::erase_if(stage.mandatory, [&](JobId job) { return instance.mayReject(job); });
    const auto finish = [&](MachineId machine) {
        stage.opens = *std::ranges::min_element(stage.heads);
        findEnds(analysis, machine, stage);
        visit(stage);
    };
    if (!instance.isFlowShop()) {
        if (poolMachines(analysis, deadline, alike, stage)) {
            stage.heads = firstStarts(instance, stage.times);
            finish(0);
        }
        return;
    }
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        if (deadline.reached()) {
            return;
        }
        std::ranges::transform(stage.tails, leastTimes(analysis, machine), stage.tails.begin(),
                               std::plus{});
    }
    stage.heads = firstStarts(instance, stage.tails);
    for (MachineId machine = 0; machine < instance.machineCount() && !deadline.reached();
         ++machine) {
        stage.times = leastTimes(analysis, machine);
        std::ranges::transform(stage.tails, stage.times, stage.tails.begin(),
                               [](Time all, Time own) { return std::max(0.0, all - own); });
        stage.last = machine + 1 == instance.machineCount();
        finish(machine);
        std::ranges::transform(stage.heads, stage.times, stage.heads.begin(), std::plus{});
    }
}

} // namespace tempora::bounds
