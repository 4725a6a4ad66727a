#include "core/methods/papers/rejection_table.h"

#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/papers/two_ends.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace tempora::papers {
namespace {

/// The jobs from the shortest up, with their times in the largest unit that keeps them whole.
struct Ladder {
    explicit Ladder(const Analysis& analysis) {
        const Machine& machine = analysis.instance().machine(0);
        const std::vector<Time> p =
            tabulate(analysis.instance().jobCount(), [&](JobId job) { return machine.p[job]; });
        jobs = risingOrder(p);
        std::int64_t divisor = 0;
        for (const Time time : p) {
            divisor = std::gcd(divisor, static_cast<std::int64_t>(time));
        }
        divisor = std::max<std::int64_t>(divisor, 1);
        unit = static_cast<double>(divisor) / machine.speed;
        for (const JobId job : jobs) {
            sizes.push_back(static_cast<std::int64_t>(p[job]) / divisor);
            cells += total + 1;
            total += static_cast<double>(sizes.back());
        }
        total -= static_cast<double>(sizes.back());
    }

    std::vector<JobId> jobs;
    std::vector<std::int64_t> sizes;
    Time unit = 1;
    /// Of all jobs but the longest, which can only go first.
    double total = 0;
    double cells = 0;
};

/// The least cost of rejection among the jobs added so far, for each total of the accepted ones.
class Table {
public:
    void add(std::int64_t size, double rejection) {
        const std::int64_t before = std::ssize(least_);
        std::vector<std::uint64_t>& accepts = accepts_.emplace_back((before + 63) / 64);
        next_.assign(before + size, kInfinity);
        for (std::int64_t total = 0; total < before; ++total) {
            next_[total] = least_[total] + rejection;
        }
        for (std::int64_t first = 0; first < before; first += 64) {
            std::uint64_t word = 0;
            for (std::int64_t total = std::min(first + 64, before) - 1; total >= first; --total) {
                double& cell = next_[total + size];
                word = 2 * word + (least_[total] < cell ? 1 : 0);
                cell = std::min(cell, least_[total]);
            }
            accepts[first / 64] = word;
        }
        least_.swap(next_);
    }

    [[nodiscard]] std::span<const double> least() const { return least_; }

    /// The job of this rank, then the shorter ones that make up this total most cheaply.
    [[nodiscard]] Schedule schedule(const Ladder& ladder, int first, std::int64_t total) const {
        std::vector<JobId> order{ladder.jobs[first]};
        for (int rank = first - 1; rank >= 0; --rank) {
            const std::int64_t rest = total - ladder.sizes[rank];
            if (rest >= 0 && ((accepts_[rank][rest / 64] >> (rest % 64)) & 1U) != 0) {
                order.push_back(ladder.jobs[rank]);
                total = rest;
            }
        }
        return Schedule::inOrder(order);
    }

private:
    std::vector<double> least_{0.0};
    std::vector<double> next_;
    /// For each job, a bit for each total without it: whether adding it there is the cheapest way.
    std::vector<std::vector<std::uint64_t>> accepts_;
};

struct Choice {
    double value = kInfinity;
    int first = kNone;
    std::int64_t total = 0;
};

Choice cheapestAfter(Time firstEnd, int first, const Table& table, Time unit,
                     const PeakCost& cost) {
    Choice best{.first = first};
    const std::span<const double> least = table.least();
    const double base = cost.makespanRate * firstEnd;
    for (std::int64_t total = 0; total < std::ssize(least); ++total) {
        const Time later = unit * static_cast<double>(total);
        const double peak = std::max(base + cost.makespanRate * later, cost.spreadRate * later);
        if (peak + least[total] < best.value) [[unlikely]] {
            best.value = peak + least[total];
            best.total = total;
        }
    }
    return best;
}

} // namespace

Effort rejectionTableEffort(const Analysis& analysis, const Options& /*options*/) {
    const auto& ladder = analysis.fact<Ladder>();
    return {.seconds = 2e-9 * ladder.cells, .bytes = ladder.cells / 8 + 24 * ladder.total};
}

Outcome solveByRejectionTable(const Analysis& analysis, const Context& context) {
    if (rejectionTableEffort(analysis, context.options).bytes > context.options.memoryLimit) {
        return Outcome::unknown("The table of accepted totals does not fit in the memory limit.");
    }
    const Instance& instance = analysis.instance();
    const int n = instance.jobCount();
    const auto& ladder = analysis.fact<Ladder>();
    const PeakCost cost(instance);
    std::vector<double> rejectFrom(n + 1);
    for (int rank = n - 1; rank >= 0; --rank) {
        rejectFrom[rank] = rejectFrom[rank + 1] + instance.rejectionCost()[ladder.jobs[rank]];
    }

    Table table;
    Choice best{.value = rejectFrom[0]};
    CandidatesPicture picture;
    for (int rank = 0; rank < n; ++rank) {
        if (context.deadline.reached()) {
            return Outcome::unknown("Time ran out before the table of accepted totals was full.");
        }
        const JobId job = ladder.jobs[rank];
        if (rejectFrom[rank + 1] < best.value) {
            Choice choice = cheapestAfter(instance.start() + instance.machine(0).baseTime(job),
                                          rank, table, ladder.unit, cost);
            choice.value += rejectFrom[rank + 1];
            if (choice.value < best.value) {
                best = choice;
                picture.marked = static_cast<int>(picture.candidates.size());
            }
            if (context.trace && n <= kMostJobsTraced) {
                picture.candidates.push_back({instance.jobName(job) + " first", choice.value});
                context.trace->push_back(
                    {fmt::format("If {} is the longest job accepted, it is best followed by work "
                                 "of length {}, for a cost of {}.",
                                 instance.jobName(job), formatNumber(ladder.unit * choice.total),
                                 formatNumber(choice.value)),
                     table.schedule(ladder, rank, choice.total), picture});
            }
        }
        if (rank + 1 < n) {
            table.add(ladder.sizes[rank], instance.rejectionCost()[job]);
        }
    }
    if (!(best.value < kInfinity)) {
        return Outcome::unknown("The costs are too large to compute.");
    }
    const bool none = best.first == kNone;
    return Outcome::optimal(
        none ? Schedule::inOrder({}) : table.schedule(ladder, best.first, best.total),
        fmt::format("{} So the longest accepted job goes first, and of the others only the total "
                    "length matters; a table gives the cheapest rejections for each total. {}",
                    cost.sentence(),
                    none ? "No choice beats rejecting every job."
                         : fmt::format("The best choice starts with {} and adds work of length {}.",
                                       instance.jobName(ladder.jobs[best.first]),
                                       formatNumber(ladder.unit * best.total))));
}

} // namespace tempora::papers
