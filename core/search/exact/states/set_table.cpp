#include "core/search/exact/states/set_table.h"

#include "core/base/parallel.h"
#include "core/engines/sorting.h"
#include "core/search/exact/release.h"
#include "core/search/exact/states/set_stepper.h"

#include <array>
#include <utility>

namespace tempora::exact {
namespace {

constexpr int kMostJobs = 25;
/// Threads take blocks of sets that differ in this many jobs.
constexpr int kBlockJobs = 13;

/// Only sets of other blocks are `shared` with other threads.
void lower(double& target, double value, bool shared) {
    if (!shared) {
        target = std::min(target, value);
        return;
    }
    const std::atomic_ref<double> least(target);
    double seen = least.load(std::memory_order_relaxed);
    while (value < seen && !least.compare_exchange_weak(seen, value, std::memory_order_relaxed)) {
    }
}

} // namespace

bool SetTable::applies(const StateSpace& space, const Budget& budget) {
    using enum Feature;
    const Problem& problem = space.problem();
    return problem.jobs <= kMostJobs && problem.pruning.bounds && space.ordering().timeOrdered &&
           !space.isMirrored() && (problem.allJobs + 1) * sizeof(Entry) <= budget.memory / 2 &&
           problem.analysis.features().within(
               {Release, Precedence, Position, Added, Scaled, Cumulative, Factor});
}

double SetTable::work(const Problem& problem) {
    return std::ldexp(problem.jobs / (problem.costs.hasSum() ? 16.0 : 24.0), problem.jobs);
}

SetTable::SetTable(const StateSpace& space)
    : space_(space), problem_(space.problem()),
      loads_(
          tabulate(problem_.jobs, [&](JobId job) { return problem_.instance.machine(0).p[job]; })),
      entries_(std::make_unique_for_overwrite<Entry[]>(problem_.allJobs + 1)) {}

SetTable::~SetTable() {
    release(std::move(entries_), problem_.allJobs * sizeof(Entry));
}

bool SetTable::forEachSet(Meter& meter, bool upwards,
                          const std::function<void(Stepper&, JobSet)>& visit) const {
    const int low = std::min(problem_.jobs, kBlockJobs);
    const int threads = problem_.jobs > kBlockJobs + 2 ? meter.budget().threads : 1;
    std::vector<Stepper> steppers(threads, Stepper(space_));
    for (int size = 0; size <= problem_.jobs - low; ++size) {
        std::vector<JobSet> blocks;
        for (JobSet block = 0; block <= problem_.allJobs; block += only(low)) {
            if (std::popcount(block) == size) {
                blocks.push_back(block);
            }
        }
        parallelFor(std::ssize(blocks), threads, [&](std::int64_t item, int thread) {
            if (meter.exhausted() ||
                !meter.spend(static_cast<std::int64_t>(only(low)) * problem_.jobs / 16)) {
                return;
            }
            for (JobSet set = blocks[item]; set < blocks[item] + only(low); ++set) {
                visit(steppers[thread], upwards ? set : problem_.allJobs ^ set);
            }
        });
    }
    return !meter.exhausted();
}

double SetTable::relaxedAhead(const Relaxation& relaxation, JobSet done, double cumulative) const {
    std::array<double, 2> point{};
    const int jobs = std::popcount(done);
    const Mark mark = space_.describe(jobs, entries_[done].earliest, cumulative, point.data());
    if (space_.isYoung(point.data())) {
        return -kInfinity;
    }
    const int node = relaxation.diagram().nodeNear(space_, jobs, mark, point.data(), loads_[done]);
    return node == kNone
               ? -kInfinity
               : relaxation.ahead(node, done) + relaxation.priceOf(problem_.allJobs ^ done);
}

double SetTable::findEarliest(Meter& meter, const Relaxation* relaxation) {
    const bounds::JobCosts& costs = problem_.costs;
    for (JobSet set = 0; set <= problem_.allJobs; ++set) {
        entries_[set] =
            set == 0 ? Entry{problem_.instance.start(), 0, 0} : Entry{kInfinity, kInfinity, 0};
        if (set % 65'536 == 0 && !meter.spend(100)) {
            return -kInfinity;
        }
    }
    std::vector<Time> deadlines(problem_.jobs, kInfinity);
    for (JobId job = 0; job < problem_.jobs && costs.isBottleneck(); ++job) {
        deadlines[job] = costs.deadline(job, problem_.cutoff());
    }
    const bool guided = relaxation != nullptr && relaxation->isWhole();
    const double limit = guided ? relaxation->limit() : kInfinity;
    const bool filled = forEachSet(meter, true, [&](Stepper& stepper, JobSet done) {
        const JobSet open = problem_.allJobs ^ done;
        const Time now = entries_[done].earliest;
        if (now == kInfinity) {
            return;
        }
        for (const JobId job : JobsOf(costs.isBottleneck() ? open : 0)) {
            if (now + problem_.leastTime(job, 0) >= deadlines[job]) {
                return;
            }
        }
        stepper.enter(done, now);
        const double sofar = entries_[done].costThen;
        if (guided && sofar + relaxedAhead(*relaxation, done, stepper.sum()) >= limit) {
            entries_[done] = {kInfinity, kInfinity, 0};
            return;
        }
        for (const JobId job : JobsOf(open)) {
            const Time end = stepper.end(job);
            if (end < deadlines[job] && (problem_.predecessors[job] & open) == 0) {
                lower(entries_[done | only(job)].earliest, end, job >= kBlockJobs);
                lower(entries_[done | only(job)].costThen, sofar + stepper.cost(job, end).first,
                      job >= kBlockJobs);
            }
        }
    });
    const Time last = entries_[problem_.allJobs].earliest;
    if (!filled || last == kInfinity) {
        return filled ? kInfinity : -kInfinity;
    }
    problem_.incumbent.offer(Schedule::inOrder(earliestOrder()));
    return costs.isBottleneck() ? -kInfinity : costs.peakWeight() * last;
}

std::vector<JobId> SetTable::earliestOrder() const {
    Stepper stepper(space_);
    std::vector<JobId> order;
    for (JobSet set = problem_.allJobs; set != 0; set ^= only(order.back())) {
        // Of the jobs that may end the set at its earliest, the cheapest.
        std::tuple best(true, kInfinity, *JobsOf(set));
        for (const JobId job : JobsOf(set)) {
            const JobSet before = set ^ only(job);
            if (entries_[before].earliest < kInfinity &&
                (problem_.predecessors[job] & ~before) == 0) {
                stepper.enter(before, entries_[before].earliest);
                const Time end = stepper.end(job);
                best = std::min(best, std::tuple(end > entries_[set].earliest,
                                                 problem_.costs.peaked(job, end), job));
            }
        }
        order.push_back(std::get<JobId>(best));
    }
    std::ranges::reverse(order);
    return order;
}

// Good schedules lag behind the earliest times about as much as the best one does.
void SetTable::chooseSpread() {
    const Instance& instance = problem_.instance;
    double lag = 0;
    double elapsed = 0;
    MachineState state = problem_.timers[0].initial(instance.start());
    JobSet done = 0;
    for (const JobId job : problem_.incumbent.schedule().value_or(Schedule{}).jobs()) {
        const Time end = problem_.timers[0].runJob(state, job, instance.release()[job]).end;
        done |= only(job);
        const Time earliest = entries_[done].earliest - instance.start();
        if (earliest > 0 && earliest < kInfinity) {
            lag += std::popcount(done) * (end - entries_[done].earliest) / earliest;
            elapsed += std::popcount(done);
        }
    }
    spread_ = 0.1 + (elapsed > 0 ? 2.5 * std::max(0.0, lag / elapsed) : 0);
}

bool SetTable::findCosts(Meter& meter) {
    chooseSpread();
    const double cutoff = problem_.cutoff();
    return forEachSet(meter, false, [&](Stepper& stepper, JobSet done) {
        Entry& entry = entries_[done];
        const JobSet open = problem_.allJobs ^ done;
        const Time width = spread(entry.earliest);
        double then = open == 0 ? 0 : kInfinity;
        double later = then;
        bool entered = false;
        for (const JobId job : JobsOf(entry.earliest < kInfinity ? open : 0)) {
            const JobSet next = done | only(job);
            if (entries_[next].costThen == kInfinity || (problem_.predecessors[job] & open) != 0) {
                continue;
            }
            if (!std::exchange(entered, true)) {
                stepper.enter(done, entry.earliest);
            }
            if (const Time end = stepper.end(job); end < kInfinity) {
                const Time delayed = end + stepper.growth(job) * width;
                const double weight = open == only(job) ? problem_.costs.peakWeight() : 0;
                const auto [cost, rate] = stepper.cost(job, end);
                then = std::min(then, cost + weight * end + ahead(next, end));
                later = std::min(later, cost + rate * (delayed - end) + weight * delayed +
                                            ahead(next, delayed));
            }
        }
        const bool useful = entry.costThen + then < cutoff;
        entry.costThen = useful ? then : kInfinity;
        entry.slope = useful && width > 0 && later < kInfinity ? (later - then) / width : 0;
    });
}

} // namespace tempora::exact
