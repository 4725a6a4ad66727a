#include "core/analysis/shape.h"

#include "core/analysis/affine.h"
#include "core/base/numbers.h"
#include "core/base/random.h"

#include <array>
#include <cmath>
#include <gtest/gtest.h>

namespace tempora {
namespace {

/// In t, with a column w of the two values 0.5 and 2.
Formula parsed(const std::string& text) {
    static constexpr std::array kColumn{0.5, 2.0};
    const auto resolve = [](const std::string& name) {
        return name == "w" ? Formula::Symbol{Formula::Op::Column, 0, JobValues(kColumn)}
                           : Formula::Symbol{};
    };
    return Formula::parse(text, resolve, "test");
}

/// "+" never falls, "-" never rises, "u" convex, "n" concave, "?" not proved defined.
std::string claims(const std::string& text, Range range = {0, kInfinity}) {
    const Shape shape = shapeOf(parsed(text), range);
    return std::string(shape.defined ? "" : "?") + (shape.neverFalls ? "+" : "") +
           (shape.neverRises ? "-" : "") + (shape.convex ? "u" : "") + (shape.concave ? "n" : "");
}

TEST(Shape, ProvesTheUsualEffectsOnAllTime) {
    EXPECT_EQ(claims("3 + w*t/10"), "+un");
    EXPECT_EQ(claims("sqrt(t)"), "+n");
    EXPECT_EQ(claims("t^1.5 + t*t"), "+u");
    EXPECT_EQ(claims("25*(1 - exp(-t/198))"), "+n");
    EXPECT_EQ(claims("1/(1 + t) - 1"), "-u");
    EXPECT_EQ(claims("t/(5 + t)"), "+n");
    EXPECT_EQ(claims("ln(1 + w*t)"), "+n");
    EXPECT_EQ(claims("1.01^t"), "+u");
    EXPECT_EQ(claims("max(0.7, (1 + t/27)^(-0.5))"), "-u");
    EXPECT_EQ(claims("min(1.8, 1 + t/38)"), "+n");
    EXPECT_EQ(claims("max(0, t - 5)^2"), "+u");
    EXPECT_EQ(claims("abs(t - 3)"), "u");
    EXPECT_EQ(claims("floor(t/8)"), "+");
}

TEST(Shape, DependsOnTheRange) {
    EXPECT_EQ(claims("(t - 5)^2", {0, 5}), "-u");
    EXPECT_EQ(claims("(t - 5)^2", {0, 5.001}), "u");
    EXPECT_EQ(claims("sqrt(5 - t)", {0, 5}), "-n");
    EXPECT_EQ(claims("sqrt(5 - t)", {0, 6}), "?");
    EXPECT_EQ(claims("1/(t - 3)", {0, 10}), "?");
    EXPECT_EQ(claims("floor(t)", {0, 0.9}), "+-un");
    EXPECT_EQ(claims("floor(t)", {0, 1}), "+");
}

TEST(Shape, CutsTheRangeWhereOnePieceIsTooCoarse) {
    EXPECT_EQ(claims("t*t*t - 3*t*t + 4*t", {0, 10}), "+");
    EXPECT_EQ(claims("t*exp(-t/100)", {0, 90}), "+n");
    EXPECT_NE(claims("1/(t*t - 2*t + 2)", {0, 10}), "?");
}

TEST(Shape, SeesAKinkOnACutAndADipBetweenSamples) {
    EXPECT_EQ(claims("-abs(t - 4)", {0, 8}), "n");
    EXPECT_EQ(claims("t*t + min(t, 4)", {0, 8}), "+");
    EXPECT_EQ(claims("t - max(0, 1 - 1000000*abs(t - 3.14159))", {0, 10}), "");
}

TEST(Shape, ReadsLinesHoweverTheyAreSpelt) {
    for (const char* text : {"3 + 0.1*t", "(30 + t)*0.1", "3 - (-t)/10", "3 + 0.1*abs(t)^1"}) {
        ASSERT_TRUE(isAffine(parsed(text))) << text;
        EXPECT_DOUBLE_EQ(lineOf(parsed(text)).constant, 3) << text;
        EXPECT_DOUBLE_EQ(lineOf(parsed(text)).slope, 0.1) << text;
    }
    EXPECT_EQ(lineOf(parsed("1e9 + w*t/1e9"), 1).slope, 2e-9);
    for (const char* text : {"t*t", "1/(1 + t)", "min(t, 1e12)", "t^w", "ceil(t)"}) {
        EXPECT_FALSE(isAffine(parsed(text))) << text;
    }
}

std::string randomFormula(Random& random, int depth) {
    static constexpr std::array kLeaves{"t", "t", "t", "t", "w", "1", "2", "3", "0.5", "(-1)", "4"};
    static constexpr std::array kFunctions{"exp", "ln", "sqrt", "abs", "floor", "ceil", "-"};
    if (depth == 0 || random.chance(0.15)) {
        return kLeaves[random.below(kLeaves.size())];
    }
    const std::string left = randomFormula(random, depth - 1);
    const int kind = random.below(10);
    if (kind < 3) {
        return std::string("(") + kFunctions[random.below(kFunctions.size())] + "(" + left + "))";
    }
    const std::string right = randomFormula(random, kind == 9 ? 0 : depth - 1);
    if (kind < 5) {
        return (kind == 3 ? "min(" : "max(") + left + "," + right + ")";
    }
    return "(" + left + "+-*/^"[kind - 5] + right + ")";
}

void expectTrueOfSamples(const Shape& shape, const Formula& formula, Range range, JobId job) {
    constexpr int kSteps = 256;
    const double step = (range.most - range.least) / kSteps;
    double last = 0;
    double lastRise = 0;
    for (int k = 0; k <= kSteps; ++k) {
        const double value = formula.evaluate(range.least + k * step, job);
        const double slack = 1e-9 * (1 + std::abs(value) + std::abs(last));
        const double rise = value - last;
        ASSERT_TRUE(value >= shape.values.least - slack && value <= shape.values.most + slack);
        if (k >= 1) {
            ASSERT_TRUE(rise >= shape.slopes.least * step - slack &&
                        rise <= shape.slopes.most * step + slack);
            ASSERT_FALSE((shape.neverFalls && rise < -slack) || (shape.neverRises && rise > slack));
        }
        ASSERT_FALSE(k >= 2 && ((shape.convex && rise < lastRise - slack) ||
                                (shape.concave && rise > lastRise + slack)));
        last = value;
        lastRise = rise;
    }
}

TEST(Shape, ClaimsNothingThatDenseSamplingRefutes) {
    Random random(5);
    int curved = 0;
    for (int round = 0; round < 6000 && !HasFailure(); ++round) {
        const std::string text = randomFormula(random, 3);
        const double least = random.below(3);
        const Range range{least, least + (1 << random.below(4))};
        SCOPED_TRACE(text + " from " + std::to_string(least) + " to " + std::to_string(range.most));
        const Formula formula = parsed(text);
        const Shape shape = shapeOf(formula, range);
        const bool mayOverflow =
            text.find("exp") != text.rfind("exp") ||
            (text.find('^') != std::string::npos && text.find("exp") != std::string::npos);
        if (shape.defined && !mayOverflow) {
            expectTrueOfSamples(shape, formula, range, 0);
            expectTrueOfSamples(shape, formula, range, 1);
            curved += shape.convex != shape.concave ? 1 : 0;
        }
    }
    EXPECT_GT(curved, 500);
}

} // namespace
} // namespace tempora
