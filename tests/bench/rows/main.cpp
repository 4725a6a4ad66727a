// Runs each catalogue row at its size: by its own method, at a tenth of the size, and by the
// default dispatch. Each figure is followed by its target, and by "!" if it misses that.
// Times are the least of three runs; sorts and growth compare processor time, summed over threads.
// Arguments choose rows by prefix ("7.a 8."); --quick runs the method alone, and --once just once.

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

constexpr int kSortingSize = 1'000'000;
constexpr double kMostSeconds = 1;
constexpr double kMostSorts = 3;
constexpr double kMostMegabytes = 1000;
constexpr double kMostBytesPerJob = 400;
/// Added to the power of n: between a tenth and the whole, a logarithm and the fall out of the
/// caches together cost up to a factor of 2.5.
constexpr double kGrowthMargin = 0.4;
/// Below this, a run says nothing about growth.
constexpr double kNoise = 1e-3;

struct Settings {
    bool quick = false;
    int tries = 1;
};

struct Measured {
    double seconds = kInfinity;
    double cpuSeconds = 0;
    double megabytes = 0;
    Status status = Status::Unknown;
    std::string method = "(none applies)";

    [[nodiscard]] bool proved() const {
        return status == Status::Optimal || status == Status::Approximate;
    }
};

double cpuSeconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

Instance instanceFor(const RowCase& row, int jobs) {
    Random random(jobs);
    return Instance(row.make(random, jobs));
}

const Method* methodFor(const RowCase& row, const Instance& instance) {
    for (const Candidate& candidate : candidatesFor(Analysis(instance), {.epsilon = row.epsilon})) {
        if (std::ranges::count(candidate.method->rows, row.row) > 0 &&
            (row.method.empty() || row.method == candidate.method->id)) {
            return candidate.method;
        }
    }
    return nullptr;
}

/// Analysis, solving and timing; by the default dispatch if `method` is null.
Measured measureOnce(const RowCase& row, const Instance& instance, const Method* method) {
    const Options options{.epsilon = row.epsilon};
    resetHeapPeak();
    const double cpuBegan = cpuSeconds();
    const double began = clockSeconds();
    const Solver solver(instance, options);
    const Result result = method != nullptr ? solver.by(*method, options) : solver.best(options);
    return {clockSeconds() - began, cpuSeconds() - cpuBegan, heapPeakBytes() / 1e6, result.status,
            result.method};
}

/// The least of several runs, since other work on the machine only ever adds time.
Measured measure(const RowCase& row, const Instance& instance, const Method* method, int tries) {
    Measured best = measureOnce(row, instance, method);
    while (--tries > 0 && best.seconds < 3 * kMostSeconds) {
        const Measured again = measureOnce(row, instance, method);
        best.seconds = std::min(best.seconds, again.seconds);
        best.cpuSeconds = std::min(best.cpuSeconds, again.cpuSeconds);
    }
    return best;
}

/// The least processor time of `std::sort` on a million (double, index) pairs.
double sortSeconds(int tries) {
    double least = kInfinity;
    std::vector<std::pair<double, int>> pairs(kSortingSize);
    for (Random random(1); tries > 0; --tries) {
        for (int i = 0; i < kSortingSize; ++i) {
            pairs[i] = {random.real(), i};
        }
        const double began = cpuSeconds();
        std::sort(pairs.begin(), pairs.end());
        least = std::min(least, cpuSeconds() - began);
    }
    return least;
}

class Line {
public:
    void add(double figure, int decimals, double target) {
        const bool within = figure <= target;
        text += fmt::format(
            " {:>13}", fmt::format("{:.{}f}/{:g}{}", figure, decimals, target, within ? " " : "!"));
        met = met && within;
    }
    void skip() { text += fmt::format(" {:13}", ""); }

    std::string text;
    bool met = true;
};

/// Prints the row's line, and returns whether it met its targets.
bool report(const RowCase& row, Settings settings, double sort) {
    const Instance instance = instanceFor(row, row.size);
    const Method* method = methodFor(row, instance);
    const bool sorting = row.size == kSortingSize;
    const Measured own =
        method != nullptr ? measure(row, instance, method, settings.tries) : Measured();
    Line line{.met = own.proved()};
    line.add(own.seconds, 3, kMostSeconds);
    line.add(own.megabytes, 0, kMostMegabytes);
    if (sorting) {
        line.add(own.cpuSeconds / sort, 1, kMostSorts);
        line.add(own.megabytes * 1e6 / row.size, 0, kMostBytesPerJob);
    } else {
        line.skip();
        line.skip();
    }
    if (!settings.quick && method != nullptr) {
        const Measured dispatched = measure(row, instance, nullptr, settings.tries);
        line.add(dispatched.seconds, 3, kMostSeconds);
        line.add(dispatched.megabytes, 0, kMostMegabytes);
        line.met = line.met && dispatched.proved();
        const Instance tenth = instanceFor(row, std::max(row.size / 10, 2));
        const double small = measure(row, tenth, methodFor(row, tenth), settings.tries).cpuSeconds;
        line.add(std::log10(std::max(own.cpuSeconds, kNoise) / std::max(small, kNoise)), 1,
                 row.growth + kGrowthMargin);
    }
    fmt::print("{:<11} {:>7} {:6.3f}{} {:<11} {}{}\n", row.row, row.size, own.cpuSeconds, line.text,
               nameOf(own.status), own.method, line.met ? "" : "  MISSED");
    std::fflush(stdout);
    return line.met;
}

int run(std::vector<std::string> prefixes) {
    const Settings settings{std::erase(prefixes, "--quick") > 0,
                            std::erase(prefixes, "--once") > 0 ? 1 : 3};
    const double sort = sortSeconds(3);
    fmt::print("Each cell is figure/target. std::sort of a million pairs takes {}.\n"
               "{:<11} {:>7} {:>6} {:>12}  {:>12}  {:>12}  {:>12} {} status      method\n",
               formatSeconds(sort), "row", "jobs", "cpu s", "s", "MB", "sorts", "bytes a job",
               settings.quick ? "" : "   dispatch s   dispatch MB    power of n ");
    int rows = 0;
    int met = 0;
    for (const auto subject :
         {classicalRows, effectRows, paperRows, groupRows, approximationRows}) {
        for (const RowCase& row : subject()) {
            if (prefixes.empty() || std::ranges::any_of(prefixes, [&](const std::string& prefix) {
                    return row.row.starts_with(prefix);
                })) {
                ++rows;
                met += report(row, settings, sort) ? 1 : 0;
            }
        }
    }
    fmt::print("{} of {} runs meet every target.\n", met, rows);
    return 0;
}

} // namespace
} // namespace tempora::bench

int main(int count, char** words) {
    return tempora::bench::run({words + 1, words + count});
}
