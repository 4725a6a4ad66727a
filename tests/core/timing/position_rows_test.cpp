#include "core/timing/position_rows.h"

#include "tests/support/cases.h"

#include <gtest/gtest.h>

#include <cmath>

namespace tempora::test {
namespace {

TEST(PositionRows, AgreeWithEachPowerWorkedOutAlone) {
    constexpr int kPositions = 300;
    const double a[] = {0.93, 1.7};
    for (const std::string form : {"power", "exponential"}) {
        const Instance instance = fromJson(
            R"({"jobs": [{"p": 1, "a": 0.93}, {"p": 1, "a": 1.7}], "effect": {"position": {")" +
            form + R"(": "a"}}})");
        PositionRows rows(instance.machine(0).effect->position, kPositions);
        for (const JobId job : {0, 1}) {
            const std::span<const double> factors = rows.of(job);
            for (int r = 1; r <= kPositions; ++r) {
                const double exact =
                    form == "power" ? std::pow(r, a[job]) : std::pow(a[job], r - 1);
                EXPECT_NEAR(factors[r - 1], exact, 2e-15 * exact) << form << " at " << r;
            }
        }
    }
}

} // namespace
} // namespace tempora::test
