#include "core/study/exercises.h"

#include "core/analysis/notation.h"
#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/study/generator.h"
#include "core/study/parameters.h"
#include "core/study/rule_trial.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace tempora {
namespace {

constexpr int kMostRounds = 40;

struct Candidate {
    InstanceSpec spec;
    bool proved = false;
    bool beatsSpt = false;
    bool beatsLpt = false;
    /// How many of the two rules it beats, or cannot beat by a theorem.
    int merit = 0;
};

/// Rounds each number to the two leading digits of the greatest in its column.
void roundForHand(JobTable& jobs, const std::vector<ColumnRange>& ranges) {
    for (const ColumnRange& range : ranges) {
        const double greatest = std::max(std::abs(range.least), std::abs(range.most));
        double scale = 1;
        while (greatest > 0 && greatest * scale < 10 && scale < 1e22) {
            scale *= 10;
        }
        for (int row = 0; row < jobs.size() && !range.whole && range.least < range.most; ++row) {
            Cell cell = jobs.find(range.column)->cell(row);
            study::forEachNumber(cell, [&](const std::string&, double& value) {
                const double rounded = std::round(value * scale) / scale;
                value = rounded != 0 ? rounded : std::copysign(1 / scale, value);
            });
            jobs.edit(range.column).set(row, cell);
        }
    }
}

/// Where jobs like the model's do not beat the rules, later rounds try wider times and more jobs.
GeneratorSettings generatorFor(const InstanceSpec& model, const ExerciseSettings& settings,
                               int round) {
    // LPT cannot lose on the makespan with only two jobs for each machine.
    const int machines = model.shop == Shop::Flow ? 1 : static_cast<int>(model.machines.size());
    GeneratorSettings generator{
        .jobs = settings.jobs.value_or(std::clamp(2 * machines + 1, 5, 9) + round / 15),
        .ranges = defaultRanges(model)};
    if (ColumnRange& times = generator.ranges.front(); round >= 3 && round % 2 == 1) {
        times = {"p", 1, std::clamp(std::ceil(2 * times.most), 12.0, 99.0)};
    }
    return generator;
}

Candidate tryCandidate(const InstanceSpec& model, GeneratorSettings generator, std::uint64_t seed,
                       const Options& options) {
    generator.seed = seed;
    Candidate candidate{generate(model, generator)};
    roundForHand(candidate.spec.jobs, generator.ranges);
    try {
        const study::RuleTrial trial(Instance(candidate.spec), options);
        candidate.proved = trial.best.status == Status::Optimal;
        candidate.beatsSpt = !trial.reaches(trial.spt);
        candidate.beatsLpt = !trial.reaches(trial.lpt);
        candidate.merit = (candidate.beatsSpt || trial.best.sptAlwaysOptimal ? 1 : 0) +
                          (candidate.beatsLpt || trial.best.lptAlwaysOptimal ? 1 : 0);
    } catch (const InputError&) {
        // Rounding has crossed two numbers that must keep their order.
        candidate.proved = false;
    }
    return candidate;
}

/// The best `count` of as many rounds as it takes.
std::vector<Candidate> choose(const InstanceSpec& model, const ExerciseSettings& settings,
                              const StudyControl& control) {
    const auto count = static_cast<std::size_t>(settings.count);
    std::vector<Candidate> chosen;
    for (int round = 0; round < kMostRounds && !control.stopped(); ++round) {
        const GeneratorSettings generator = generatorFor(model, settings, round);
        std::vector<Candidate> batch(count + 8);
        study::runTasks(std::ssize(batch), {control.options},
                        [&](std::int64_t i, const Options& options) {
                            batch[i] = tryCandidate(
                                model, generator, study::seedFor(settings.seed, round, i), options);
                        });
        for (Candidate& candidate : batch) {
            const auto same = [&](const Candidate& other) {
                return other.spec.jobs == candidate.spec.jobs &&
                       other.spec.precedence == candidate.spec.precedence;
            };
            if (candidate.proved && std::ranges::none_of(chosen, same)) {
                chosen.push_back(std::move(candidate));
            }
        }
        std::ranges::stable_sort(chosen, std::greater(), &Candidate::merit);
        chosen.resize(std::min(chosen.size(), count));
        const auto good = std::ranges::count(chosen, 2, &Candidate::merit);
        control.report(std::max<std::int64_t>(good, settings.count * (round + 1) / kMostRounds),
                       settings.count + 1);
        if (good == settings.count || chosen.empty()) {
            break;
        }
    }
    return chosen;
}

} // namespace

std::vector<Exercise> makeExercises(const InstanceSpec& model, const ExerciseSettings& settings,
                                    const StudyControl& control) {
    if (settings.count < 1 || settings.count > kMostExercises) {
        throw InputError("exercises", fmt::format("must be between 1 and {}", kMostExercises));
    }
    if (settings.jobs && (settings.jobs < 2 || settings.jobs > kMostJobsTraced)) {
        throw InputError("jobs", fmt::format("an exercise has between 2 and {}", kMostJobsTraced));
    }
    ComparisonRequest request{.options = control.options};
    request.options.recordSteps = true;
    request.options.onProgress = nullptr;
    request.options.threads = 1;
    std::vector<Exercise> exercises;
    for (Candidate& candidate : choose(model, settings, control)) {
        const std::string title = fmt::format("Exercise {}", exercises.size() + 1);
        candidate.spec.title = title;
        Comparison solution = compare(Instance(std::move(candidate.spec)), request);
        if (solution.best().status != Status::Optimal) {
            continue;
        }
        const Analysis& analysis = solution.solver.analysis();
        std::string question =
            fmt::format("The problem is {}. Find the {} of the SPT and of the LPT schedule. Then "
                        "find a schedule that minimises it, and say why no other does better.",
                        notation(analysis), objectiveName(analysis));
        if (analysis.has(Feature::ParallelMachines)) {
            question += " The rules put each job where it ends first.";
        }
        if (std::ranges::count(solution.instance().activities(), Use::Optional, &Activity::use) >
            0) {
            question += " The rules use no optional activity.";
        }
        exercises.push_back({title, std::move(question), std::move(solution), candidate.beatsSpt,
                             candidate.beatsLpt});
    }
    control.report(settings.count + 1, settings.count + 1);
    return exercises;
}

std::string describeExercises(std::span<const Exercise> exercises,
                              const ExerciseSettings& settings) {
    if (exercises.empty()) {
        return "No exercise was made, as no instance tried has an optimum that was proved in time.";
    }
    const auto all = std::ssize(exercises);
    const auto standing = [&](std::string_view rule, bool Exercise::* beats,
                              bool Result::* always) {
        const auto beaten = std::ranges::count_if(exercises, beats);
        if (beaten == all) {
            return fmt::format(" The optimum beats {} in each.", rule);
        }
        const bool theorem = std::ranges::all_of(
            exercises, [&](const Exercise& one) { return one.solution.best().*always; });
        return theorem ? fmt::format(" By a theorem, {} is optimal in each.", rule)
                       : fmt::format(" The optimum beats {} in {}; no more such were found.", rule,
                                     beaten);
    };
    return counted(all, "exercise") +
           (all < settings.count ? fmt::format(" of the {} asked for.", settings.count) : ".") +
           standing("SPT", &Exercise::beatsSpt, &Result::sptAlwaysOptimal) +
           standing("LPT", &Exercise::beatsLpt, &Result::lptAlwaysOptimal);
}

} // namespace tempora
