#include "core/model/formula.h"
#include "core/model/input_error.h"

#include <gtest/gtest.h>

#include <cmath>

namespace tempora {
namespace {

Formula inT(const std::string& text) {
    static const std::vector<double> kWear = {0.5, 2};
    return Formula::parse(
        text,
        [](const std::string& name) {
            return name == "t" ? Formula::Symbol()
                               : Formula::Symbol{Formula::Op::Column, 0, JobValues(kWear)};
        },
        "here");
}

std::string complaint(const std::string& text) {
    try {
        inT(text);
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

TEST(Formula, FollowsTheRulesOfArithmetic) {
    const std::vector<std::pair<std::string, double>> atThree = {
        {"1 + 2*t", 7},       {"-t^2", -9},      {"2^t^2", 512},    {"2^-t", 0.125},
        {"10 - t - 2", 5},    {"12/t/2", 2},     {"(1 + t)*.5", 2}, {"1e1 + 2.5E-1", 10.25},
        {"min(t, 5, 2)", 2},  {"max(1, -t)", 1}, {"sqrt(t*t)", 3},  {"ln(exp(t))", 3},
        {"floor(t/2)", 1},    {"ceil(t/2)", 2},  {"abs(1 - t)", 2}, {"2·t − 1", 5},
        {"wear*t + wear", 8}, {"t**2", 9},       {" - - t ", 3}};
    for (const auto& [text, value] : atThree) {
        EXPECT_DOUBLE_EQ(inT(text).evaluate(3, 1), value) << text;
    }
}

TEST(Formula, IsUndefinedWhereAnyPartIs) {
    for (const char* text :
         {"1/t", "ln(t)", "min(1, sqrt(t - 1))", "(1/t)^0", "1/exp(1000 + t)", "t^-1"}) {
        EXPECT_TRUE(std::isnan(inT(text).evaluate(0))) << text;
    }
}

TEST(Formula, ComparesByMeaningOfItsTree) {
    EXPECT_EQ(inT("(1+1) * t"), inT("2*t"));
    EXPECT_NE(inT("2*t"), inT("2*wear"));
    EXPECT_TRUE(inT("max(2, 3)^2").isConstant());
}

TEST(Formula, NamesTheCharacterAtFault) {
    const std::vector<std::pair<std::string, std::string>> faults = {
        {"2 t", "character 3"},
        {"1 +", "at the end"},
        {"(t", "closing bracket"},
        {"t)", "closes nothing"},
        {"log(t)", "no function"},
        {"max(t)", "two arguments"},
        {"0,5*t", "decimals"},
        {"", "is missing"},
        {"1e999", "no usable number"},
        {std::string(101, '(') + "t" + std::string(101, ')'), "nest at most 100"},
        {std::string(10'001, '1'), "10000 characters"}};
    for (const auto& [text, words] : faults) {
        EXPECT_NE(complaint(text).find(words), std::string::npos) << complaint(text);
    }
}

TEST(Formula, EvaluatesTheDeepestNestingAllowed) {
    std::string text = "t";
    for (int depth = 0; depth < 100; ++depth) {
        text = "t + t*max(t, " + text + ")";
    }
    EXPECT_DOUBLE_EQ(inT(text).evaluate(1), 101);
}

} // namespace
} // namespace tempora
