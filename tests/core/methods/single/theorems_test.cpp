#include "core/io/instance_json.h"
#include "core/solver/method_list.h"
#include "core/solver/solver.h"
#include "tests/support/claims.h"
#include "tests/support/random_instances.h"
#include "tests/support/random_orders.h"

#include <gtest/gtest.h>

/// The theorems of chapters 1 to 10, inside their conditions and just outside.
namespace tempora::test {
namespace {

enum class With : std::uint8_t {
    Nothing,
    Tree,
    Arcs,
    Releases,
    ReleasesAndArcs,
    OwnTimes,
    WeightP
};

/// A kind of instance. Its jobs have the columns weight, due, q (0 … 5), up (0 … 0.5), any
/// (−0.04 … 0.04) and k (0.5 … 2).
struct Kind {
    const char* method;
    const char* objective;
    /// The other keys of the instance.
    const char* keys = "";
    With with = With::Nothing;
    /// Inside: the share that must be proved, where learning can make a time negative.
    double proved = 1;
};

constexpr const char* kMakespan = R"("makespan")";
constexpr const char* kTotal = R"("total_completion")";
constexpr const char* kWeighted = R"("weighted_completion")";
constexpr const char* kLinear = R"("combined", "makespan": 3, "total": 0.5)";
constexpr const char* kSquares = R"("combined", "makespan": 2, "power": 2)";
constexpr const char* kRoots = R"("combined", "power": 0.5)";

InstanceSpec generate(const Kind& kind, Random& random, int jobs, int least) {
    const std::string keys = *kind.keys == '\0' ? "" : std::string(", ") + kind.keys;
    InstanceSpec spec = randomJobs(
        random, jobs, std::string(R"({"objective": {"kind": )") + kind.objective + "}" + keys + "}",
        least, least == 0 ? 4 : 20);
    if (std::string_view(kind.method) != "moore-hodgson") {
        addWholeColumn(random, spec, "weight", 0, 6);
    }
    addWholeColumn(random, spec, "due", 0, least == 0 ? 10 : 60);
    addWholeColumn(random, spec, "q", 0, 5);
    addRealColumn(random, spec, "up", 0, 0.5);
    addRealColumn(random, spec, "any", -0.04, 0.04);
    addRealColumn(random, spec, "k", 0.5, 2);
    if (kind.with == With::Tree) {
        addSeriesParallel(random, spec);
    }
    if (kind.with == With::Arcs || kind.with == With::ReleasesAndArcs) {
        addRandomArcs(random, spec, random.between(1, 7));
    }
    if (kind.with == With::Releases || kind.with == With::ReleasesAndArcs) {
        addWholeColumn(random, spec, "release", 0, least == 0 ? 8 : 50);
    }
    if (kind.with == With::OwnTimes) {
        makeUnrelated(random, spec, least);
    }
    if (kind.with == With::WeightP) {
        spec.jobs.setNumbers("weight", spec.jobs.find("p")->numbers());
    }
    return spec;
}

const std::vector<Kind>& inside() {
    static const std::vector<Kind> kinds{
        {"edd", R"("max_lateness")", R"("start": 3)"},
        {"moore-hodgson", R"("late_jobs")", R"("start": 3, "machines": [{"speed": 1.5}])"},
        {"earliest-release", kMakespan, R"("start": 2)", With::Releases},
        {"earliest-release", kMakespan, R"("start": 2)", With::ReleasesAndArcs},
        {"johnson", kMakespan, R"("shop": "flow", "machines": [{"speed": 2}, {}])", With::OwnTimes},
        {"graham-lpt", R"("combined", "makespan": 0.5, "total": 0)",
         R"("machines": 2, "start": 4)"},
        {"shortest-first", kRoots, R"("start": 1)"},
        {"wspt", kWeighted},
        {"lightest-place", kTotal, R"("machines": 2, "start": 5)"},
        {"lightest-place", kTotal, R"("machines": [{"speed": 3, "capacity": 2}, {"capacity": 3}])"},
        {"wspt-series-parallel", kWeighted, "", With::Tree},
        {"initial-sets", kWeighted, R"("start": 7)", With::Arcs},
        {"unrelated-assignment", kTotal, R"("machines": [{"speed": 2, "capacity": 3}, {}])",
         With::OwnTimes},

        {"position-assignment", kLinear,
         R"j("effect": {"position": {"formula": "k - up*r"}, "factor": "k"})j"},
        {"position-weights", kLinear,
         R"("effect": {"position": {"table": [2, 1, 3, 0, 5, 1]}, "factor": "k"})"},
        {"position-weights", kTotal, R"("effect": {"position": {"power": -0.3}})"},
        {"position-weights", kTotal, R"("effect": {"position": {"exponential": 2}})"},
        {"position-sensitivity", kMakespan,
         R"j("effect": {"position": {"formula": "k + any*(r - 3)^2 - (r - 3)^2*up/k/50"}})j"},
        {"position-series-parallel", kMakespan, R"("effect": {"position": {"exponential": 0.7}})",
         With::Tree},
        {"position-series-parallel", kMakespan,
         R"("effect": {"position": {"power": 1}, "factor": "k"})", With::Tree},
        {"position-series-parallel", kMakespan,
         R"("effect": {"position": {"formula": "1 + any*1.5^r"}})", With::Tree},
        {"position-series-parallel", kMakespan,
         R"("effect": {"position": {"table": [9, 8, 7, 6, 5, 4]}})", With::Tree},

        {"added-shortest-first", kSquares,
         R"j("effect": {"added": {"formula": "floor(t/7)"}, "position": {"power": -0.5}})j"},
        {"added-longest-first", kMakespan,
         R"("effect": {"added": {"formula": "3 - t*t/9000"}, "position": {"power": 0.2}})"},
        {"rate-ratio", kMakespan,
         R"("start": 2, "effect": {"added": {"rate": "up"}, "scaled": {"rate": "any"}})",
         With::Nothing, 0.7},
        {"rate-ratio", kMakespan, R"("effect": {"added": {"formula": "q + t*up"}, "factor": "k"})"},
        {"common-rate-weights", kLinear,
         R"("start": 3, "effect": {"added": {"rate": 0.3}, "position": {"table": [2, 1, 3, 1, 5, 1]}})"},
        {"common-rate-weights", kLinear, R"("effect": {"added": {"rate": -0.05}, "factor": 2})",
         With::Nothing, 0.7},
        {"rate-ratio-series-parallel", kMakespan,
         R"("start": 1, "effect": {"added": {"formula": "5 + 4*any*t"}})", With::Tree, 0.7},
        {"common-rate-series-parallel", kLinear, R"("effect": {"added": {"rate": 0.4}})",
         With::Tree},
        {"common-rate-series-parallel", kLinear,
         R"("effect": {"added": {"formula": "30 - 0.1*t"}})", With::Tree},
        {"common-rate-series-parallel", kLinear,
         R"("effect": {"added": {"formula": "30 - 0.2*t"}})", With::Tree},
        {"pyramid", kWeighted, R"("effect": {"added": {"rate": 0.5}})", With::WeightP},

        {"scaled-shortest-first", kRoots,
         R"("effect": {"scaled": {"rate": 0.05, "power": -1}, "position": {"exponential": 0.9}})"},
        {"scaled-shortest-first", kTotal,
         R"("effect": {"scaled": {"rate": -0.002, "power": -1}, "factor": "k"})"},
        {"scaled-shortest-first", kMakespan,
         R"("effect": {"scaled": {"rate": -0.02, "power": 2}})"},
        {"scaled-longest-first", kMakespan,
         R"j("effect": {"scaled": {"formula": "min(3, 1 + t/20)"}, "position": {"power": 0.3}})j"},
        {"proportional-any-order", kMakespan,
         R"("start": 4, "effect": {"scaled": {"rate": -0.02}})", With::Arcs},
        {"proportional-ratio", kWeighted, R"("effect": {"added": {"formula": "p*t/10"}})"},
        {"proportional-ratio", kTotal, R"("effect": {"scaled": {"rate": -0.04}})"},
        {"proportional-series-parallel", kWeighted, R"("effect": {"scaled": {"rate": 0.1}})",
         With::Tree},
        {"proportional-series-parallel", kWeighted,
         R"("start": 9, "effect": {"scaled": {"rate": -0.04}})", With::Tree},

        {"cumulative-shortest-first", kSquares,
         R"("effect": {"cumulative": {"rate": 1, "power": -2}, "position": {"power": -0.1}})"},
        {"cumulative-shortest-first", kTotal,
         R"j("effect": {"cumulative": {"formula": "1 + floor(Q)^2/100"}})j"},
        {"cumulative-longest-first", kMakespan,
         R"("effect": {"cumulative": {"rate": -0.009, "power": 0.5}, "position": {"power": 0.1}})"},
        {"cumulative-any-order", kMakespan, R"("effect": {"cumulative": {"formula": "2 - Q/60"}})",
         With::Arcs},
        {"cumulative-square", kMakespan, R"("effect": {"cumulative": {"rate": -0.03, "power": 2}})",
         With::Tree},
        {"cumulative-square", kMakespan,
         R"("effect": {"cumulative": {"formula": "1 + Q - Q*Q/150"}})", With::Tree},
        {"cumulative-ratio", kMakespan, R"("effect": {"cumulative": {"rate": "any", "of": "q"}})",
         With::Tree},
        {"cumulative-ratio", kMakespan,
         R"("effect": {"cumulative": {"rate": "up"}, "factor": "k"})"},
    };
    return kinds;
}

/// Every third instance has short jobs, with many ties and zeros.
InstanceSpec anySize(const Kind& kind, Random& random) {
    const int jobs = random.between(2, 6);
    return generate(kind, random, jobs, random.below(3) == 0 ? 0 : 1);
}

TEST(OneMachineTheorems, MatchEnumeration) {
    for (const Kind& kind : inside()) {
        SCOPED_TRACE(kind.method);
        expectMatchesEnumeration(
            kind.method, [&](Random& random) { return anySize(kind, random); }, 60, kind.proved);
    }
}

TEST(OneMachineTheorems, SolveOneJob) {
    for (const Kind& kind : inside()) {
        Random random(1);
        const InstanceSpec spec = generate(kind, random, 1, 1);
        const Result result = Solver(Instance(spec), {}).best({.recordSteps = true});
        EXPECT_EQ(result.status, Status::Optimal) << writeInstanceJson(spec);
    }
}

TEST(OneMachineTheorems, CallARuleAlwaysOptimalOnlyIfItIs) {
    int claimed = 0;
    for (const Kind& kind : inside()) {
        Random random(2);
        for (int round = 0; round < 30; ++round) {
            const InstanceSpec spec = anySize(kind, random);
            const Result result = solveBy(kind.method, spec);
            for (const auto& [rule, always] : {std::pair("spt", result.sptAlwaysOptimal),
                                               std::pair("lpt", result.lptAlwaysOptimal)}) {
                claimed += always ? 1 : 0;
                ASSERT_TRUE(!always || nearlyEqual(solveBy(rule, spec).value(), result.value()))
                    << rule << " by " << kind.method << " on " << writeInstanceJson(spec);
            }
        }
    }
    EXPECT_GT(claimed, 400);
}

TEST(OneMachineTheorems, NameTheConditionThatFails) {
    const std::vector<std::pair<Kind, const char*>> outside{
        {{"edd", R"("max_lateness")", "", With::Releases}, "no release dates"},
        {{"moore-hodgson", R"("late_jobs")", "", With::WeightP}, "the same weight"},
        {{"earliest-release", kTotal, "", With::Releases}, "makespan"},
        {{"johnson", kMakespan, R"("shop": "flow", "machines": 3)"}, "two machines"},
        {{"graham-lpt", kMakespan, R"("machines": [{"speed": 2}, {}])"}, "the same speed"},
        {{"shortest-first", kWeighted}, "objective"},
        {{"wspt", kWeighted, "", With::Tree}, "no precedence"},
        {{"lightest-place", kTotal, R"("machines": 2)", With::OwnTimes}, "same normal time"},
        {{"wspt-series-parallel", kWeighted,
          R"("precedence": [["J1", "J3"], ["J2", "J3"], ["J2", "J4"]])"},
         "series-parallel"},
        {{"initial-sets", kWeighted, "", With::ReleasesAndArcs}, "no release dates"},
        {{"unrelated-assignment", kWeighted, R"("machines": 2)"}, "total completion"},
        {{"position-assignment", kSquares, R"("effect": {"position": {"power": "up"}})"},
         "objective"},
        {{"position-weights", kTotal, R"("effect": {"position": {"power": "up"}})"}, "'s differs"},
        {{"position-weights", kTotal, R"("effect": {"position": {"table": [1, 2]}})"},
         "every position"},
        {{"position-sensitivity", kMakespan, R"("effect": {"position": {"formula": "r^up"}})"},
         "same h"},
        {{"position-sensitivity", kMakespan,
          R"("effect": {"position": {"formula": "k*r + up*r^2"}})"},
         "same h"},
        {{"position-sensitivity", kMakespan, R"("effect": {"position": {"formula": "k - r"}})"},
         "negative"},
        {{"position-series-parallel", kMakespan, R"("effect": {"position": {"power": 1.000001}})",
          With::Tree},
         "linear or exponential"},
        {{"added-shortest-first", kTotal,
          R"("effect": {"added": {"rate": 1}, "position": {"power": 0.01}})"},
         "never rise"},
        {{"added-shortest-first", kTotal,
          R"j("effect": {"added": {"formula": "min(t, 60 - t)"}})j"},
         "never to fall"},
        {{"added-longest-first", kMakespan,
          R"("effect": {"added": {"rate": -0.5}, "position": {"power": 0.5}})"},
         "no faster"},
        {{"rate-ratio", kMakespan, R"("effect": {"added": {"rate": "up", "power": 1.01}})"},
         "linear"},
        {{"rate-ratio", kMakespan, R"("effect": {"added": {"rate": -1.5}})"}, "above −1"},
        {{"rate-ratio-series-parallel", kTotal, R"("effect": {"added": {"rate": "up"}})",
          With::Tree},
         "makespan"},
        {{"common-rate-weights", kTotal, R"("effect": {"added": {"rate": 0.1}, "factor": "k"})"},
         "differs"},
        {{"common-rate-series-parallel", kTotal, R"("effect": {"added": {"rate": "up"}})",
          With::Tree},
         "differs"},
        {{"pyramid", kWeighted, R"("start": 1, "effect": {"added": {"rate": 1}})", With::WeightP},
         "time 0"},
        {{"pyramid", kWeighted, R"("effect": {"added": {"rate": 1}})"}, "in proportion"},
        {{"scaled-shortest-first", kMakespan, R"("effect": {"scaled": {"rate": 1, "power": -2}})"},
         "falls so slowly"},
        {{"scaled-shortest-first", kMakespan,
          R"("effect": {"scaled": {"rate": 1, "power": 0.99}})"},
         "convex"},
        {{"scaled-longest-first", kMakespan,
          R"("effect": {"scaled": {"rate": -0.001, "power": 0.5}})"},
         "never falling"},
        {{"proportional-any-order", kMakespan, R"("effect": {"scaled": {"rate": "up"}})"},
         "same rate"},
        {{"proportional-ratio", kWeighted,
          R"("start": 200, "effect": {"scaled": {"rate": -0.01}})"},
         "at the start"},
        {{"proportional-series-parallel", kWeighted, R"("effect": {"added": {"rate": 0.1}})",
          With::Tree},
         "same rate"},
        {{"cumulative-shortest-first", kTotal,
          R"("effect": {"cumulative": {"rate": 1, "of": "q"}})"},
         "in proportion"},
        {{"cumulative-shortest-first", kTotal,
          R"j("effect": {"cumulative": {"formula": "1 + floor(Q/2)"}})j"},
         "convex"},
        {{"cumulative-longest-first", kMakespan,
          R"("effect": {"cumulative": {"rate": 1, "power": 1.01}})"},
         "concave"},
        {{"cumulative-any-order", kMakespan, R"("effect": {"cumulative": {"rate": "up"}})"},
         "one rate"},
        {{"cumulative-any-order", kMakespan, R"("effect": {"cumulative": {"rate": -0.1}})"},
         "negative"},
        {{"cumulative-square", kMakespan, R"("effect": {"cumulative": {"rate": 1, "power": 3}})",
          With::Tree},
         "quadratic"},
        {{"cumulative-ratio", kTotal, R"("effect": {"cumulative": {"rate": "up"}})"}, "makespan"},
    };
    for (const auto& [kind, words] : outside) {
        Random random(3);
        expectRefuses(kind.method, generate(kind, random, 6, 5), words);
    }
}

} // namespace
} // namespace tempora::test
