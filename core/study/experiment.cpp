#include "core/study/experiment.h"

#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/study/rule_trial.h"

#include <algorithm>
#include <fmt/core.h>
#include <numeric>

namespace tempora {
namespace {

struct Attempt {
    bool applies = true;
    /// Infinite if there is no schedule, for the reason given.
    double value = kInfinity;
    double seconds = 0;
    std::string failure;
};

struct Run {
    std::uint64_t seed = 0;
    double reference = kInfinity;
    bool proved = false;
    /// By method.
    std::vector<Attempt> attempts;
};

InstanceSpec instanceOf(const InstanceSpec& model, GeneratorSettings generator, int jobs,
                        std::uint64_t seed) {
    generator.jobs = jobs;
    generator.seed = seed;
    return generate(model, generator);
}

/// A null method is the solver's own choice.
Run runMethods(const Instance& instance, std::span<const Method* const> methods,
               const Options& options) {
    const Solver solver(instance, options);
    Run run;
    const auto note = [&](const Result& result) {
        run.reference = std::min(run.reference, result.value());
        run.proved =
            run.proved || result.status == Status::Optimal || result.status == Status::Infeasible;
        return Attempt{true, result.value(), result.seconds,
                       result.timetable ? "" : result.explanation};
    };
    const Attempt best = note(solver.best(options));
    for (const Method* method : methods) {
        if (method == nullptr) {
            run.attempts.push_back(best);
        } else if (const Verdict verdict = applicability(*method, solver.analysis())) {
            run.attempts.push_back(note(solver.by(*method, options)));
        } else {
            run.attempts.push_back({.applies = false, .failure = verdict.reason()});
        }
    }
    return run;
}

void summarise(std::span<const std::optional<Run>> runs, std::size_t method, ExperimentRow& row) {
    double worst = -1;
    int reached = 0;
    for (const std::optional<Run>& run : runs) {
        if (!run) {
            continue;
        }
        const Attempt& attempt = run->attempts[method];
        ++row.runs;
        row.proved += run->proved ? 1 : 0;
        row.seconds += attempt.seconds;
        std::optional<double> gap;
        if (attempt.value == kInfinity) {
            row.failure = row.failed++ == 0 ? attempt.failure : row.failure;
        } else if (exceeds(attempt.value, run->reference)) {
            gap = relativeGap(attempt.value, run->reference);
        } else {
            gap = 0;
            reached += run->proved ? 1 : 0;
        }
        if (gap) {
            row.gaps.push_back(*gap);
        }
        // A run without a gap is the worst only if no other shows a loss.
        if (const double badness = gap.value_or(kTolerance); badness > worst) {
            worst = badness;
            row.worstSeed = run->seed;
        }
    }
    std::ranges::sort(row.gaps);
    if (!row.gaps.empty()) {
        row.meanGap = std::accumulate(row.gaps.begin(), row.gaps.end(), 0.0) /
                      static_cast<double>(row.gaps.size());
        row.maxGap = row.gaps.back();
    }
    row.optimalShare = static_cast<double>(reached) / std::max(1, row.runs);
    row.seconds /= std::max(1, row.runs);
}

std::vector<const Method*> checkedMethods(const ExperimentSettings& settings) {
    if (settings.sizes.empty() || settings.methods.empty()) {
        throw InputError("", "an experiment needs at least one size and one method");
    }
    if (settings.runs < 1 || settings.runs * std::ssize(settings.sizes) > kMostRuns) {
        throw InputError("runs", "must be at least 1, and at most " + formatNumber(kMostRuns) +
                                     " over all sizes");
    }
    if (std::ranges::min(settings.sizes) < 1 || std::ranges::max(settings.sizes) > limits::kJobs) {
        throw InputError("jobs", "each size must be between 1 and " + formatNumber(limits::kJobs));
    }
    std::vector<const Method*> methods;
    methods.reserve(settings.methods.size());
    for (const std::string& id : settings.methods) {
        methods.push_back(id == kBestMethod ? nullptr : &methodNamed(id, "methods"));
    }
    return methods;
}

} // namespace

std::string Experiment::caption() const {
    std::string text =
        fmt::format("Gaps to the optimum on {} of each size, seed {}.",
                    counted(settings.runs, "random instance"), settings.generator.seed);
    if (!std::ranges::all_of(rows, &ExperimentRow::againstOptimum)) {
        text +=
            " At sizes marked *, some optima were not proved. There the gap is to the best "
            "value found, so the true gap may be larger, and such a run never counts as optimal.";
    }
    if (const auto row = std::ranges::find_if(rows, &ExperimentRow::failed); row != rows.end()) {
        text += fmt::format(" Runs without a schedule have no gap ({} with {}: {}",
                            study::shownName(row->method), counted(row->jobs, "job"), row->failure);
        text.resize(text.find_last_not_of('.') + 1);
        text += ").";
    }
    if (std::ranges::any_of(rows, [](const ExperimentRow& row) {
            return std::ssize(row.gaps) + row.failed < row.runs;
        })) {
        text += " Runs that miss an optimum of 0 have no gap.";
    }
    return complete ? text : text + " The experiment was stopped; only its finished runs count.";
}

Experiment experiment(const InstanceSpec& model, const ExperimentSettings& settings,
                      const StudyControl& control) {
    const std::vector<const Method*> methods = checkedMethods(settings);
    std::vector<std::optional<Run>> runs(settings.sizes.size() * settings.runs);
    study::runTasks(std::ssize(runs), control, [&](std::int64_t i, const Options& options) {
        const int jobs = settings.sizes[i / settings.runs];
        const std::uint64_t seed = study::seedFor(settings.generator.seed, jobs, i % settings.runs);
        Run run = runMethods(Instance(instanceOf(model, settings.generator, jobs, seed)), methods,
                             options);
        run.seed = seed;
        if (!control.stopped()) {
            runs[i] = std::move(run);
        }
    });
    Experiment result{settings, {}, std::ranges::all_of(runs, &std::optional<Run>::has_value)};
    for (std::size_t method = 0; method < methods.size() && result.complete; ++method) {
        if (std::ranges::none_of(runs,
                                 [&](const auto& run) { return run->attempts[method].applies; })) {
            throw InputError("methods",
                             settings.methods[method] + " " + runs[0]->attempts[method].failure);
        }
    }
    for (std::size_t size = 0; size < settings.sizes.size(); ++size) {
        for (std::size_t method = 0; method < methods.size(); ++method) {
            ExperimentRow row{settings.sizes[size], settings.methods[method]};
            summarise(std::span(runs).subspan(size * settings.runs, settings.runs), method, row);
            if (row.runs > 0) {
                result.rows.push_back(std::move(row));
            }
        }
    }
    return result;
}

InstanceSpec worstInstance(const InstanceSpec& model, const Experiment& experiment,
                           const ExperimentRow& row) {
    return instanceOf(model, experiment.settings.generator, row.jobs, row.worstSeed);
}

} // namespace tempora
