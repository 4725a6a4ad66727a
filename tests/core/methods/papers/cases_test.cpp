#include "core/methods/papers/papers_methods.h"
#include "core/solver/solver.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"

#include <gtest/gtest.h>

#include <cmath>
#include <set>

namespace tempora::test {
namespace {

TEST(PaperCases, EachRowsMethodAppliesToItsCasesAndClaimsTheTruth) {
    std::set<std::string_view> rows;
    for (const Method& method : paperMethods()) {
        for (const std::string_view row : method.rows) {
            rows.insert(row);
            const std::vector<std::string> names = caseNames("row-" + std::string(row));
            EXPECT_FALSE(names.empty()) << row;
            for (const std::string& name : names) {
                SCOPED_TRACE(name);
                const Result result = solveBy(method.id, caseSpec(name), {.recordSteps = true});
                expectTrueClaims(result, notedOptimum(name));
                EXPECT_TRUE(result.status == Status::Optimal ||
                            method.guarantee == Guarantee::Ratio);
                EXPECT_GE(result.steps.size(), 2U);
            }
        }
    }
    EXPECT_EQ(rows.size(), 23U);
}

TEST(PaperCases, ThePapersExamplesHaveTheirTrueValues) {
    const std::pair<const char*, double> examples[] = {{"window-example-1", 109.3433},
                                                       {"window-example-2", 84.4646},
                                                       {"window-example-3", 100.2746},
                                                       {"window-example-4", 77.4646},
                                                       {"cost-example-1", 0},
                                                       {"cost-example-1-worst", 11},
                                                       {"cost-example-2", 0},
                                                       {"cost-regret-differs", 1},
                                                       {"cost-tight-bound", 1},
                                                       {"allowance-example", 12070},
                                                       {"allowance-v-shape", 357},
                                                       {"date-rejection-gap", 26},
                                                       {"date-idle-fast-machine", 5.7143}};
    for (const auto& [name, optimum] : examples) {
        SCOPED_TRACE(name);
        const Result result = solve(Instance(caseSpec(name)));
        EXPECT_EQ(result.status, Status::Optimal);
        EXPECT_NEAR(result.value(), optimum, 5e-5);
    }
}

} // namespace
} // namespace tempora::test
