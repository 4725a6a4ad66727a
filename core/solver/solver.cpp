#include "core/solver/solver.h"

#include "core/analysis/notation.h"
#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/solver/certificates.h"
#include "core/solver/dispatcher.h"
#include "core/solver/method_list.h"
#include "core/solver/regret.h"
#include "core/solver/rule_standing.h"
#include "core/solver/settle.h"

#include <fmt/core.h>

#include <algorithm>
#include <mutex>

namespace tempora {
namespace {

/// One call of the solver: its deadline, its steps, and progress that only ever improves.
class Run {
public:
    Run(const Options& given, double secondsSpent)
        : options_(given),
          deadline_(given.timeLimit.value_or(kDefaultTimeLimit) - secondsSpent, given.stop) {
        if (!(given.epsilon > 0 && given.epsilon < kInfinity)) {
            throw InputError("epsilon", "it must be above 0");
        }
        if (given.onProgress) {
            options_.onProgress = [this, &given](const Progress& news) { pass(news, given); };
        }
    }

    [[nodiscard]] Context context() {
        return {options_, deadline_, options_.recordSteps ? &trace_ : nullptr};
    }

private:
    void pass(const Progress& news, const Options& given) {
        const std::scoped_lock lock(mutex_);
        Progress better;
        if (news.value && *news.value < value_) {
            better = {news.schedule, value_ = *news.value};
        }
        if (news.bound && *news.bound > bound_) {
            better.bound = bound_ = *news.bound;
        }
        if (better.value || better.bound) {
            given.onProgress(better);
        }
    }

    Options options_;
    Deadline deadline_;
    Trace trace_;
    std::mutex mutex_;
    double value_ = kInfinity;
    double bound_ = -kInfinity;
};

} // namespace

Solver::Solver(const Instance& instance, const Options& options) {
    const double began = clockSeconds();
    if (instance.objective().maxCost.offsetsKnown) {
        analysis_ = std::make_shared<const Analysis>(instance);
    } else {
        Options quiet = options;
        quiet.onProgress = {};
        // Every value rests on these optima. For a handful of jobs they take a moment, and a busy
        // machine or a tiny limit must not cut that short.
        const double atLeast = instance.jobCount() <= 6 ? 3 : 0.05;
        const double half = options.timeLimit.value_or(kDefaultTimeLimit) / 2;
        RegretInstance regret =
            prepareRegret(instance, {quiet, Deadline(std::max(half, atLeast), options.stop)});
        valuesExact_ = regret.exact;
        analysis_ = std::make_shared<const Analysis>(std::move(regret.instance));
    }
    preparationSeconds_ = clockSeconds() - began;
}

Result Solver::best(const Options& options, const Result* previous) const {
    const double began = clockSeconds();
    Run run(options, preparationSeconds_);
    Result result = dispatch(analysis(), run.context(), previous);
    if (valuesExact_) {
        // A previous result that still stands has said this already.
        const std::string standing = ruleStanding(analysis(), run.context(), result);
        result.explanation += result.explanation.ends_with(standing) ? "" : standing;
    }
    return finished(std::move(result), options, began);
}

Result Solver::by(const Method& method, const Options& options) const {
    const double began = clockSeconds();
    if (const Verdict verdict = applicability(method, analysis()); !verdict) {
        throw InputError({}, fmt::format("the method {} does not apply here: it {}",
                                         inQuotes(method.id), verdict.reason()));
    }
    Run run(options, preparationSeconds_);
    return finished(runMethod(method, analysis(), run.context()), options, began);
}

Result Solver::judge(Schedule schedule) const {
    const double began = clockSeconds();
    Outcome outcome = Outcome::feasible(std::move(schedule), "A schedule of your own.");
    if (const auto certificate =
            certify(analysis(), *outcome.schedule, Deadline(kCertificateSeconds))) {
        outcome.explanation += " " + certificate->sentence;
    }
    return finished(settle(instance(), std::move(outcome), "schedule"), {}, began);
}

Result Solver::finished(Result result, const Options& options, double began) const {
    result.notation = notation(analysis());
    if (!valuesExact_ && result.timetable) {
        // A bound on the understated regret is a bound on the true one, so it stands.
        result.status = Status::Feasible;
        result.ratio.reset();
        result.explanation = "Not every scenario's optimum could be proved in time. The regret is "
                             "measured against the best schedules found, so the true regret may be "
                             "higher, and nothing is proved optimal.";
    }
    if (options.recordSteps) {
        TraceStep last{.sentence = result.explanation};
        if (result.timetable) {
            last = {fmt::format("The schedule is complete: its {} is {}{}.",
                                objectiveName(analysis()), formatNumber(result.value()),
                                result.status == Status::Optimal ? ", which is optimal" : ""),
                    result.schedule};
        }
        last.picture = result.steps.empty() ? Picture() : result.steps.back().picture;
        result.steps.push_back(std::move(last));
    }
    result.seconds = clockSeconds() - began + preparationSeconds_;
    return result;
}

Result solve(const Instance& instance, const Options& options) {
    return Solver(instance, options).best(options);
}

} // namespace tempora
