#include "tests/support/random_instances.h"

#include <fmt/core.h>

namespace tempora::test {
namespace {

using Choices = std::vector<std::string>;

class Mixer {
public:
    explicit Mixer(Random& random) : random_(random) {}

    std::string one(const Choices& choices) {
        return choices[random_.below(static_cast<int>(choices.size()))];
    }

    /// JSON members, each with a leading comma: up to `most` of the keys, with one of their values.
    std::string some(std::vector<std::pair<std::string, Choices>> keys, int most) {
        random_.shuffle(keys);
        keys.resize(std::min(random_.between(0, most), random_.between(1, most)));
        std::string members;
        for (const auto& [key, choices] : keys) {
            members += fmt::format(R"(,"{}": {})", key, one(choices));
        }
        return members;
    }

    std::string effect() {
        const std::string members = some(
            {{"position",
              {R"({"power": "a"})", R"({"power": -0.3})", R"({"power": 0.4})",
               R"({"exponential": 0.8})", R"({"exponential": 1.3})", R"({"table": "row"})",
               R"({"table": [2, 1, 1.5, 0.5, 1, 2]})", R"x({"formula": "max(0.6, r^a) + n1/9"})x"}},
             {"added",
              {R"({"rate": "b"})", R"({"rate": 0.2})", R"({"rate": -0.04})",
               R"({"rate": 0.3, "power": 0.5})", R"x({"formula": "3*abs(t - 15)/15"})x",
               R"x({"formula": "2*floor(t/10.371593)"})x"}},
             {"scaled",
              {R"({"rate": "b"})", R"({"rate": 0.05})", R"({"rate": -0.004})",
               R"({"rate": 0.1, "power": -1.5})", R"({"rate": 0.1, "power": 0.5})",
               R"x({"formula": "0.2 + exp(-t/3)"})x"}},
             {"cumulative",
              {R"({"rate": "b"})", R"({"rate": 0.2, "power": -2})",
               R"({"rate": 0.2, "power": 0.5})", R"({"rate": 0.1, "of": "weight"})",
               R"x({"formula": "1 + sqrt(Q)/5"})x"}},
             {"factor", {R"("f")", "0.7", "1.4"}},
             {"carry", {R"(["b"])", "[0.1]"}}},
            3);
        return "{" + members.substr(members.empty() ? 0 : 1) + "}";
    }

    std::string activity(bool mayRecur) {
        const std::string duration =
            one({"0", "2", "6", R"({"constant": 1, "rate": 0.1})",
                 R"({"constant": 1, "rate": "b"})", R"({"formula": "1 + t^0.5"})"});
        if (mayRecur && random_.chance(0.15)) {
            return fmt::format(R"({{"use": "recurring", "duration": {}, "latest_start": 18}})",
                               duration);
        }
        const std::string use = one({"optional", "optional", "required"});
        const std::string extras = some({{"effect", {effect()}},
                                         {"multiplier", {"0.6", R"("f")"}},
                                         {"machines", {R"(["M1"])"}},
                                         {"count", {"2"}},
                                         {"per_machine", {"1"}},
                                         {"jobs_before", {"[1, 2]", "[2, 2]"}},
                                         {"before_last_job", {"true"}},
                                         {"earliest", {"3", "11"}},
                                         {"latest_start", {"12", "23"}},
                                         {"latest_end", {"16", "33"}}},
                                        2);
        return fmt::format(R"({{"use": "{}", "duration": {}{}}})", use, duration, extras);
    }

    std::string objective() {
        const std::string kind =
            one({"makespan", "total_completion", "weighted_completion", "max_lateness",
                 "weighted_tardiness", "late_jobs", "combined", "max_cost", "due_assignment",
                 "due_assignment", "makespan", "total_completion"});
        std::vector<Choices> parts;
        if (kind == "combined") {
            parts = {{"", R"(,"makespan": 2)"}, {"", R"(,"power": 0.5)", R"(,"power": 2)"}};
        } else if (kind == "max_cost") {
            const std::string interval = R"(,"low": "low", "high": "high", "criterion": )";
            parts = {{R"(,"cost": "weight*C")", R"x(,"cost": "weight*max(0, C - due)")x"},
                     {"", "", interval + R"("worst")", interval + R"("best")",
                      interval + R"("regret")"}};
        } else if (kind == "due_assignment") {
            parts = {
                {R"(,"aggregate": "sum")", R"(,"aggregate": "max")", R"(,"aggregate": "peak")"},
                {"", "", R"(,"slack": 1)"},
                {R"(,"earliness": 1)", R"(,"earliness": 4)", R"(,"earliness": "weight")"},
                {R"(,"tardiness": 2)", R"(,"tardiness": 5)", R"(,"tardiness": "weight")"},
                {"", R"(,"position": 0.5)", R"(,"position": 3)"},
                {R"(,"width": 0.7)", R"(,"width": 2)", R"(,"width": 6)"},
                {"", R"(,"size": 0)", R"(,"size": 5)", R"(,"from": 12)",
                 R"(,"from": 12, "size": 4)"}};
        }
        std::string text = fmt::format(R"({{"kind": "{}")", kind);
        for (const Choices& choices : parts) {
            text += one(choices);
        }
        return text + "}";
    }

    std::string machine(bool flow, bool first) {
        std::string members = R"("speed": )" + one({"1", "1", "1", "1", "1", "0.5", "2"});
        if (random_.chance(0.1)) {
            members += R"(,"effect": )" + effect();
        }
        if (!flow && !first && random_.chance(0.15)) {
            members += R"(,"capacity": )" + one({"1", "2"});
        }
        if (!flow && first && random_.chance(0.15)) {
            members += R"(,"downtime": {"resumable": )" + one({"true", "false"});
            members += one({R"(,"periods": [[9, 13]]})", R"(,"periods": [[4, 6], [15, 20]]})",
                            R"(,"work": 16, "rest": 3})"});
        }
        return "{" + members + "}";
    }

    std::string model(int jobs) {
        const int machines = std::max(1, random_.between(-1, 3));
        const bool flow = machines > 1 && random_.chance(0.3);
        std::string text = flow ? R"({"shop": "flow", "machines": [)" : R"({"machines": [)";
        for (int i = 0; i < machines; ++i) {
            text += (i > 0 ? "," : "") + machine(flow, i == 0);
        }
        text += R"(], "activities": [)";
        const int activities = flow ? 0 : std::max(0, random_.between(-1, machines > 2 ? 1 : 2));
        for (int i = 0; i < activities; ++i) {
            // Enumeration tries a recurring activity up to n times: too often at the middle sizes.
            text += (i > 0 ? "," : "") +
                    activity(activities == 1 && (jobs + machines <= 5 || jobs >= 8));
        }
        text += R"(], "activity_order": )" + one({R"("any")", R"("listed")"});
        text += R"(, "effect": )" + effect();
        return text + R"(, "objective": )" + objective() + "}";
    }

private:
    Random& random_;
};

} // namespace

InstanceSpec randomMix(Random& random, int jobs) {
    InstanceSpec spec = randomJobs(random, jobs, Mixer(random).model(jobs), 0, 12);
    addWholeColumn(random, spec, "weight", 1, 5);
    addWholeColumn(random, spec, "due", 3, 6 * jobs + 3);
    addWholeColumn(random, spec, "low", 0, 9);
    addWholeColumn(random, spec, "high", 9, 20);
    addRealColumn(random, spec, "a", -0.4, 0.5);
    addRealColumn(random, spec, "b", 0, 0.2);
    addRealColumn(random, spec, "f", 0.5, 1.2);
    for (int job = 0; job < jobs; ++job) {
        Numbers row(jobs);
        for (double& factor : row) {
            factor = random.between(1, 4);
        }
        spec.jobs.edit("row").set(job, row);
    }
    if (random.chance(0.15)) {
        addWholeColumn(random, spec, "release", 0, 3 * jobs);
    }
    if (!spec.objective.criterion && random.chance(0.15)) {
        for (int job = 0; job < std::min(jobs, 2); ++job) {
            spec.jobs.edit("reject").setNumber(job, random.between(1, 25));
        }
    }
    if (spec.objective.slack == 0 && random.chance(0.3)) {
        makeUnrelated(random, spec, 1, 12);
    }
    if (random.chance(0.25)) {
        addRandomArcs(random, spec, random.between(1, jobs));
    }
    spec.start = random.chance(0.15) ? 2 : 0;
    return spec;
}

} // namespace tempora::test
