#include "core/study/counterexample.h"

#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/study/column_plan.h"
#include "core/study/job_edits.h"
#include "core/study/rule_trial.h"
#include "core/study/rule_verdict.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <fmt/core.h>

namespace tempora {
namespace {

using study::RuleVerdict;
using Kind = RuleVerdict::Kind;

/// The sizes are tried in turn. Some rules fail only with many jobs, where a theorem can prove it.
struct Batch {
    int jobs;
    int trials;
};
constexpr std::array<Batch, 16> kBatches = {{{2, 120},
                                             {3, 240},
                                             {4, 240},
                                             {5, 240},
                                             {6, 160},
                                             {7, 120},
                                             {8, 60},
                                             {9, 60},
                                             {11, 30},
                                             {14, 12},
                                             {20, 12},
                                             {30, 6},
                                             {60, 6},
                                             {200, 6},
                                             {1000, 2},
                                             {10'000, 2}}};
/// Past this, only a theorem whose conditions have held so far is followed up.
constexpr int kMostJobsSearched = 200;
constexpr int kMostJobsClimbed = 7;
constexpr int kTrialsSurveyed = 48;
constexpr int kClimbs = 12;
constexpr int kStepsPerClimb = 400;
constexpr double kSecondsPerSolve = 0.25;

void sortByRank(std::vector<RuleVerdict>& verdicts) {
    std::ranges::stable_sort(verdicts, std::greater(), &RuleVerdict::rank);
}

class Hunt {
public:
    Hunt(const InstanceSpec& model, const CounterexampleSettings& settings,
         const StudyControl& control)
        : model_(model), settings_(settings), control_(control),
          rule_(methodNamed(settings.rule, "rule")), editor_(model),
          times_(defaultRanges(model).front()),
          deadline_(control.options.timeLimit.value_or(kDefaultTimeLimit), control.options.stop),
          searching_(deadline_.within(0.7 * deadline_.secondsLeft())) {
        quiet_.options = control.options;
        quiet_.options.timeLimit = kSecondsPerSolve;
        const std::vector<study::ColumnPlan> plans = study::columnPlans(model);
        hasLists_ = std::ranges::any_of(plans, &study::ColumnPlan::list);
    }

    Counterexample run() {
        // An invalid model is reported even if there is no time to search.
        (void)candidate(2, 0);
        std::int64_t stage = 0;
        for (const Batch batch : kBatches) {
            if (!isWorthTrying(batch)) {
                break;
            }
            sample(batch);
            control_.report(++stage, kStages);
        }
        if (settings_.worst && hasLoser()) {
            climb();
        }
        control_.report(kStages - 1, kStages);
        Counterexample result = leaders_.empty() ? nothingFound() : shrunk(leaders_.front());
        result.tallies = tallies_;
        control_.report(kStages, kStages);
        return result;
    }

private:
    static constexpr std::int64_t kStages = kBatches.size() + 2;

    [[nodiscard]] bool hasLoser() const {
        return !leaders_.empty() && leaders_.front().kind == Kind::Loses;
    }

    [[nodiscard]] bool isWorthTrying(Batch batch) const {
        if (searching_.reached() || theorem_ == &rule_) {
            return false;
        }
        if (!leaders_.empty()) {
            return batch.jobs <= kMostJobsClimbed &&
                   (settings_.worst || settings_.survey || !hasLoser());
        }
        return batch.jobs <= kMostJobsSearched || (alwaysByTheorem_ && !hasLists_);
    }

    /// Worst cases tend to have ties, or else times of very different sizes.
    [[nodiscard]] InstanceSpec candidate(int jobs, std::int64_t index) const {
        GeneratorSettings generator{.jobs = jobs,
                                    .seed = study::seedFor(settings_.seed, jobs, index),
                                    .lengthensTables = false};
        Random random(generator.seed);
        generator.tardinessFactor = random.real(0, 0.7);
        generator.dueRange = random.real(0.2, 1.2);
        const double wide = std::ceil(std::max(100.0, 2 * times_.most));
        const std::array<ColumnRange, 6> times = {
            {times_,
             {"p", 1, wide, true, Distribution::Skewed},
             {"p", 1, 10},
             {"p", 1, 4},
             {"p", 1, 20},
             {"p", 1, 20 * wide, true, Distribution::Skewed}}};
        generator.ranges = {times[index % times.size()]};
        return generate(model_, generator);
    }

    void sample(Batch batch) {
        const bool onlyCounting = hasLoser() && !settings_.worst;
        std::vector<RuleVerdict> verdicts(onlyCounting ? kTrialsSurveyed : batch.trials);
        study::runTasks(std::ssize(verdicts), quiet_, [&](std::int64_t i, const Options& options) {
            if (!searching_.reached()) {
                verdicts[i] = study::judgeRule(rule_, candidate(batch.jobs, i), options);
            }
        });
        sortByRank(verdicts);
        Counterexample::Tally tally{batch.jobs};
        for (RuleVerdict& verdict : verdicts) {
            refusal_ = verdict.kind == Kind::Refused ? verdict.refusal : refusal_;
            if (verdict.kind >= Kind::Holds) {
                ++tally.proved;
                theorem_ = verdict.theorem;
            }
            if (verdict.kind >= Kind::Unproved) {
                alwaysByTheorem_ = alwaysByTheorem_ && verdict.theorem != nullptr;
            }
            if (verdict.kind > Kind::Holds && ++tally.failures <= kClimbs / 3 && !onlyCounting) {
                leaders_.push_back(std::move(verdict));
            }
        }
        if (tally.proved > 0) {
            tallies_.push_back(tally);
        }
        sortByRank(leaders_);
        leaders_.resize(std::min<std::size_t>(leaders_.size(), kClimbs));
    }

    void climb() {
        study::runTasks(std::ssize(leaders_), quiet_, [&](std::int64_t i, const Options& options) {
            Random random(study::seedFor(settings_.seed, i));
            for (int step = 0; step < kStepsPerClimb && !searching_.reached(); ++step) {
                RuleVerdict next =
                    study::judgeRule(rule_, editor_.mutated(leaders_[i].spec, random), options);
                if (next.rank() >= leaders_[i].rank()) {
                    leaders_[i] = std::move(next);
                }
            }
        });
        sortByRank(leaders_);
    }

    [[nodiscard]] Counterexample shrunk(RuleVerdict found) const {
        // The worst case may give up a thousandth of its loss for rounder numbers.
        const std::pair least(found.kind, settings_.worst ? 0.999 * found.loss
                                                          : std::min(found.loss, 0.01) / 2);
        InstanceSpec spec = found.spec;
        Options options = quiet_.options;
        options.threads = 1;
        editor_.shrink(spec, deadline_, [&](const InstanceSpec& smaller) {
            RuleVerdict verdict = study::judgeRule(rule_, smaller, options);
            const bool holds = verdict.rank() >= least;
            if (holds) {
                found = std::move(verdict);
            }
            return holds;
        });
        Counterexample result{Counterexample::Finding::Found, std::move(found.spec),
                              found.ruleValue, found.optimum};
        if (found.optimum > 0 && found.kind == Kind::Loses) {
            result.ratio = found.ruleValue / found.optimum;
        }
        const std::string name = study::shownName(rule_.id);
        result.explanation = fmt::format(
            "With {}, {} gives {} and the optimum is {}{}.",
            counted(result.instance.jobs.size(), "job"), name,
            found.kind == Kind::Stuck ? "no feasible schedule" : formatNumber(found.ruleValue),
            formatNumber(found.optimum),
            result.ratio ? ", a ratio of " + formatNumber(*result.ratio) : "");
        result.instance.title = fmt::format("Where {} fails", name);
        result.instance.notes = result.explanation;
        return result;
    }

    [[nodiscard]] Counterexample nothingFound() const {
        if (tallies_.empty()) {
            if (!refusal_.empty()) {
                throw InputError("rule", settings_.rule + " " + refusal_);
            }
            return {.explanation = "The search found no counterexample, as it could prove the "
                                   "optimum of no instance that it tried."};
        }
        const std::string name = study::shownName(rule_.id);
        if (theorem_ == &rule_) {
            return {.finding = Counterexample::Finding::RuledOut,
                    .explanation = fmt::format("A theorem rules a counterexample out: {} is exact "
                                               "wherever it applies. See {}.",
                                               name, rule_.citation)};
        }
        int proved = 0;
        for (const Counterexample::Tally& tally : tallies_) {
            proved += tally.proved;
        }
        const std::string most = counted(tallies_.back().jobs, "job");
        if (alwaysByTheorem_ && !searching_.reached()) {
            return {.finding = Counterexample::Finding::RuledOut,
                    .explanation = fmt::format(
                        "A theorem rules a counterexample out: {} is optimal wherever its "
                        "conditions hold, and they held on all the instances tried, with up to {}. "
                        "See {}.",
                        name, most, theorem_->citation)};
        }
        return {.explanation = fmt::format("The search found no counterexample among {} with up to "
                                           "{}. That is no proof that there is none.",
                                           counted(proved, "random instance"), most)};
    }

    const InstanceSpec& model_;
    const CounterexampleSettings& settings_;
    const StudyControl& control_;
    const Method& rule_;
    study::JobEditor editor_;
    ColumnRange times_;
    Deadline deadline_;
    /// Leaves time for shrinking.
    Deadline searching_;
    StudyControl quiet_;
    /// A list for each job grows with the square of their number.
    bool hasLists_ = false;
    /// The failures met, the most telling first.
    std::vector<RuleVerdict> leaders_;
    std::vector<Counterexample::Tally> tallies_;
    bool alwaysByTheorem_ = true;
    const Method* theorem_ = nullptr;
    std::string refusal_;
};

} // namespace

Counterexample findCounterexample(const InstanceSpec& model, const CounterexampleSettings& settings,
                                  const StudyControl& control) {
    return Hunt(model, settings, control).run();
}

} // namespace tempora
