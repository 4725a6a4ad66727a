#include "core/solver/dispatcher.h"

#include "core/analysis/hardness.h"
#include "core/base/text.h"
#include "core/search/search.h"
#include "core/solver/candidates.h"
#include "core/solver/settle.h"
#include "core/solver/starting_points.h"
#include "core/timing/evaluator.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora {
namespace {

/// A wait that nobody notices.
constexpr double kInstant = 0.2;
/// So few that search may prove an optimum sooner than a scheme approximates one.
constexpr int kFewJobs = 200;
constexpr std::string_view kSearch = "search";

class Dispatcher {
public:
    Dispatcher(const Analysis& analysis, const Context& context)
        : analysis_(analysis), context_(context),
          candidates_(candidatesFor(analysis, context.options)) {}

    Result run(const Result* previous) {
        if (previous != nullptr) {
            best_ = *previous;
        }
        const Candidate* exact = cheapest(&Candidate::isExact);
        const bool exactIsQuick = exact != nullptr && fits(*exact, kInstant);
        if (exactIsQuick) {
            attempt(exact, 1);
        }
        attemptAll(Guarantee::Ratio);
        if (exact != nullptr && !exactIsQuick && fits(*exact, secondsLeft())) {
            attempt(exact, 0.9);
        } else if (!exactIsQuick) {
            tooSlow_ = exact;
        }
        attemptAll(Guarantee::Fptas);
        if (tooSlow_ != nullptr && !best_.ratio && fits(*tooSlow_, 1e3 * secondsLeft()) &&
            tooSlow_->method->guarantee == Guarantee::Exact) {
            // Its bounds may skip more than the forecast counts on, and what it finds is a good
            // start.
            searchBriefly();
            attempt(tooSlow_, 0.4);
        }
        searchFor(searchSeconds());
        return std::move(best_);
    }

private:
    [[nodiscard]] double secondsLeft() const { return context_.deadline.secondsLeft(); }

    [[nodiscard]] bool settled() const {
        return best_.status == Status::Optimal || best_.status == Status::Infeasible;
    }

    template <class Test> [[nodiscard]] const Candidate* cheapest(const Test& test) const {
        const auto found = std::ranges::find_if(candidates_, [&](const Candidate& candidate) {
            return std::invoke(test, candidate) &&
                   !(candidate.effort.bytes > static_cast<double>(context_.options.memoryLimit));
        });
        return found == candidates_.end() ? nullptr : &*found;
    }

    /// Any answer at all takes a few sorts, so a method that needs no more always fits.
    [[nodiscard]] bool fits(const Candidate& candidate, double seconds) const {
        const double unavoidable = 3 * sortingEffort(analysis_, context_.options).seconds;
        return candidate.effort.seconds <= std::max(unavoidable, std::min(seconds, secondsLeft()));
    }

    [[nodiscard]] Context limitedTo(double seconds) const {
        return {context_.options, context_.deadline.within(seconds), context_.trace};
    }

    void attempt(const Candidate* candidate, double shareOfTime) {
        if (!settled() && !(best_.timetable && context_.deadline.reached())) {
            keep(runMethod(*candidate->method, analysis_, limitedTo(shareOfTime * secondsLeft())));
        }
    }

    /// Every ratio rule, since each is quick; but only the cheapest FPTAS.
    void attemptAll(Guarantee guarantee) {
        for (const Candidate& candidate : candidates_) {
            if (candidate.method->guarantee == guarantee && fits(candidate, secondsLeft() / 2) &&
                candidate.effort.bytes <= static_cast<double>(context_.options.memoryLimit)) {
                if (!fits(candidate, kInstant) && analysis_.instance().jobCount() <= kFewJobs) {
                    searchBriefly();
                }
                attempt(&candidate, 0.8);
                if (guarantee == Guarantee::Fptas) {
                    return;
                }
            }
        }
    }

    /// Keeps the strongest claim with its explanation, the best schedule and the highest bound.
    void keep(Result other) {
        const auto strength = [](const Result& result) {
            const bool proved =
                result.status == Status::Optimal || result.status == Status::Infeasible;
            return std::tuple(!proved, result.ratio.value_or(kInfinity), result.value());
        };
        if (strength(other) <= strength(best_)) {
            std::swap(other, best_);
        }
        if (settled()) {
            return;
        }
        if (other.value() < best_.value()) {
            best_.explanation +=
                fmt::format(" {} then lowered the value from {} to {}.",
                            other.method == kSearch ? "Search" : "Another method",
                            formatNumber(best_.value()), formatNumber(other.value()));
            best_.schedule = std::move(other.schedule);
            best_.timetable = std::move(other.timetable);
        }
        best_.bound = std::max(best_.bound, other.bound);
        reconcile(best_);
        if (best_.timetable) {
            context_.report({&best_.schedule, best_.value(), best_.bound});
        }
    }

    /// Unless the user set a time limit, a guarantee on an instance too large to prove is an
    /// answer.
    [[nodiscard]] double searchSeconds() const {
        const int jobs = analysis_.instance().jobCount();
        const bool goodEnough =
            best_.ratio &&
            (jobs > 5000 ||
             (jobs > kFewJobs && best_.value() <= (1 + context_.options.epsilon) *
                                                      best_.bound.value_or(0) * (1 + kTolerance)));
        return goodEnough && !context_.options.timeLimit ? kInstant : secondsLeft();
    }

    void searchBriefly() { searchFor(std::min(kInstant, secondsLeft() / 10)); }

    void searchFor(double seconds) {
        // Search needs a few passes over the jobs before it can improve anything.
        const double warmUp = 5 * sortingEffort(analysis_, context_.options).seconds;
        if (settled() || (best_.timetable && std::min(seconds, secondsLeft()) <= warmUp)) {
            return;
        }
        // The winner is timed once more afterwards.
        const Context context = limitedTo(std::min(seconds, secondsLeft()) - warmUp / 5);
        std::vector<Schedule> starts = startingPoints(analysis_, context);
        if (best_.timetable) {
            starts.insert(starts.begin(), best_.schedule);
        }
        Result result =
            settle(analysis_.instance(), search(analysis_, context, starts, best_.bound), kSearch);
        if (result.timetable) {
            result.explanation = whySearch() + result.explanation;
        } else if (result.status == Status::Unknown) {
            result.explanation += " The first schedule tried fails so: " +
                                  evaluate(analysis_.instance(), starts.front()).violation;
        }
        if (context.trace != nullptr) {
            result.steps = std::exchange(*context.trace, {});
        }
        keep(std::move(result));
    }

    [[nodiscard]] std::string whySearch() const {
        std::string why;
        if (tooSlow_ != nullptr) {
            why = fmt::format("The exact method {} applies, but would not finish in time. ",
                              inQuotes(tooSlow_->method->title));
        } else if (candidates_.empty()) {
            why = "No theorem of the catalogue covers this combination. ";
        }
        const std::string known = knownComplexity(analysis_);
        return known.empty() ? why : why + known + " ";
    }

    const Analysis& analysis_;
    const Context& context_;
    std::vector<Candidate> candidates_;
    const Candidate* tooSlow_ = nullptr;
    Result best_;
};

} // namespace

Result dispatch(const Analysis& analysis, const Context& context, const Result* previous) {
    return Dispatcher(analysis, context).run(previous);
}

} // namespace tempora
