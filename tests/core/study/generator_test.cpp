#include "core/io/instance_json.h"
#include "core/model/input_error.h"
#include "core/study/generator.h"
#include "core/study/parameters.h"
#include "tests/support/cases.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace tempora {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Numbers columnOf(const InstanceSpec& spec, const std::string& name) {
    const std::span<const double> numbers = spec.jobs.find(name)->numbers();
    return {numbers.begin(), numbers.end()};
}

double meanOf(const Numbers& numbers) {
    return std::accumulate(numbers.begin(), numbers.end(), 0.0) / std::ssize(numbers);
}

// The numbers come from a separate implementation of SplitMix64 in whole-number arithmetic.
TEST(Generator, GivesTheSameJobsOnEveryPlatform) {
    EXPECT_EQ(columnOf(generate({}, {.jobs = 8, .seed = 7}), "p"),
              (Numbers{82, 65, 69, 31, 41, 63, 38, 71}));
    EXPECT_NE(generate({}, {.seed = 7}).jobs, generate({}, {.seed = 8}).jobs);
}

TEST(Generator, FitsEveryModelAndKeepsIt) {
    for (const std::string& name : test::caseNames()) {
        SCOPED_TRACE(name);
        InstanceSpec model = test::caseSpec(name);
        const InstanceSpec made = generate(model, {.jobs = 9, .lengthensTables = false});
        EXPECT_EQ(Instance(readInstanceJson(writeInstanceJson(made))).jobCount(), 9);
        EXPECT_TRUE(made.effect == model.effect && made.machines == model.machines &&
                    made.activities == model.activities && made.objective == model.objective);
        EXPECT_EQ(made.precedence.empty(), model.precedence.empty());
        model.jobs = {};
        model.precedence.clear();
        EXPECT_NO_THROW(generate(model, {.jobs = 4})) << "without jobs to take after";
    }
}

TEST(Generator, KeepsToRangesAndDistributions) {
    const auto drawn = [](Distribution distribution, bool whole) {
        return columnOf(
            generate({}, {.jobs = 4000, .ranges = {{"x", 10, 50, whole, distribution}}}), "x");
    };
    const auto middleShare = [](const Numbers& all) {
        return std::ranges::count_if(all, [](double x) { return x >= 20 && x <= 40; }) / 4000.0;
    };
    const Numbers whole = drawn(Distribution::Uniform, true);
    EXPECT_EQ(std::set(whole.begin(), whole.end()).size(), 41);
    EXPECT_EQ(std::ranges::min(whole), 10);
    EXPECT_EQ(std::ranges::max(whole), 50);
    EXPECT_NEAR(middleShare(drawn(Distribution::Uniform, false)), 0.5, 0.03);
    // The mean of three draws misses the middle half with probability 2·(3/4)³/6.
    EXPECT_NEAR(middleShare(drawn(Distribution::Bell, false)), 1 - 27.0 / 192, 0.03);
    EXPECT_NEAR(meanOf(drawn(Distribution::Skewed, false)), 10 + 40.0 / 4, 0.7);
}

TEST(Generator, ChangingOneColumnLeavesTheOthers) {
    const InstanceSpec model = readModelJson(R"({"objective": {"kind": "weighted_completion"}})");
    const InstanceSpec usual = generate(model, {});
    const InstanceSpec heavy = generate(model, {.ranges = {{"weight", 50, 60}}});
    EXPECT_EQ(columnOf(usual, "p"), columnOf(heavy, "p"));
    EXPECT_GE(std::ranges::min(columnOf(heavy, "weight")), 50);
}

TEST(Generator, SetsDueDatesByTardinessFactorAndRange) {
    const InstanceSpec model =
        readModelJson(R"({"machines": 2, "objective": {"kind": "max_lateness"}})");
    const InstanceSpec made =
        generate(model, {.jobs = 500, .tardinessFactor = 0.7, .dueRange = 0.2});
    const double work = meanOf(columnOf(made, "p")) * 500 / 2;
    EXPECT_NEAR(std::ranges::min(columnOf(made, "due")) / work, 0.2, 0.005);
    EXPECT_NEAR(std::ranges::max(columnOf(made, "due")) / work, 0.4, 0.005);
    EXPECT_EQ(generate({}, {}).jobs.find("due"), nullptr);
    EXPECT_NE(generate({}, {.dueDates = true}).jobs.find("due"), nullptr);
}

/// An order is series-parallel exactly if no four of its jobs form an N (Valdes et al., 1982).
bool hasN(const InstanceSpec& spec) {
    const int jobs = spec.jobs.size();
    std::vector<std::vector<bool>> before(jobs, std::vector<bool>(jobs));
    for (const auto& [first, second] : spec.precedence) {
        before[std::stoi(first.substr(1)) - 1][std::stoi(second.substr(1)) - 1] = true;
    }
    for (int i = 0; i < jobs * jobs * jobs; ++i) {
        const int via = i / jobs / jobs;
        const int from = i / jobs % jobs;
        const int to = i % jobs;
        before[from][to] = before[from][to] || (before[from][via] && before[via][to]);
    }
    const auto apart = [&](int a, int b) { return a != b && !before[a][b] && !before[b][a]; };
    for (int i = 0; i < jobs * jobs * jobs * jobs; ++i) {
        const int a = i % jobs;
        const int b = i / jobs % jobs;
        const int c = i / jobs / jobs % jobs;
        const int d = i / jobs / jobs / jobs;
        if (before[a][c] && before[b][c] && before[b][d] && apart(a, b) && apart(c, d) &&
            apart(a, d)) {
            return true;
        }
    }
    return false;
}

TEST(Generator, GivesPrecedenceOfTheShapeAskedFor) {
    int general = 0;
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        const auto made = [&](PrecedenceShape shape) {
            return generate({}, {.jobs = 12, .seed = seed, .precedence = shape});
        };
        const auto mostArcs = [](const InstanceSpec& spec, bool leaving) {
            std::map<std::string, int> arcs;
            int most = 0;
            for (const auto& arc : spec.precedence) {
                most = std::max(most, ++arcs[leaving ? arc.first : arc.second]);
            }
            return most;
        };
        EXPECT_EQ(mostArcs(made(PrecedenceShape::Chains), true), 1);
        EXPECT_EQ(mostArcs(made(PrecedenceShape::Chains), false), 1);
        EXPECT_EQ(mostArcs(made(PrecedenceShape::Tree), false), 1);
        EXPECT_FALSE(made(PrecedenceShape::SeriesParallel).precedence.empty());
        EXPECT_FALSE(hasN(made(PrecedenceShape::SeriesParallel)));
        general += hasN(made(PrecedenceShape::Any)) ? 1 : 0;
    }
    EXPECT_GT(general, 5);
}

TEST(Generator, RefusesBadSettings) {
    const auto refuses = [](const GeneratorSettings& settings, const std::string& words) {
        EXPECT_THAT([&] { generate({}, settings); }, ThrowsMessage<InputError>(HasSubstr(words)));
    };
    refuses({.jobs = 0}, "jobs");
    refuses({.ranges = {{"p", 5, 1}}}, "least to its greatest");
    refuses({.ranges = {{"p", -5, 1}}}, "below 0");
    refuses({.ranges = {{"p", 0.5, 3}}}, "whole ends");
    refuses({.tardinessFactor = 2}, "tardiness factor");
}

TEST(Parameters, EveryListedNumberCanBeSetAndReadBack) {
    for (const std::string& name : test::caseNames("row-1")) {
        const InstanceSpec spec = test::caseSpec(name);
        for (const NumberSlot& slot : numbersOf(spec, 1)) {
            InstanceSpec changed = spec;
            setNumber(changed, slot.path, slot.value + 2);
            ASSERT_EQ(findNumber(changed, slot.path).value, slot.value + 2) << name << slot.path;
        }
    }
}

TEST(Parameters, PathsAreThoseOfTheFile) {
    const auto instance = [](const std::string& machines, const std::string& p,
                             const std::string& duration) {
        return readInstanceJson(R"({"jobs": [{"p": 1, "wear": 0.1}, {"p": )" + p +
                                R"(, "wear": 0.2}], "machines": )" + machines +
                                R"(, "effect": {"position": {"power": "wear"}},
                                   "activities": [{"duration": )" +
                                duration + "}]}");
    };
    InstanceSpec spec = instance("1", "2", "3");
    setNumber(spec, "machines", 3);
    setNumber(spec, "jobs.1.p", 7);
    setNumber(spec, "activities.0.duration", 4.5);
    EXPECT_EQ(spec, instance("3", "7", "4.5"));
    const auto refuses = [&](const std::string& path, const std::string& words) {
        EXPECT_THAT([&] { findNumber(spec, path); }, ThrowsMessage<InputError>(HasSubstr(words)));
    };
    refuses("jobs.2.p", "2 jobs");
    refuses("effect.position.power", "jobs.0.wear");
    refuses("machnes", "Did you mean \"machines\"");
}

} // namespace
} // namespace tempora
