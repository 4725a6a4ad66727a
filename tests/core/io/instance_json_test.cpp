#include "core/io/file_limits.h"
#include "core/io/instance_json.h"
#include "core/model/input_error.h"
#include "core/model/instance.h"
#include "tests/support/paths.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <bit>
#include <cmath>

namespace tempora {
namespace {

using testing::HasSubstr;

std::string sample(const std::string& name) {
    return test::contentsOf(test::sourcePath("tests/core/io/samples/" + name));
}

std::string refusalOf(const std::string& json) {
    try {
        const Instance instance(readInstanceJson(json));
    } catch (const InputError& error) {
        return error.what();
    }
    return "no refusal";
}

std::string withJobs(const std::string& keys) {
    return R"({"jobs": [{"p": 1}, {"p": 2}], )" + keys + "}";
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string all;
    while (times-- > 0) {
        all += text;
    }
    return all;
}

// These files are never edited: every later release must open them.
TEST(FormatOne, TheFrozenFilesOpenAndAreSavedUnchanged) {
    for (const char* name : {"every-key.json", "regret.json", "window.json"}) {
        const Instance instance(readInstanceJson(sample(name)));
        EXPECT_EQ(writeInstanceJson(instance.spec()), sample(name));
    }
}

TEST(FormatOne, KeysKeepTheirMeaning) {
    const Instance instance(readInstanceJson(sample("every-key.json")));
    EXPECT_EQ(instance.machine(0).p[1], 3);
    EXPECT_EQ(instance.machine(1).p[1], 5);
    EXPECT_EQ(instance.machine(0).speed, 2);
    EXPECT_EQ(instance.machine(1).downtime.rest, 5);
    EXPECT_EQ(instance.rejectionCost()[1], 40);
    EXPECT_EQ(instance.spec().activities[1].latestStart, 90);
    EXPECT_EQ(instance.spec().objective.makespan, 0.5);
    const ObjectiveSpec window = readInstanceJson(sample("window.json")).objective;
    EXPECT_EQ(window.position, 0.5);
    EXPECT_EQ(window.width, 0.25);
    EXPECT_EQ(window.from, 6);
}

TEST(InstanceFile, WritingThenReadingIsTheIdentity) {
    for (int seed = 0; seed < 500; ++seed) {
        Random random(seed);
        const InstanceSpec spec = test::randomMix(random, random.between(1, 8));
        const std::string saved = writeInstanceJson(spec);
        const InstanceSpec read = readInstanceJson(saved);
        ASSERT_TRUE(read == spec) << saved;
        ASSERT_EQ(writeInstanceJson(read), saved);
    }
}

TEST(InstanceFile, EveryNumberSurvivesExactly) {
    Random random(1);
    Numbers numbers{5e-324, 1.7976931348623157e308, 0.1, 1e15, 1e22, 0x1p63, 0x1p64, -0x1p53 - 2};
    while (numbers.size() < 20'000) {
        if (const auto number = std::bit_cast<double>(random.next()); std::isfinite(number)) {
            numbers.push_back(number);
        }
    }
    InstanceSpec spec;
    spec.jobs.setNumbers("x", numbers);
    const std::string saved = writeInstanceJson(spec);
    EXPECT_TRUE(readInstanceJson(saved) == spec);
    const nlohmann::json jobs = nlohmann::json::parse(saved)["jobs"];
    for (std::size_t job = 0; job < numbers.size(); ++job) {
        ASSERT_EQ(jobs[job]["x"].get<double>(), numbers[job]);
    }
}

TEST(InstanceFile, AnyTextSurvives) {
    InstanceSpec spec{.title = "Ünï 😀 \\ \" / \x7F"};
    for (char c = 0; c < ' '; ++c) {
        spec.notes += c;
    }
    const std::string saved = writeInstanceJson(spec);
    EXPECT_TRUE(readInstanceJson(saved) == spec);
    EXPECT_EQ(nlohmann::json::parse(saved)["notes"], spec.notes);
    EXPECT_EQ(readInstanceJson(withJobs(R"("title": "\u00fc\ud83d\ude00\/\t")")).title, "ü😀/\t");
}

TEST(InstanceFile, WindowsEditorsChangeNothing) {
    const std::string plain = sample("regret.json");
    std::string crlf;
    std::string wide = "\xFF\xFE";
    for (const char c : plain) {
        crlf += c == '\n' ? "\r\n" : std::string(1, c);
        wide += {c, '\0'};
    }
    for (const std::string& bytes : {"\xEF\xBB\xBF" + plain, crlf, wide}) {
        EXPECT_EQ(writeInstanceJson(readInstanceJson(bytes)), plain);
    }
}

TEST(InstanceFile, AFaultNamesItsPlaceAndItsCause) {
    struct Fault {
        std::string json;
        std::string place;
        std::string cause;
    };
    for (const auto& [json, place, cause] : std::vector<Fault>{
             {"", "line 1", "not valid JSON"},
             {"{\"jobs\": [\n{\"p\": 1},\n{\"p\" 2}]}", "line 3", "not valid JSON"},
             {"{\"jobs\": [\n{\"p\": 1},\n]}", "line 3", "not valid JSON"},
             {"{\"jobs\": []}\n{}", "line 2", "not valid JSON"},
             {R"({"jobs": [{"p": NaN}]})", "line 1", "not valid JSON"},
             {R"({"jobs": [{"p": 1e999}]})", "line 1", "too large"},
             {"[]", "", "an instance is an object"},
             {"{}", "jobs", "required"},
             {R"({"jobs": [{"p": 1, "p": 2}]})", "jobs.0.p", "twice"},
             {R"({"jobs": [{"p": 1}, {"p": -2}]})", "jobs.1.p", "at least 0"},
             {R"({"jobs": [{"p": 1}, {"p": "2"}]})", "jobs.1.p", "a number is needed"},
             {R"({"jobs": [7], "new": 1, "format": 2})", "format", "from a newer Tempora"},
             {withJobs(R"("machines": "two")"), "machines", "not the text \"two\""},
             {withJobs(R"("objectve": {})"), "objectve", "Did you mean \"objective\"?"},
             {withJobs(R"("activities": [{}, {"latest": 1}])"), "activities.1.latest", "unknown"},
             {withJobs(R"("objective": {"kind": "makespam"})"), "objective.kind", "\"makespan\"?"},
             {withJobs(R"("effect": {"factor": "wear"})"), "effect.factor", "no column \"wear\""},
             {withJobs(R"("effect": {"added": {"formula": "t +"}})"), "effect.added.formula", ""},
             {withJobs(R"("precedence": [["J1", "J2"], ["J2", "J1"]])"), "precedence", "cycle"},
         }) {
        EXPECT_THAT(refusalOf(json), testing::StartsWith(place)) << json;
        EXPECT_THAT(refusalOf(json), HasSubstr(cause)) << json;
    }
}

TEST(InstanceFile, TheLimitsAreNamed) {
    EXPECT_THAT(refusalOf("{\"jobs\": [" + repeated("{},", limits::kJobs) + "{}]}"),
                HasSubstr("too many jobs: the limit is 5000000"));
    EXPECT_THAT(refusalOf("{\"precedence\": [" + repeated("[],", limits::kArcs) + "[]]}"),
                HasSubstr("too many arcs"));
    EXPECT_EQ(refusalOf(withJobs(R"("machines": 10000)")), "no refusal");
    EXPECT_THAT(refusalOf(withJobs(R"("machines": 1e30)")), HasSubstr("the limit is 10000"));
    EXPECT_THAT(refusalOf(repeated("[", 100'000)), HasSubstr("nesting: the limit is 100"));
    const auto adding = [](const std::string& formula) {
        return refusalOf(withJobs(R"("effect": {"added": {"formula": ")" + formula + "\"}}"));
    };
    EXPECT_THAT(adding(repeated("t+", 5000) + "t"), HasSubstr("10000"));
    EXPECT_THAT(adding(repeated("(", 200) + "t" + repeated(")", 200)), HasSubstr("100"));
}

} // namespace
} // namespace tempora
