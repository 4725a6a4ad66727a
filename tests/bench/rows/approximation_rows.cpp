#include "tests/bench/rows/row_case.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>

/// A stop falls near the middle of the work, or where the catalogue's size presumes it. Times
/// without a unit keep the exact methods from standing in for the schemes and the rules.
namespace tempora::bench {
namespace {

constexpr int kMillion = 1'000'000;
/// In place of the greatest whole time: real times from 1 to 100.
constexpr int kReal = 0;

/// The keys of an instance beside its jobs and objective, given half of the expected work.
using Model = std::function<std::string(double half)>;

struct Run {
    int size = 0;
    double growth = 1;
    int mostP = kReal;
    double epsilon = 0.1;
    std::string method;
};

RowCase row(std::string id, const Run& run, const std::string& objective, const Model& model) {
    const auto make = [=](Random& random, int jobs) {
        const int most = run.mostP == kReal ? 100 : run.mostP;
        const double half = 0.25 * most * jobs;
        InstanceSpec spec = test::randomJobs(
            random, jobs,
            fmt::format(R"({{{}, "objective": {{"kind": "{}"}}}})", model(half), objective), 1,
            most);
        if (run.mostP == kReal) {
            test::addRealColumn(random, spec, "p", 1, most);
        }
        test::addRealColumn(random, spec, "weight", 1, 10);
        test::addRealColumn(random, spec, "due", 0, 1.5 * half);
        test::addRealColumn(random, spec, "a", 0, 2.0 / jobs);
        test::addRealColumn(random, spec, "q", 1, 100);
        return spec;
    };
    return {std::move(id), run.size, run.growth, make, run.epsilon, run.method};
}

Model fixed(const std::string& keys) {
    return [=](double) { return keys; };
}

Model oneBreak(bool resumable) {
    return [=](double half) {
        return fmt::format(
            R"("machines": [{{"downtime": {{"periods": [[{}, {}]], "resumable": {}}}}}])", half,
            1.2 * half, resumable);
    };
}

Model shifts(bool resumable) {
    return fixed(
        fmt::format(R"("machines": [{{"downtime": {{"work": 480, "rest": 60, "resumable": {}}}}}])",
                    resumable));
}

Model service(const std::string& duration, bool withEarliest = false) {
    return [=](double half) {
        return fmt::format(R"("activities": [{{"use": "required", "duration": {}, "earliest": {},
            "latest_start": {}}}])",
                           duration, withEarliest ? half : 0, half);
    };
}

} // namespace

std::vector<RowCase> approximationRows() {
    const std::string makespan = "makespan";
    const std::string total = "total_completion";
    const std::string weighted = "weighted_completion";
    const Model two = fixed(R"("machines": 2)");
    const std::string rising = R"({"constant": 50, "rate": 0.1})";
    return {
        row("1.c", {5000, 2, 100, 0.1, "lawler-moore"}, "late_jobs", fixed(R"("machines": 1)")),
        row("1.g", {10'000, 2, 1000}, makespan, two),
        row("4.b", {2500, 2, 100}, weighted, two),
        row("4.c", {700, 2, kReal, 0.01}, weighted, two),
        row("4.d", {kMillion, 1, kReal, 0.01}, makespan, two),
        row("11.d", {300, 5, kReal, 0.01}, makespan,
            fixed(R"("machines": 2, "effect": {"added": {"rate": "a"}})")),
        row("13.a", {kMillion}, makespan, shifts(true)),
        row("13.b", {kMillion}, total, shifts(true)),
        row("13.c", {4000, 2, 100}, weighted, oneBreak(false)),
        row("13.d", {800, 2, 50}, weighted, oneBreak(true)),
        row("13.e", {kMillion, 1, kReal, 0.01}, makespan, oneBreak(false)),
        row("13.f", {1000, 2}, weighted, oneBreak(false)),
        row("13.g", {500, 2}, weighted, oneBreak(true)),
        row("13.h", {500'000}, weighted, oneBreak(false)),
        row("13.i", {500'000}, weighted, oneBreak(true)),
        row("13.j", {kMillion}, makespan, shifts(false)),
        row("14.a", {kMillion}, makespan, service(rising)),
        row("14.b", {kMillion}, total, service(rising)),
        row("14.c", {500, 2}, weighted, service("2000")),
        row("14.d", {500'000}, weighted, service(R"j({"formula": "50 + 100*sqrt(t)"})j")),
        row("14.e", {kMillion, 1, kReal, 0.01}, makespan, service("50", true)),
        row("14.f", {kMillion}, makespan,
            fixed(R"("activities": [{"use": "recurring", "duration": 60, "latest_start": 480}])")),
        row("14.g", {kMillion}, total, service("50", true)),
        row("19.a", {kMillion, 1, kReal, 0.01}, makespan,
            fixed(R"("effect": {"cumulative": {"rate": 1e-6}}, "activities": [{"duration": 50}])")),
        row("19.b", {500, 2, kReal, 0.01}, makespan,
            fixed(R"("effect": {"cumulative": {"rate": "a", "of": "q"}}, "activities":
                [{"duration": {"constant": 50, "rate": 0.1}, "multiplier": 1.05}])")),
    };
}

} // namespace tempora::bench
