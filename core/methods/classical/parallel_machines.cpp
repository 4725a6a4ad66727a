#include "core/base/text.h"
#include "core/engines/assignment.h"
#include "core/engines/sorting.h"
#include "core/methods/classical/rows.h"
#include "core/methods/priorities.h"

#include <algorithm>
#include <bit>
#include <fmt/core.h>
#include <numeric>

/// Fixed times on parallel machines.
namespace tempora::classical {
namespace {

/// The machines by a key that only grows, the least first and of equal ones the first machine.
/// A tournament tree: replaying the winner's matches needs no unpredictable branch.
class MachineQueue {
public:
    explicit MachineQueue(std::span<const double> keys)
        : leaves_(std::bit_ceil(keys.size())), keys_(leaves_, kInfinity), winners_(2 * leaves_) {
        std::ranges::copy(keys, keys_.begin());
        std::iota(winners_.begin() + leaves_, winners_.end(), 0);
        for (std::size_t node = leaves_ - 1; node > 0; --node) {
            replay(node);
        }
    }

    [[nodiscard]] MachineId first() const { return winners_[1]; }
    [[nodiscard]] double firstKey() const { return keys_[first()]; }
    void setFirstKey(double key) {
        keys_[first()] = key;
        for (std::size_t node = (leaves_ + first()) / 2; node > 0; node /= 2) {
            replay(node);
        }
    }

private:
    void replay(std::size_t node) {
        const bool right = keys_[winners_[2 * node + 1]] < keys_[winners_[2 * node]];
        winners_[node] = winners_[2 * node + (right ? 1 : 0)];
    }

    std::size_t leaves_;
    std::vector<double> keys_;
    std::vector<MachineId> winners_;
};

Verdict onParallelMachines(const Analysis& analysis, Features accepted) {
    return Verdict(analysis, accepted | Features{Feature::ParallelMachines})
        .need(analysis.instance().machineCount() > 1 || analysis.has(Feature::Capacity),
              "two machines or more");
}

Outcome solveLongestFirst(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const int n = instance.jobCount();
    const int m = instance.machineCount();
    const auto timeOf = [&](JobId job) { return instance.machine(0).baseTime(job); };
    const std::vector<JobId> order = fallingOrder(tabulate(n, timeOf));
    const std::vector<Time> times = tabulate(n, [&](int k) { return timeOf(order[k]); });
    Schedule schedule{std::vector<Sequence>(m)};
    MachineQueue loads{std::vector<double>(m)};
    for (int k = 0; k < n; ++k) {
        schedule.machines[loads.first()].push_back(Step::job(order[k]));
        loads.setFirstKey(loads.firstKey() + times[k]);
    }
    if (context.trace != nullptr) {
        traceSort(*context.trace, instance, schedule, order, {{"time", timeOf}},
                  "The jobs are taken longest first, each by the machine that is free first.");
    }
    const Time mean = std::accumulate(times.begin(), times.end(), 0.0) / m;
    const Time pair = n > m ? times[m - 1] + times[m] : 0;
    const Time least = instance.start() + std::max({mean, times[0], pair});
    const double ratio = (4.0 * m - 1) / (3.0 * m);
    return Outcome::approximate(
        std::move(schedule), ratio, analysis.completionCost()->makespan * least,
        fmt::format("On {} identical machines, giving the longest job left to the machine that is "
                    "free first takes at most 4/3 − 1/(3·{}) = {} times the least makespan. The "
                    "mean load ({}) and the longest jobs show that no schedule ends before {}.",
                    m, m, formatNumber(ratio), formatNumber(mean), formatNumber(least)));
}

/// A job there delays itself and the `fromEnd` − 1 jobs after it.
struct Place {
    MachineId machine = 0;
    int fromEnd = 1;
};

PlaceNamer namer(const Instance& instance, const std::vector<Place>& places) {
    return [&](int index) {
        const auto [machine, fromEnd] = places[index];
        const std::string& name = instance.machine(machine).name;
        return fromEnd == 1 ? name + " last" : fmt::format("{} last − {}", name, fromEnd - 1);
    };
}

/// Each machine's places must be listed from the end forwards.
Schedule fill(const Instance& instance, std::span<const Place> places,
              std::span<const JobId> jobAt) {
    Schedule schedule{std::vector<Sequence>(instance.machineCount())};
    for (std::size_t k = places.size(); k-- > 0;) {
        if (jobAt[k] != kNone) {
            schedule.machines[places[k].machine].push_back(Step::job(jobAt[k]));
        }
    }
    return schedule;
}

std::string describeShares(const Instance& instance, const Schedule& schedule) {
    std::vector<std::string> shares;
    shares.reserve(schedule.machines.size());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        shares.push_back(fmt::format("{} on {}",
                                     counted(std::ssize(schedule.machines[machine]), "job"),
                                     instance.machine(machine).name));
    }
    return listed(shares, 5);
}

std::optional<Outcome> lackOfRoom(const Instance& instance) {
    long long room = 0;
    for (const Machine& machine : instance.machines()) {
        room += machine.capacity;
    }
    if (room >= instance.jobCount()) {
        return std::nullopt;
    }
    return Outcome::infeasible(fmt::format("The machines' capacities leave room for {} of the {}.",
                                           room, counted(instance.jobCount(), "job")));
}

Outcome solveLightestPlace(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    if (auto full = lackOfRoom(instance)) {
        return std::move(*full);
    }
    const int n = instance.jobCount();
    const auto weightOf = [&](Place place) {
        const Machine& machine = instance.machine(place.machine);
        return place.fromEnd > machine.capacity ? kInfinity : place.fromEnd / machine.speed;
    };
    const auto sizes = tabulate(n, [&](JobId job) { return instance.machine(0).p[job]; });
    std::vector<JobId> jobAt = risingOrder(sizes);
    std::ranges::reverse(jobAt);
    std::vector<int> filled(instance.machineCount());
    MachineQueue lightest(
        tabulate(instance.machineCount(), [&](MachineId machine) { return weightOf({machine}); }));
    std::vector<Place> places(n);
    for (Place& place : places) {
        place = {lightest.first(), ++filled[lightest.first()]};
        lightest.setFirstKey(weightOf({place.machine, place.fromEnd + 1}));
    }
    Schedule schedule = fill(instance, places, jobAt);
    const std::string why = "A job k-th from the end of a machine delays k jobs, so that place "
                            "weighs k over the machine's speed.";
    if (context.trace != nullptr) {
        traceMatching(*context.trace, instance, schedule,
                      tabulate(n, [&](int k) { return weightOf(places[k]); }), sizes, jobAt, why,
                      namer(instance, places));
    }
    std::string explanation = fmt::format(
        "{} The sum is least if the longest job takes the lightest place, the next longest the "
        "next lightest, and so on{}. That puts {}.",
        why, analysis.has(Feature::Capacity) ? ", until a machine is full" : "",
        describeShares(instance, schedule));
    Outcome outcome = Outcome::optimal(std::move(schedule), std::move(explanation));
    outcome.sptAlwaysOptimal = analysis.features().within({Feature::ParallelMachines});
    return outcome;
}

Effort assignmentEffort(const Analysis& analysis, const Options& options) {
    const double n = analysis.instance().jobCount();
    const double cells = n * (n + analysis.instance().machineCount());
    return {2 * sortingEffort(analysis, options).seconds + cells * (1e-8 + 2e-10 * n), 8 * cells};
}

Outcome solveByAssignment(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    if (auto full = lackOfRoom(instance)) {
        return std::move(*full);
    }
    if (assignmentEffort(analysis, context.options).bytes > context.options.memoryLimit) {
        return Outcome::unknown("The matrix of jobs by places does not fit in the memory limit.");
    }
    const int n = instance.jobCount();
    std::vector<Place> places;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        if (instance.machine(machine).capacity > 0) {
            places.push_back({machine});
        }
    }
    const auto cost = [&](JobId job, int index) {
        return places[index].fromEnd * instance.machine(places[index].machine).baseTime(job);
    };
    // Longest first, a new job mostly takes a free place and displaces few others.
    const std::vector<JobId> jobs = fallingOrder(tabulate(n, [&](JobId job) {
        Time least = kInfinity;
        for (const Machine& machine : instance.machines()) {
            least = std::min(least, machine.baseTime(job));
        }
        return least;
    }));
    const int open = static_cast<int>(places.size());
    GrowingAssignment assignment(n, open, open + n);
    for (const JobId job : jobs) {
        if (context.deadline.reached()) {
            return Outcome::unknown("Time ran out before the assignment was complete.");
        }
        const int taken = assignment.addRow(
            tabulate(assignment.columns(), [&](int index) { return cost(job, index); }));
        if (taken == kUnassigned) {
            return Outcome::unknown("The costs of the places are too large to compare.");
        }
        if (places[taken].fromEnd < instance.machine(places[taken].machine).capacity) {
            places.push_back({places[taken].machine, places[taken].fromEnd + 1});
            const int index = assignment.columns();
            assignment.addColumn(
                tabulate(assignment.rows(), [&](int row) { return cost(jobs[row], index); }));
        }
    }
    std::vector<JobId> jobAt(places.size(), kNone);
    for (int row = 0; row < n; ++row) {
        jobAt[assignment.current().columnOf[row]] = jobs[row];
    }
    Schedule schedule = fill(instance, places, jobAt);
    const std::string why = "A job k-th from the end of a machine delays k jobs, so there it "
                            "costs k times its time on that machine.";
    if (context.trace != nullptr) {
        traceAssignment(*context.trace, instance, schedule, cost, jobAt, why,
                        namer(instance, places));
    }
    std::string explanation =
        fmt::format("{} The cheapest assignment of jobs to such places is the best schedule. It "
                    "puts {}.",
                    why, describeShares(instance, schedule));
    return Outcome::optimal(std::move(schedule), std::move(explanation));
}

} // namespace

Method graham() {
    return {.id = "graham-lpt",
            .title = "Longest job to the first free machine",
            .rows = {"1.f"},
            .notation = "P || Cmax",
            .conditions = "Identical machines with fixed times; the makespan. The ratio is "
                          "4/3 − 1/(3m).",
            .guarantee = Guarantee::Ratio,
            .complexity = "O(n log n)",
            .citation = "Graham (1969)",
            .applies =
                [](const Analysis& analysis) {
                    return onParallelMachines(analysis, {})
                        .need(analysis.isMakespan(), kMakespanObjective);
                },
            .solve = solveLongestFirst};
}

Method lightestPlace() {
    return {.id = "lightest-place",
            .title = "Longest job to the lightest place",
            .rows = {"2.c", "2.d"},
            .notation = "Q || ΣCj",
            .conditions = "Machines of any speeds and capacities, with fixed times; the total "
                          "completion time.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Algorithms QSum and QSumCap",
            .applies =
                [](const Analysis& analysis) {
                    return onParallelMachines(analysis, {Feature::Speeds, Feature::Capacity})
                        .need(analysis.isTotalCompletion(), kTotalObjective);
                },
            .solve = solveLightestPlace};
}

Method unrelatedAssignment() {
    return {.id = "unrelated-assignment",
            .title = "Assignment to places on unrelated machines",
            .rows = {"4.a"},
            .notation = "R || ΣCj",
            .conditions = "Machines of any capacities, with fixed times that may differ by "
                          "machine; the total completion time.",
            .complexity = "O(n³ + n²m)",
            .citation = "Strusevich and Rustogi (2017), Theorem 4.2",
            .applies =
                [](const Analysis& analysis) {
                    return onParallelMachines(analysis, {Feature::Speeds, Feature::Capacity,
                                                         Feature::UnrelatedTimes})
                        .need(analysis.isTotalCompletion(), kTotalObjective);
                },
            .effort = assignmentEffort,
            .solve = solveByAssignment};
}

} // namespace tempora::classical
