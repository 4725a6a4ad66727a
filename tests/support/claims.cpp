#include "tests/support/claims.h"

#include "core/io/instance_json.h"
#include "core/solver/method_list.h"
#include "core/solver/solver.h"
#include "tests/support/enumeration.h"

#include <gtest/gtest.h>

#include <cmath>

namespace tempora::test {

void expectTrueClaims(const Result& result, double optimum) {
    SCOPED_TRACE(result.method + ": " + result.explanation);
    EXPECT_FALSE(result.explanation.empty());
    const double slack = std::isfinite(optimum) ? 1e-7 * std::max(1.0, std::abs(optimum)) : 0;
    if (result.bound) {
        EXPECT_LE(*result.bound, optimum + slack);
    }
    EXPECT_GE(result.value(), optimum - slack);
    if (result.status == Status::Optimal || result.status == Status::Infeasible) {
        EXPECT_LE(result.value(), optimum + slack);
    } else if (result.status == Status::Approximate) {
        EXPECT_LE(result.value(), result.ratio.value_or(1) * optimum + slack);
    }
}

Result solveBy(std::string_view method, const InstanceSpec& spec, const Options& options) {
    return Solver(Instance(spec), options).by(methodNamed(method), options);
}

void expectMatchesEnumeration(std::string_view method,
                              const std::function<InstanceSpec(Random&)>& generate, int count,
                              double provedShare, const Options& options) {
    int proved = 0;
    for (int seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
        Random random(seed);
        const InstanceSpec spec = generate(random);
        SCOPED_TRACE(writeInstanceJson(spec));
        Options chosen = options;
        chosen.recordSteps = seed % 2 == 0;
        const Result result = solveBy(method, spec, chosen);
        expectTrueClaims(result, optimumByEnumeration(Instance(spec)));
        if (chosen.recordSteps && result.timetable) {
            EXPECT_GE(result.steps.size(), 2U) << "the method recorded no step";
        }
        proved += result.status == Status::Optimal || result.status == Status::Infeasible ? 1 : 0;
    }
    const Guarantee guarantee = methodNamed(method).guarantee;
    if (guarantee == Guarantee::Exact || guarantee == Guarantee::PseudoPolynomial) {
        EXPECT_GE(proved, provedShare * count) << method;
    }
}

void expectRefuses(std::string_view method, const InstanceSpec& spec, std::string_view words) {
    const Verdict verdict = applicability(methodNamed(method), Analysis(Instance(spec)));
    EXPECT_FALSE(static_cast<bool>(verdict)) << method << " applies to " << writeInstanceJson(spec);
    EXPECT_NE(verdict.reason().find(words), std::string::npos) << method << " " << verdict.reason();
}

} // namespace tempora::test
