#include "core/solver/comparison.h"

#include "core/analysis/notation.h"
#include "core/base/text.h"
#include "core/model/spec.h"
#include "core/solver/gain_split.h"
#include "core/solver/method_list.h"
#include "core/timing/free_activities.h"

#include <fmt/core.h>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace tempora {
namespace {

using Role = Comparison::Role;
constexpr std::size_t kBest = 2;

Comparison::Entry entry(Role role, std::string title, Result result) {
    return {role, std::move(title), std::make_shared<const Result>(std::move(result))};
}

std::string versusBest(const Comparison::Entry& rule, const Result& best) {
    if (!rule.result->timetable) {
        return fmt::format(" {} gives no feasible schedule.", rule.title);
    }
    const double value = rule.result->value();
    const std::optional<double> gap = relativeGap(value, best.value());
    if (gap == 0) {
        return fmt::format(" {} reaches it too.", rule.title);
    }
    return fmt::format(" {} gives {}, which is {} more.", rule.title, formatNumber(value),
                       gap ? formatPercent(*gap) : formatNumber(value - best.value()));
}

std::string summarise(const Comparison& comparison) {
    const Result& best = comparison.best();
    if (!best.timetable) {
        return best.status == Status::Infeasible ? "No schedule is feasible."
                                                 : "No feasible schedule was found.";
    }
    const std::string objective = objectiveName(comparison.solver.analysis());
    std::string text =
        fmt::format("The least {}{} is {}", objective,
                    best.status == Status::Optimal ? "" : " found", formatNumber(best.value()));
    if (best.status != Status::Optimal && best.bound) {
        text += "; no schedule goes below " + formatNumber(*best.bound);
    }
    return text + "." + versusBest(comparison.entries[0], best) +
           versusBest(comparison.entries[1], best);
}

/// What maintenance gains, as far as a moment's further solving can tell, and what is done for
/// free.
void addMaintenanceRemarks(Comparison& comparison, Options options) {
    constexpr int kMostJobsSolvedAgain = 50'000;
    const auto add = [&](const std::string& remark) {
        comparison.summary += remark.empty() ? remark : " " + remark;
    };
    const Instance& instance = comparison.instance();
    options.timeLimit = std::min(0.1, options.timeLimit.value_or(kDefaultTimeLimit) / 20);
    if (instance.jobCount() <= kMostJobsSolvedAgain) {
        const std::optional<GainSplit> split = splitGain(comparison, options);
        add(split ? describeGain(*split) : "");
    }
    if (comparison.best().timetable) {
        add(describeFreeActivities(instance, freeActivities(instance, comparison.best().schedule)));
    }
}

void setBest(Comparison& comparison, Result best) {
    const char* title = best.status == Status::Optimal      ? "Optimal"
                        : best.status == Status::Infeasible ? "Infeasible"
                                                            : "Best found";
    comparison.entries[kBest] = entry(Role::Best, title, std::move(best));
    comparison.summary = summarise(comparison);
}

/// While it lives, passes on the comparison so far whenever the search has news, but at a pace that
/// a window can draw.
class InterimReporter {
public:
    InterimReporter(Comparison comparison, const ComparisonRequest& request)
        : comparison_(std::move(comparison)), request_(request) {
        const Result* first = comparison_.lpt().value() < comparison_.spt().value()
                                  ? &comparison_.lpt()
                                  : &comparison_.spt();
        if (request.previous && request.previous->value() <= first->value()) {
            first = request.previous.get();
        }
        schedule_ = first->schedule;
        value_ = first->value();
        bound_ = first->bound;
        thread_ = std::jthread([this](const std::stop_token& stop) { keepReporting(stop); });
    }

    void note(const Progress& progress) {
        const std::scoped_lock lock(mutex_);
        if (progress.schedule != nullptr && progress.value < value_) {
            schedule_ = *progress.schedule;
            value_ = *progress.value;
        }
        bound_ = std::max(bound_, progress.bound);
        fresh_ = true;
    }

private:
    void keepReporting(const std::stop_token& stop) {
        using namespace std::chrono_literals;
        std::condition_variable_any never;
        std::unique_lock lock(mutex_);
        for (auto pause = 80ms;; pause = 250ms) {
            never.wait_for(lock, stop, pause, [] { return false; });
            if (stop.stop_requested()) {
                return;
            }
            if (std::exchange(fresh_, false)) {
                Schedule schedule = schedule_;
                const std::optional<double> bound = bound_;
                lock.unlock();
                report(std::move(schedule), bound);
                lock.lock();
            }
        }
    }

    void report(Schedule schedule, std::optional<double> bound) {
        Result result = comparison_.solver.judge(std::move(schedule));
        result.method = "search";
        result.bound = bound;
        result.seconds = clockSeconds() - began_;
        result.explanation = result.timetable ? "The search is going on; this is its best so far."
                                              : "The search has found no feasible schedule yet.";
        setBest(comparison_, std::move(result));
        request_.onInterim(comparison_);
    }

    Comparison comparison_;
    const ComparisonRequest& request_;
    double began_ = clockSeconds();
    std::mutex mutex_;
    Schedule schedule_;
    double value_ = kInfinity;
    std::optional<double> bound_;
    bool fresh_ = true;
    std::jthread thread_;
};

/// The best of the earlier result and the user's own schedules, so that "Best found" is never worse
/// than a chart beside it.
const Result* startingResult(const Comparison& comparison, const Result* previous) {
    const Result* start = previous;
    for (std::size_t i = kBest + 1; i < comparison.entries.size(); ++i) {
        const Result& other = *comparison.entries[i].result;
        if (comparison.entries[i].role == Role::Own &&
            other.value() < (start != nullptr ? start->value() : kInfinity)) {
            start = &other;
        }
    }
    return start;
}

Result findBest(const Comparison& comparison, const ComparisonRequest& request, Options options) {
    std::optional<InterimReporter> reporter;
    if (request.onInterim) {
        reporter.emplace(comparison, request);
        options.onProgress = [&](const Progress& progress) {
            reporter->note(progress);
            if (request.options.onProgress) {
                request.options.onProgress(progress);
            }
        };
    }
    return comparison.solver.best(options, startingResult(comparison, request.previous.get()));
}

} // namespace

Comparison compare(const Instance& instance, const ComparisonRequest& request) {
    Comparison comparison{Solver(instance, request.options)};
    const Solver& solver = comparison.solver;
    const double limit = request.options.timeLimit.value_or(kDefaultTimeLimit);
    const Deadline deadline(limit);

    Options side = request.options;
    side.onProgress = {};
    side.timeLimit = limit / (4 + static_cast<double>(request.furtherMethods.size()));
    auto& entries = comparison.entries;
    entries.push_back(entry(Role::Spt, "SPT", solver.by(*findMethod("spt"), side)));
    entries.push_back(entry(Role::Lpt, "LPT", solver.by(*findMethod("lpt"), side)));
    entries.emplace_back();
    for (const std::string& id : request.furtherMethods) {
        const Method* method = findMethod(id);
        if (method != nullptr && applicability(*method, solver.analysis())) {
            entries.push_back(
                entry(Role::Method, std::string(method->title), solver.by(*method, side)));
        }
    }
    for (const ScheduleSpec& own : instance.spec().schedules) {
        entries.push_back(entry(Role::Own, own.name.empty() ? "Yours" : own.name,
                                solver.judge(instance.resolve(own))));
    }

    Options options = request.options;
    if (options.timeLimit || deadline.secondsLeft() < 0.95 * limit) {
        options.timeLimit = deadline.secondsLeft();
    }
    setBest(comparison, findBest(comparison, request, std::move(options)));
    addMaintenanceRemarks(comparison, request.options);
    return comparison;
}

} // namespace tempora
