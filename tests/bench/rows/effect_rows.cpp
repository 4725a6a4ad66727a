#include "tests/bench/rows/row_case.h"
#include "tests/support/random_instances.h"
#include "tests/support/random_orders.h"

namespace tempora::bench {
namespace {

constexpr int kMillion = 1'000'000;

enum class With : std::uint8_t { Nothing, Tree, Arcs, WeightP, WholeP };

/// The jobs have a weight, a share k of 0.1 … 0.9, and rates a (up to 1e-6) and b (up to 1e-8):
/// small enough that a million jobs neither overflow nor shrink below 0.
RowCase row(const std::string& id, int size, const std::string& objective,
            const std::string& effect, With with = With::Nothing, double growth = 1) {
    const auto make = [=](Random& random, int jobs) {
        InstanceSpec spec = test::randomJobs(random, jobs,
                                             R"({"objective": {"kind": ")" + objective +
                                                 R"("}, "effect": {)" + effect + "}}");
        if (with != With::WholeP) {
            test::addRealColumn(random, spec, "p", 1, 100);
        }
        test::addRealColumn(random, spec, "weight", 1, 10);
        test::addRealColumn(random, spec, "k", 0.1, 0.9);
        test::addRealColumn(random, spec, "a", 0, 1e-6);
        test::addRealColumn(random, spec, "b", 0, 1e-8);
        if (with == With::Tree) {
            test::addSeriesParallel(random, spec);
        } else if (with == With::Arcs) {
            test::addRandomArcs(random, spec, id == "9.d" ? 2 * jobs : jobs);
        } else if (with == With::WeightP) {
            spec.jobs.setNumbers("weight", spec.jobs.find("p")->numbers());
        }
        return spec;
    };
    return {id, size, growth, make};
}

} // namespace

std::vector<RowCase> effectRows() {
    const std::string makespan = "makespan";
    const std::string total = "total_completion";
    const std::string weighted = "weighted_completion";
    const std::string learning = R"(, "position": {"power": -0.1})";
    const std::string ageing = R"(, "position": {"power": 0.01})";
    return {
        row("7.a", 1000, total, R"("position": {"power": "k"})", With::Nothing, 3),
        row("7.b", kMillion, total, R"("position": {"power": 0.5})"),
        row("7.c", kMillion, makespan, R"j("position": {"formula": "k + (1 - k)*r^(-0.322)"})j"),
        row("7.d", 100'000, makespan, R"("position": {"exponential": 1.00001})", With::Tree),
        row("7.e", 100'000, makespan, R"("position": {"power": 1})", With::Tree),
        row("8.a", kMillion, total, R"("added": {"rate": 0.01, "power": 0.5})" + learning),
        row("8.b", kMillion, makespan, R"("added": {"rate": -1e-16, "power": 2})" + ageing),
        row("8.c", kMillion, makespan, R"("added": {"rate": "a"})"),
        row("8.d", kMillion, total, R"("added": {"rate": 1e-6})" + ageing),
        row("8.e", 100'000, makespan, R"("added": {"rate": "a"})", With::Tree),
        row("8.f", 100'000, total, R"("added": {"rate": 1e-5})", With::Tree),
        row("8.g", kMillion, weighted, R"("added": {"rate": 1e-6})", With::WeightP),
        row("9.a", kMillion, total, R"("scaled": {"rate": 1e-8, "power": 2})" + learning),
        row("9.b", kMillion, makespan, R"("scaled": {"rate": 1e-6, "power": 0.5})" + ageing),
        row("9.c", kMillion, makespan, R"("scaled": {"rate": "b"})"),
        row("9.d", 500'000, makespan, R"("scaled": {"rate": 1e-8})", With::Arcs),
        row("9.e", kMillion, weighted, R"("scaled": {"rate": 1e-8})"),
        row("9.f", 100'000, weighted, R"("scaled": {"rate": 1e-7})", With::Tree),
        row("10.a", kMillion, total, R"("cumulative": {"rate": 1e-6, "power": -0.5})" + learning),
        row("10.a", 100'000, total, R"j("cumulative": {"formula": "1 + floor(Q)^2/1e12"})j",
            With::WholeP),
        row("10.b", kMillion, makespan, R"("cumulative": {"rate": 1e-6, "power": 0.5})" + ageing),
        row("10.c", 500'000, makespan, R"("cumulative": {"rate": 1e-6})", With::Arcs),
        row("10.d", 200'000, makespan, R"("cumulative": {"rate": 1e-6, "power": 2})", With::Tree),
        row("10.e", 200'000, makespan, R"("cumulative": {"rate": "a", "of": "k"})", With::Tree),
    };
}

} // namespace tempora::bench
