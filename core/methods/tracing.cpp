#include "core/methods/tracing.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/model/instance.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace tempora {
namespace {

/// How many rows, pairs or steps a summary shows.
constexpr int kSummarised = 8;
constexpr int kMostCandidates = 40;

int shownOf(std::size_t count) {
    return count > kMostJobsTraced ? kSummarised : static_cast<int>(count);
}

std::vector<int> filledPlaces(std::span<const JobId> jobAt) {
    std::vector<int> places;
    for (int place = 0; place < std::ssize(jobAt); ++place) {
        if (jobAt[place] != kNone) {
            places.push_back(place);
        }
    }
    return places;
}

int indexIn(const std::vector<int>& sorted, int item) {
    return static_cast<int>(std::ranges::lower_bound(sorted, item) - sorted.begin());
}

/// The places and jobs that a picture shows, in their own order: all, or those of the first pairs.
struct Shown {
    std::vector<int> places;
    std::vector<JobId> jobs;
    /// The places of the pairs, in the order of the steps.
    std::vector<int> steps;
    std::size_t hidden = 0;
};

Shown choose(std::vector<int> filled, std::span<const JobId> jobAt) {
    Shown shown;
    shown.hidden = filled.size() - shownOf(filled.size());
    filled.resize(filled.size() - shown.hidden);
    for (const int place : filled) {
        shown.jobs.push_back(jobAt[place]);
    }
    shown.places = filled;
    if (shown.hidden == 0 && std::ssize(jobAt) <= 2 * kMostJobsTraced) {
        for (int place = 0; place < std::ssize(jobAt); ++place) {
            if (jobAt[place] == kNone) {
                shown.places.push_back(place);
            }
        }
    }
    std::ranges::sort(shown.places);
    std::ranges::sort(shown.jobs);
    shown.steps = std::move(filled);
    return shown;
}

void mentionRest(Trace& trace, std::size_t hidden) {
    if (hidden > 0) {
        trace.back().sentence += fmt::format(" The other {} follow in the same way.",
                                             counted(static_cast<long long>(hidden), "job"));
    }
}

/// Where the job goes that is taken at this place of the order, unless that is simply next in line.
std::string landingOf(const Instance& instance, const Schedule& schedule, JobId job, int place) {
    for (MachineId machine = 0; machine < std::ssize(schedule.machines); ++machine) {
        const Sequence& steps = schedule.machines[machine];
        const auto at = std::ranges::find(steps, Step::job(job));
        if (at == steps.end()) {
            continue;
        }
        if (schedule.machines.size() > 1) {
            return ", and goes to " + instance.machine(machine).name;
        }
        const auto before = std::ranges::count_if(steps.begin(), at, &Step::isJob);
        return before == place ? "" : ", and goes to " + positionName(static_cast<int>(before));
    }
    return {};
}

} // namespace

Schedule partOf(const Schedule& schedule, std::span<const JobId> jobs) {
    std::vector<JobId> kept(jobs.begin(), jobs.end());
    std::ranges::sort(kept);
    Schedule part;
    for (const Sequence& sequence : schedule.machines) {
        Sequence& steps = part.machines.emplace_back();
        for (const Step step : sequence) {
            if (step.isActivity() || std::ranges::binary_search(kept, step.id())) {
                steps.push_back(step);
            }
        }
        while (!steps.empty() && steps.back().isActivity()) {
            steps.pop_back();
        }
    }
    return part;
}

TablePicture jobTable(const Instance& instance, std::span<const JobId> jobs,
                      std::span<const JobColumn> columns) {
    TablePicture table;
    for (const JobColumn& column : columns) {
        table.columns.push_back(column.heading);
    }
    for (const JobId job : jobs.first(std::min<std::size_t>(jobs.size(), kMostJobsTraced))) {
        table.rows.push_back(instance.jobName(job));
        for (const JobColumn& column : columns) {
            table.cells.push_back(column.value(job));
        }
    }
    return table;
}

void traceSort(Trace& trace, const Instance& instance, const Schedule& schedule,
               std::span<const JobId> order, const std::vector<JobColumn>& columns,
               std::string opening) {
    const Shown shown = choose(filledPlaces(order), order);
    TablePicture table = jobTable(instance, shown.jobs, columns);
    trace.push_back({std::move(opening), {}, table});
    const JobColumn& key = columns.back();
    for (const int place : shown.steps) {
        const JobId job = order[place];
        table.marked.emplace_back(indexIn(shown.jobs, job), std::ssize(columns) - 1);
        trace.push_back(
            {fmt::format("{} is taken {}, with {} = {}{}.", instance.jobName(job),
                         place == 0 ? "first" : "next", key.heading, formatNumber(key.value(job)),
                         landingOf(instance, schedule, job, place)),
             partOf(schedule, order.first(place + 1)), table});
    }
    mentionRest(trace, shown.hidden);
}

std::string positionName(int place) {
    return fmt::format("position {}", place + 1);
}

void traceMatching(Trace& trace, const Instance& instance, const Schedule& schedule,
                   std::span<const double> weights, std::span<const double> sizes,
                   std::span<const JobId> jobAt, std::string opening, const PlaceNamer& placeName) {
    std::vector<int> filled = filledPlaces(jobAt);
    std::ranges::stable_sort(
        filled, {}, [&](int place) { return std::pair(weights[place], -sizes[jobAt[place]]); });
    const Shown shown = choose(std::move(filled), jobAt);
    MatchingPicture picture;
    for (const int place : shown.places) {
        picture.places.push_back({placeName(place), weights[place]});
    }
    for (const JobId job : shown.jobs) {
        picture.jobs.push_back({instance.jobName(job), sizes[job]});
    }
    trace.push_back({std::move(opening), {}, picture});
    std::vector<JobId> placed;
    for (const int place : shown.steps) {
        const JobId job = jobAt[place];
        placed.push_back(job);
        picture.links.emplace_back(indexIn(shown.places, place), indexIn(shown.jobs, job));
        trace.push_back(
            {fmt::format("The largest job left, {} ({}), takes the lightest free place, {} "
                         "(weight {}), and adds {}.",
                         instance.jobName(job), formatNumber(sizes[job]), placeName(place),
                         formatNumber(weights[place]), formatNumber(sizes[job] * weights[place])),
             partOf(schedule, placed), picture});
    }
    mentionRest(trace, shown.hidden);
}

void traceAssignment(Trace& trace, const Instance& instance, const Schedule& schedule,
                     const std::function<double(JobId, int place)>& cost,
                     std::span<const JobId> jobAt, std::string opening,
                     const PlaceNamer& placeName) {
    const Shown shown = choose(filledPlaces(jobAt), jobAt);
    std::vector<JobColumn> columns;
    columns.reserve(shown.places.size());
    for (const int place : shown.places) {
        columns.push_back({placeName(place), [&, place](JobId job) { return cost(job, place); }});
    }
    TablePicture table = jobTable(instance, shown.jobs, columns);
    table.shaded = true;
    trace.push_back({std::move(opening), {}, table});
    std::vector<JobId> placed;
    double total = 0;
    for (const int place : shown.steps) {
        const JobId job = jobAt[place];
        placed.push_back(job);
        total += cost(job, place);
        table.marked.emplace_back(indexIn(shown.jobs, job), indexIn(shown.places, place));
        trace.push_back(
            {fmt::format("The cheapest assignment gives {} to {}, at a cost of {}; {} so far.",
                         placeName(place), instance.jobName(job), formatNumber(cost(job, place)),
                         formatNumber(total)),
             partOf(schedule, placed), table});
    }
    mentionRest(trace, shown.hidden);
}

void traceCandidates(Trace& trace, std::vector<LabelledNumber> candidates, std::string sentence,
                     Schedule schedule) {
    std::vector<int> kept = risingOrder(tabulate(static_cast<int>(candidates.size()), [&](int i) {
        return std::isnan(candidates[i].value) ? kInfinity : candidates[i].value;
    }));
    kept.resize(std::min<std::size_t>(kept.size(), kMostCandidates));
    CandidatesPicture picture;
    if (!kept.empty()) {
        const int best = kept.front();
        std::ranges::sort(kept);
        picture.marked = indexIn(kept, best);
    }
    for (const int index : kept) {
        picture.candidates.push_back(std::move(candidates[index]));
    }
    trace.push_back({std::move(sentence), std::move(schedule), std::move(picture)});
}

} // namespace tempora
