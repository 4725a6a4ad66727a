#include "tests/bench/exact/families.h"

#include "core/timing/free_start.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>

namespace tempora::bench {
namespace {

using Choices = std::vector<std::string>;

std::string one(Random& random, const Choices& choices) {
    return choices[random.below(static_cast<int>(choices.size()))];
}

/// One to three structured parts. With `steep`, a later start may end earlier.
std::string effect(Random& random, bool steep = true) {
    std::vector<Choices> parts{
        {R"("position": {"power": -0.32})", R"("position": {"power": 0.2})",
         R"("position": {"power": "a"})", R"("position": {"exponential": 0.95})",
         R"("position": {"exponential": 1.04})"},
        {R"("added": {"rate": "b"})", R"("added": {"rate": 0.05})",
         R"("added": {"rate": 0.5, "power": 0.5})"},
        {R"("scaled": {"rate": 0.002})", R"("scaled": {"rate": "c"})",
         R"("scaled": {"rate": 0.01, "power": -0.3})",
         steep ? R"("scaled": {"rate": 1, "power": -0.2})"
               : R"("scaled": {"rate": 0.01, "power": 0.5})"},
        {R"("cumulative": {"rate": "c"})", R"("cumulative": {"rate": 1, "power": -0.2})",
         R"("cumulative": {"rate": 0.01, "power": 0.5})",
         R"("cumulative": {"rate": 0.02, "of": "weight"})"}};
    random.shuffle(parts);
    parts.resize(std::max(1, random.between(0, 3)));
    std::string members;
    for (const Choices& choices : parts) {
        members += (members.empty() ? "" : ", ") + one(random, choices);
    }
    return fmt::format(R"("effect": {{{}}})", members);
}

std::string regularObjective(Random& random) {
    return fmt::format(
        R"("objective": {{"kind": {}}})",
        one(random,
            {R"("makespan")", R"("total_completion")", R"("weighted_completion")",
             R"("weighted_tardiness")", R"("max_lateness")", R"("late_jobs")",
             R"("combined", "makespan": 5, "power": 2)", R"("max_cost", "cost": "weight*C")"}));
}

std::string dueObjective(Random& random, int jobs) {
    const std::string from = fmt::format(R"(, "from": {})", 15 * jobs);
    std::string text =
        R"("objective": {"kind": "due_assignment", "earliness": "early", "tardiness": "tardy")";
    for (const Choices& choices : std::vector<Choices>{
             {R"(, "aggregate": "sum")", R"(, "aggregate": "sum")", R"(, "aggregate": "max")",
              R"(, "aggregate": "peak")"},
             {"", "", R"(, "slack": 1)"},
             {"", R"(, "position": 1)"},
             {R"(, "width": 1.5)", R"(, "width": 3)"},
             {"", "", R"(, "size": 0)", R"(, "size": 0)", R"(, "size": 120)", from,
              from + R"(, "size": 60)", from + R"(, "size": 0, "free_start": true)"}}) {
        text += one(random, choices);
    }
    return text + "}";
}

std::string activity(Random& random) {
    const std::string duration =
        one(random, {"40", R"({"constant": 20, "rate": 0.1})", R"({"constant": 20, "rate": "b"})"});
    return fmt::format(R"({{"duration": {}{}}})", duration,
                       one(random, {"", "", R"(, "multiplier": 0.8)", R"(, "multiplier": "f")",
                                    R"(, "use": "required", "latest_start": 400)"}));
}

std::string downtime(Random& random) {
    const std::string resumable = one(random, {"true", "false"});
    return fmt::format(
        R"("machines": [{{"downtime": {{"resumable": {}, {}}}}}])", resumable,
        one(random, {R"("periods": [[300, 340]])", R"("periods": [[150, 180], [450, 500]])",
                     R"("work": 600, "rest": 30)"}));
}

/// `span` is about how long the schedule is with no effect.
InstanceSpec withJobs(Random& random, int jobs, const Choices& members, int span,
                      double releaseChance) {
    std::string model;
    for (const std::string& member : members) {
        model += (model.empty() ? "{" : ", ") + member;
    }
    InstanceSpec spec = test::randomJobs(random, jobs, model + "}", 1, 100);
    test::addWholeColumn(random, spec, "weight", 1, 10);
    test::addWholeColumn(random, spec, "due", span / 5, span * 4 / 5);
    test::addWholeColumn(random, spec, "early", 1, 10);
    test::addWholeColumn(random, spec, "tardy", 1, 15);
    test::addRealColumn(random, spec, "a", -0.35, 0);
    test::addRealColumn(random, spec, "b", 0, 0.1);
    test::addRealColumn(random, spec, "c", 0, 0.003);
    test::addRealColumn(random, spec, "f", 0.5, 1);
    if (random.chance(releaseChance)) {
        test::addWholeColumn(random, spec, "release", 0, span / 2);
    }
    return spec;
}

Family oneMachine(int jobs, std::string target) {
    return {fmt::format("one machine, {} jobs", jobs), std::move(target), 20, [=](Random& random) {
                return withJobs(random, jobs, {effect(random), regularObjective(random)}, 50 * jobs,
                                0.5);
            }};
}

InstanceSpec withActivities(Random& random) {
    std::string list = activity(random);
    list += random.chance(0.5) ? ", " + activity(random) : "";
    return withJobs(random, 16,
                    {effect(random), regularObjective(random), R"("activities": [)" + list + "]"},
                    800, 0.3);
}

InstanceSpec withDueWindow(Random& random, int jobs, bool effects) {
    for (;;) {
        InstanceSpec spec =
            withJobs(random, jobs,
                     {effects ? effect(random) : R"("effect": {})", dueObjective(random, jobs)},
                     50 * jobs, 0);
        // With a free start, the model promises a proof only for effects that are linear in t.
        if (!spec.objective.freeStart || freeStartIsExact(Instance(spec))) {
            return spec;
        }
    }
}

InstanceSpec inShop(Random& random, int jobs, bool flow) {
    const int machines = random.between(2, flow ? 5 : 4);
    const std::string shop =
        fmt::format(R"("machines": {}, "shop": "{}")", machines, flow ? "flow" : "parallel");
    InstanceSpec spec = withJobs(random, jobs, {shop, effect(random), regularObjective(random)},
                                 flow ? 50 * (jobs + machines) : 50 * jobs / machines, 0.3);
    if (flow || random.chance(0.3)) {
        test::makeUnrelated(random, spec, 1, 100);
    }
    return spec;
}

/// Any mix of the model's features: 10 jobs on one machine, or 8 with two machines or activities.
InstanceSpec classroom(Random& random) {
    for (;;) {
        const int jobs = random.chance(0.5) ? 10 : 8;
        InstanceSpec spec = test::randomMix(random, jobs);
        const std::size_t extras = spec.activities.size() + 2 * (spec.machines.size() - 1);
        if (jobs == 10 ? extras == 0 : extras == 2) {
            return spec;
        }
    }
}

} // namespace

std::vector<Family> families() {
    return {
        {"any mix, 8 to 10 jobs", "all", 100, classroom},
        oneMachine(20, "all"),
        oneMachine(24, "most"),
        {"activities, 16 jobs", "all", 100, withActivities},
        {"downtime, 16 jobs", "all", 100,
         [](Random& random) {
             return withJobs(random, 16,
                             {effect(random), regularObjective(random), downtime(random)}, 800,
                             0.3);
         }},
        {"due window, effects, 12 jobs", "all", 20,
         [](Random& random) { return withDueWindow(random, 12, true); }},
        {"due window, plain, 20 jobs", "all", 20,
         [](Random& random) { return withDueWindow(random, 20, false); }},
        {"parallel machines, 14 jobs", "all", 20,
         [](Random& random) { return inShop(random, 14, false); }},
        {"flow shop, 12 jobs", "all", 20, [](Random& random) { return inShop(random, 12, true); }},
    };
}

InstanceSpec weightedWithEffects(Random& random, int jobs) {
    return withJobs(
        random, jobs,
        {effect(random, false), one(random, {R"("objective": {"kind": "weighted_completion"})",
                                             R"("objective": {"kind": "weighted_tardiness"})"})},
        50 * jobs, 0);
}

} // namespace tempora::bench
