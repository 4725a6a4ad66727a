// What exact search proves within the default time limit, and how it compares with a plain dynamic
// programme. It fails if a proved value is not the known optimum.
// Usage: bench_exact [PUBLIC_FOLDER [LINE [COUNT]]]. LINE picks the lines that begin so; with
// COUNT, that many instances are tried for each, and those that take over a second are printed.

#include "core/io/instance_json.h"
#include "core/solver/method_list.h"
#include "core/solver/solver.h"
#include "tests/bench/exact/baseline.h"
#include "tests/bench/exact/families.h"
#include "tests/support/public_sets.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <ctime>

namespace tempora::bench {
namespace {

double processorSeconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

class Benchmark {
public:
    Benchmark(std::string line, int count) : line_(std::move(line)), count_(count) {}

    void prove(const Family& family) {
        Runs runs;
        for (int seed = 0; wants(family.name) && seed < countOr(family.count); ++seed) {
            Random random(seed);
            run(family.generate(random), runs);
        }
        print(family.name, runs, family.target);
    }

    void prove(const std::string& name, const PublicSet& set, std::string_view prefix) {
        Runs runs;
        for (const PublicInstance& item : set.instances) {
            if (wants(name) && item.name.starts_with(prefix) &&
                std::ssize(runs.seconds) < countOr(kUnlimited)) {
                expect(run(item.load(), runs), item.optimum);
            }
        }
        print(name, runs, "all");
    }

    void compareWithBaseline() {
        const std::string name = "against plain Pareto, 18 jobs";
        if (!wants(name)) {
            return;
        }
        const int count = countOr(12);
        double logRatio = 0;
        double least = kInfinity;
        Runs runs;
        for (int seed = 0; seed < count; ++seed) {
            Random random(seed);
            const InstanceSpec spec = weightedWithEffects(random, 18);
            const double began = processorSeconds();
            const double optimum = plainParetoOptimum(Instance(spec));
            const double plain = processorSeconds() - began;
            expect(run(spec, runs), optimum);
            logRatio += std::log(plain / runs.processor.back());
            least = std::min(least, plain / runs.processor.back());
        }
        fmt::print("{:<30} {:.0f} times less processor time in geometric mean of {}, at least "
                   "{:.0f}. Target: 20.\n",
                   name, std::exp(logRatio / count), count, least);
    }

    [[nodiscard]] bool allRight() const { return allRight_; }

private:
    struct Runs {
        std::vector<double> seconds;
        std::vector<double> processor;
        int proved = 0;
    };

    [[nodiscard]] bool wants(const std::string& name) const { return name.starts_with(line_); }
    [[nodiscard]] int countOr(int usual) const { return count_ > 0 ? count_ : usual; }

    Result run(const InstanceSpec& spec, Runs& runs) const {
        const Instance instance(spec);
        const double began = processorSeconds();
        Result result = Solver(instance).by(*findMethod("search"));
        runs.processor.push_back(processorSeconds() - began);
        runs.seconds.push_back(result.seconds);
        runs.proved +=
            result.status == Status::Optimal || result.status == Status::Infeasible ? 1 : 0;
        if (count_ > 0 && runs.processor.back() > 1) {
            fmt::print("Instance {} is {} after {:.1f} s of processor time: {}\n{}",
                       runs.seconds.size() - 1, nameOf(result.status), runs.processor.back(),
                       result.notation, writeInstanceJson(spec));
        }
        return result;
    }

    void expect(const Result& result, double optimum) {
        if (result.status == Status::Optimal && !nearlyEqual(result.value(), optimum)) {
            fmt::print("WRONG: {} was proved, but the optimum is {}.\n", result.value(), optimum);
            allRight_ = false;
        }
    }

    static void print(const std::string& name, Runs& runs, std::string_view target) {
        if (runs.seconds.empty()) {
            return;
        }
        std::ranges::sort(runs.seconds);
        fmt::print("{:<30} proved {} of {}; median {:.3f} s, longest {:.2f} s ({:.2f} s of "
                   "processor time). Target: {} in 10 s.\n",
                   name, runs.proved, runs.seconds.size(), runs.seconds[runs.seconds.size() / 2],
                   runs.seconds.back(), std::ranges::max(runs.processor), target);
        std::fflush(stdout);
    }

    std::string line_;
    int count_;
    bool allRight_ = true;
};

} // namespace
} // namespace tempora::bench

int main(int count, char** words) {
    using namespace tempora::bench;
    Benchmark benchmark(count > 2 ? words[2] : "", count > 3 ? std::stoi(words[3]) : 0);
    for (const Family& family : families()) {
        benchmark.prove(family);
    }
    if (count > 1) {
        for (const PublicSet& set : publicSets(words[1])) {
            if (set.name == "tardiness-40") {
                benchmark.prove("weighted tardiness, 40 jobs", set, "");
            } else if (set.name.starts_with("flow")) {
                benchmark.prove("Taillard, 20 jobs, 5 machines", set, "ta00");
            }
        }
    }
    benchmark.compareWithBaseline();
    return benchmark.allRight() ? 0 : 1;
}
