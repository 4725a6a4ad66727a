// Times a sweep of 200 points over twelve-job problems of the catalogue.
#include "core/study/generator.h"
#include "core/study/sweep.h"
#include "tests/support/cases.h"

#include <algorithm>
#include <cstdio>

namespace {

using namespace tempora;

constexpr int kJobs = 12;
constexpr int kPoints = 200;
constexpr int kRepeats = 5;
constexpr double kTargetSeconds = 0.2;

struct Case {
    const char* name;
    SweepAxis axis;
};

/// Prints the median of a few runs; true if that meets the target with every point proved.
bool measure(const Case& one) {
    const InstanceSpec spec = generate(test::caseSpec(one.name), {.jobs = kJobs});
    std::vector<double> seconds;
    long long proved = 0;
    for (int repeat = 0; repeat < kRepeats; ++repeat) {
        const double began = clockSeconds();
        const Sweep result = sweep(spec, one.axis);
        seconds.push_back(clockSeconds() - began);
        proved = std::ranges::count(result.points, Status::Optimal, &SweepPoint::status);
    }
    std::ranges::sort(seconds);
    const double median = seconds[kRepeats / 2];
    const bool met = median < kTargetSeconds && proved == kPoints;
    std::printf("%-18s %-24s %3lld of %d proved  %8.4f s  target %.1f s  %s\n", one.name,
                one.axis.path.c_str(), proved, kPoints, median, kTargetSeconds,
                met ? "met" : "MISSED");
    return met;
}

} // namespace

int main() {
    const Case cases[] = {
        {"07-v-shape", {"effect.position.power", -1, 5, kPoints}},
        {"row-7.a", {"jobs.2.p", 1, 40, kPoints}},
        {"row-8.e", {"jobs.2.p", 1, 40, kPoints}},
        {"row-11.a", {"jobs.2.p", 1, 40, kPoints}},
        {"row-16.a", {"activities.0.duration", 0, 20, kPoints}},
        {"row-18.a", {"activities.0.duration", 0, 20, kPoints}},
        {"row-date.a", {"objective.earliness", 0.5, 10, kPoints}},
    };
    return std::ranges::count_if(cases, measure) == std::ssize(cases) ? 0 : 1;
}
