// Times the assignment engine on row 7.a, from the instance to the timed schedule, and on uniform
// random matrices. It prints a line for each: name, n, CPU seconds, optimum, and the relative gap
// to the bound that the duals prove. Given a folder, it also saves each matrix there as raw
// doubles, for against_scipy.py.

#include "core/engines/assignment.h"
#include "core/solver/method_list.h"
#include "core/solver/solver.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <fstream>
#include <numeric>

namespace tempora::bench {
namespace {

/// Σv plus each row's least reduced cost is a lower bound, whatever the column duals v are.
double dualBound(const CostMatrix& costs) {
    const std::vector<double> duals = solveAssignment(costs).columnDual;
    double bound = std::accumulate(duals.begin(), duals.end(), 0.0);
    for (int i = 0; i < costs.rows(); ++i) {
        double least = kInfinity;
        for (int j = 0; j < costs.columns(); ++j) {
            least = std::min(least, costs(i, j) - duals[j]);
        }
        bound += least;
    }
    return bound;
}

void report(std::string_view name, const CostMatrix& costs, const std::string& folder,
            const std::function<double()>& optimise) {
    double seconds = kInfinity;
    double optimum = 0;
    for (int run = 0; run < 3; ++run) {
        const std::clock_t began = std::clock();
        optimum = optimise();
        seconds = std::min(seconds, static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC);
    }
    const int n = costs.rows();
    fmt::print("{} {} {:.4f} {} {:.0e}\n", name, n, seconds, optimum,
               std::abs(optimum - dualBound(costs)) / optimum);
    if (!folder.empty()) {
        std::ofstream(fmt::format("{}/{}-{}", folder, name, n), std::ios::binary)
            .write(reinterpret_cast<const char*>(costs.row(0).data()),
                   static_cast<std::streamsize>(sizeof(double)) * n * n);
    }
}

void reportLearning(int n, ObjectiveKind kind, const std::string& folder) {
    Random random(n);
    InstanceSpec spec =
        test::randomJobs(random, n, R"({"effect": {"position": {"power": "a"}}})", 1, 100);
    test::addRealColumn(random, spec, "a", -0.5, 0);
    spec.objective.kind = kind;
    const bool total = kind == ObjectiveKind::TotalCompletion;
    CostMatrix costs(n, n);
    for (int job = 0; job < n; ++job) {
        const double p = spec.jobs.find("p")->number(job);
        const double a = spec.jobs.find("a")->number(job);
        for (int r = 1; r <= n; ++r) {
            costs(job, r - 1) = (total ? n - r + 1 : 1) * p * std::pow(r, a);
        }
    }
    report(total ? "7.a-total" : "7.a-makespan", costs, folder,
           [&] { return Solver(Instance(spec)).by(*findMethod("position-assignment")).value(); });
}

void reportUniform(int n, const std::string& folder) {
    Random random(n);
    CostMatrix costs(n, n);
    for (int row = 0; row < n; ++row) {
        std::ranges::generate(costs.row(row), [&] { return random.real(); });
    }
    report("uniform", costs, folder, [&] { return solveAssignment(costs).cost; });
}

} // namespace
} // namespace tempora::bench

int main(int count, char** words) {
    using namespace tempora;
    const std::string folder = count > 1 ? words[1] : "";
    for (const int n : {1000, 2000}) {
        bench::reportLearning(n, ObjectiveKind::TotalCompletion, folder);
        bench::reportLearning(n, ObjectiveKind::Makespan, folder);
        bench::reportUniform(n, folder);
    }
}
