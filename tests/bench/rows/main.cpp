// Runs each catalogue row at its size: by its quickest method, at a tenth of the size, and by the
// default dispatch. Arguments choose rows by prefix ("7.a 8."); --quick runs the method alone.

#include "core/base/text.h"
#include "core/solver/candidates.h"
#include "core/solver/solver.h"
#include "tests/bench/rows/heap_meter.h"
#include "tests/bench/rows/row_case.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <ctime>

namespace tempora::bench {
namespace {

struct Measured {
    double seconds = kInfinity;
    double cpuSeconds = 0;
    double megabytes = 0;
    Status status = Status::Unknown;
    std::string method = "(none applies)";
};

Instance instanceFor(const RowCase& row, int jobs) {
    Random random(jobs);
    return Instance(row.make(random, jobs));
}

const Method* methodFor(const RowCase& row, const Instance& instance) {
    for (const Candidate& candidate : candidatesFor(Analysis(instance), {.epsilon = row.epsilon})) {
        if (std::ranges::count(candidate.method->rows, row.row) > 0) {
            return candidate.method;
        }
    }
    return nullptr;
}

/// Analysis, solving and timing; by the default dispatch if `method` is null.
Measured measure(const RowCase& row, const Instance& instance, const Method* method) {
    const Options options{.epsilon = row.epsilon};
    resetHeapPeak();
    const std::clock_t cpuBegan = std::clock();
    const double began = clockSeconds();
    const Solver solver(instance, options);
    const Result result = method != nullptr ? solver.by(*method, options) : solver.best(options);
    return {clockSeconds() - began, static_cast<double>(std::clock() - cpuBegan) / CLOCKS_PER_SEC,
            heapPeakBytes() / 1e6, result.status, result.method};
}

/// The time of `std::sort` on a million (double, index) pairs.
double sortSeconds() {
    Random random(1);
    std::vector<std::pair<double, int>> pairs(1'000'000);
    for (int i = 0; i < std::ssize(pairs); ++i) {
        pairs[i] = {random.real(), i};
    }
    const double began = clockSeconds();
    std::sort(pairs.begin(), pairs.end());
    return clockSeconds() - began;
}

/// Prints the row's line, and returns whether it met its targets.
bool report(const RowCase& row, bool quick, double sort) {
    const Instance instance = instanceFor(row, row.size);
    const Method* method = methodFor(row, instance);
    const Measured own = method != nullptr ? measure(row, instance, method) : Measured();
    bool met = own.seconds <= 1 && own.megabytes <= 1000 && own.status != Status::Feasible &&
               own.status != Status::Unknown;
    std::string more;
    if (!quick && method != nullptr) {
        const Instance tenth = instanceFor(row, std::max(row.size / 10, 2));
        const Method* small = methodFor(row, tenth);
        const double growth =
            small != nullptr ? std::log10(own.seconds / measure(row, tenth, small).seconds) : 0;
        const Measured dispatched = measure(row, instance, nullptr);
        met = met && dispatched.seconds <= 1;
        more = fmt::format(" {:8.3f} {:5.1f}/{:<3.1f}", dispatched.seconds, growth, row.growth);
    }
    fmt::print("{:<12} {:>8} {:7.3f} {:7.3f} {:5.0f} {:>6}{} {:<11} {}{}\n", row.row, row.size,
               own.seconds, own.cpuSeconds, own.megabytes,
               row.size == 1'000'000 ? fmt::format("{:.1f}", own.seconds / sort) : "", more,
               nameOf(own.status), own.method, met ? "" : "  MISSED");
    std::fflush(stdout);
    return met;
}

int run(std::vector<std::string> prefixes) {
    const bool quick = std::erase(prefixes, "--quick") > 0;
    const double sort = std::min(sortSeconds(), sortSeconds());
    fmt::print("Targets: 1 s and 1 GB a row; sorting rows within 3 sorts (one is {}) and 400 MB.\n"
               "{:<12} {:>8} {:>7} {:>7} {:>5} {:>6}{} status      method\n",
               formatSeconds(sort), "row", "jobs", "s", "cpu s", "MB", "sorts",
               quick ? "" : " dispatch  n^x/max ");
    int rows = 0;
    int met = 0;
    for (const auto subject :
         {classicalRows, effectRows, paperRows, groupRows, approximationRows}) {
        for (const RowCase& row : subject()) {
            if (prefixes.empty() || std::ranges::any_of(prefixes, [&](const std::string& prefix) {
                    return row.row.starts_with(prefix);
                })) {
                ++rows;
                met += report(row, quick, sort) ? 1 : 0;
            }
        }
    }
    fmt::print("{} of {} runs are within 1 s and 1 GB.\n", met, rows);
    return 0;
}

} // namespace
} // namespace tempora::bench

int main(int count, char** words) {
    return tempora::bench::run({words + 1, words + count});
}
