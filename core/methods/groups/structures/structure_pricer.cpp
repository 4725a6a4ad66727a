#include "core/methods/groups/structures/structure_pricer.h"

#include "core/engines/matching.h"
#include "core/engines/sorting.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tempora::groups {
namespace {

/// Turns each falling stretch round, and lists where the rising stretches then end.
void findRuns(std::vector<double>& values, std::vector<int>& ends) {
    ends.clear();
    for (auto first = values.begin(); first != values.end();) {
        auto last = std::is_sorted_until(first, values.end());
        if (*first == *(last - 1)) {
            last = std::is_sorted_until(last - 1, values.end(), std::greater<>());
            std::reverse(first, last);
        }
        ends.push_back(static_cast<int>(last - values.begin()));
        first = last;
    }
}

/// A group's weights mostly rise, fall, or turn once, so merging their runs beats a plain sort.
void sortByRuns(std::vector<double>& values, std::vector<double>& spare, std::vector<int>& ends) {
    findRuns(values, ends);
    spare.resize(values.size());
    while (ends.size() > 1) {
        const double* from = values.data();
        std::size_t merged = 0;
        int first = 0;
        for (std::size_t run = 0; run < ends.size(); run += 2) {
            const int middle = ends[run];
            const int last = ends[std::min(run + 1, ends.size() - 1)];
            std::merge(from + first, from + middle, from + middle, from + last,
                       spare.data() + first);
            ends[merged++] = first = last;
        }
        ends.resize(merged);
        values.swap(spare);
    }
}

} // namespace

StructurePricer::StructurePricer(const Analysis& analysis, Approach approach,
                                 std::span<const double> fallingTimes, const Deadline& deadline)
    : instance_(analysis.instance()), approach_(approach),
      jobFree_(analysis.fact<Linearity>().jobFree), fallingTimes_(fallingTimes),
      deadline_(deadline), pass_(analysis) {}

std::span<const int> StructurePricer::offered(const Layout& layout, std::span<const int> sizes) {
    offered_.assign(sizes.begin(), sizes.end());
    for (std::size_t g = 0; approach_.pooled && g < layout.size(); ++g) {
        offered_[g] = layout[g].opener == kNone ? sizes[0] : sizes[g];
    }
    return offered_;
}

void StructurePricer::prepare(const Layout& layout, std::span<const int> sizes) {
    pass_.prepare(layout, offered(layout, sizes));
    weights_.resize(pass_.slotCount());
}

double StructurePricer::price(const Layout& layout, std::span<const int> sizes, double cutoff) {
    prepare(layout, sizes);
    return approach_.matched ? match(std::accumulate(sizes.begin(), sizes.end(), 0))
                             : assign(layout, cutoff);
}

double StructurePricer::match(int jobs) {
    const double constant = pass_.weigh(0, weights_);
    if (std::isnan(constant)) {
        return kInfinity;
    }
    sortByRuns(weights_, spare_, runs_);
    const std::span<const double> times = fallingTimes_.last(jobs);
    return std::transform_reduce(times.begin(), times.end(), weights_.begin(), constant);
}

double StructurePricer::assign(const Layout& layout, double cutoff) {
    assigned_ = {};
    const int n = instance_.jobCount();
    if (costs_.rows() != n || costs_.columns() != pass_.slotCount()) {
        costs_.reset(n, pass_.slotCount());
    }
    double constant = 0;
    for (JobId job = 0; job < n; ++job) {
        if (job == 0 || !jobFree_) {
            constant = pass_.weigh(job, weights_);
        }
        if (std::isnan(constant) || (job % 64 == 63 && deadline_.reached())) {
            return kInfinity;
        }
        double* row = costs_.row(job).data();
        int slot = 0;
        for (std::size_t g = 0; g < layout.size(); ++g) {
            const double p = instance_.machine(layout[g].machine).p[job];
            for (const int end = slot + offered_[g]; slot < end; ++slot) {
                row[slot] = p * weights_[slot];
            }
        }
    }
    // The margin keeps a structure that ties with the cutoff, whatever the subtraction rounds away.
    const double margin = kTolerance * std::abs(constant) + std::numeric_limits<double>::min();
    const Assignment& assignment = solver_.solve(costs_, deadline_, cutoff - constant + margin);
    if (!assignment.optimal()) {
        return kInfinity;
    }
    assigned_ = assignment.rowOf;
    return constant + assignment.cost;
}

std::vector<JobId> StructurePricer::matched(const Layout& layout, std::span<const int> sizes) {
    prepare(layout, sizes);
    pass_.weigh(0, weights_);
    const JobValues& p = instance_.machine(0).p;
    return matchBySorting(weights_,
                          tabulate(instance_.jobCount(), [&](JobId job) { return p[job]; }))
        .itemAt;
}

Schedule StructurePricer::schedule(const Layout& layout, std::span<const int> sizes,
                                   std::span<const JobId> jobAt) {
    Schedule schedule{std::vector<Sequence>(instance_.machineCount())};
    const std::span<const int> slots = offered(layout, sizes);
    for (std::size_t g = 0; g < layout.size(); ++g) {
        Sequence& sequence = schedule.machines[layout[g].machine];
        if (layout[g].opener != kNone) {
            sequence.push_back(Step::activity(layout[g].opener));
        }
        for (const JobId job : jobAt.first(slots[g])) {
            if (job != kNone) {
                sequence.push_back(Step::job(job));
            }
        }
        jobAt = jobAt.subspan(slots[g]);
    }
    return schedule;
}

} // namespace tempora::groups
