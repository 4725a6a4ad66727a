// How long a file of a million jobs takes to read, and its result to write.

#include "core/io/export.h"
#include "core/io/files.h"
#include "core/io/open.h"
#include "core/solver/solver.h"
#include "tests/support/paths.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>

#include <ctime>

namespace tempora::bench {
namespace {

constexpr int kJobs = 1'000'000;
constexpr double kTargetSeconds = 1.5;

/// The least processor time of three runs, which leaves out waiting for the disk.
bool report(std::string_view what, const std::function<void()>& work) {
    double seconds = kInfinity;
    for (int run = 0; run < 3; ++run) {
        const std::clock_t began = std::clock();
        work();
        seconds = std::min(seconds, static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC);
    }
    const bool met = seconds <= kTargetSeconds;
    fmt::print("{:<48} {:5.2f} s   target {} s   {}\n", what, seconds, kTargetSeconds,
               met ? "met" : "MISSED");
    return met;
}

/// Names, and numbers of 17 digits, which are the slowest to read and to write.
InstanceSpec largeInstance() {
    Random random(1);
    InstanceSpec spec =
        test::randomJobs(random, kJobs, R"({"objective": {"kind": "weighted_completion"}})");
    test::addRealColumn(random, spec, "p", 1, 100);
    test::addRealColumn(random, spec, "weight", 1, 10);
    Column& names = spec.jobs.edit("name");
    for (int job = 0; job < kJobs; ++job) {
        names.setText(job, fmt::format("Order {}", job + 1));
    }
    return spec;
}

bool run() {
    const test::ScratchFolder folder;
    const Instance instance(largeInstance());
    const Result result = Solver(instance).best({});
    bool met = true;
    for (const std::string extension : {".json", ".csv"}) {
        const std::string jobs = folder.path("jobs" + extension);
        const std::string schedule = folder.path("schedule" + extension);
        met &= report("Saving 1,000,000 jobs as " + extension,
                      [&] { writeFile(jobs, exportInstance(instance.spec(), jobs)); });
        met &= report("Reading and checking 1,000,000 jobs from " + extension,
                      [&] { const Instance read(openFile(jobs).spec); });
        met &= report("Writing their result as " + extension,
                      [&] { writeFile(schedule, exportSchedule(instance, result, schedule)); });
    }
    return met;
}

} // namespace
} // namespace tempora::bench

int main() {
    return tempora::bench::run() ? 0 : 1;
}
