#include "core/search/search_report.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <cmath>

namespace tempora {
namespace {

std::string effortOf(const exact::Prover& prover) {
    const exact::Counts& counts = prover.counts();
    std::string text = fmt::format("Exact search by {} extended {}, and dropped {} by a bound",
                                   prover.engine(), counted(counts.extended, "partial schedule"),
                                   formatNumber(static_cast<double>(counts.bounded)));
    if (counts.dominated > 0) {
        text += fmt::format(" and {} because another was at least as good",
                            formatNumber(static_cast<double>(counts.dominated)));
    }
    return text + ".";
}

TablePicture tableOf(const exact::Counts& counts) {
    return {.rows = {"extended", "dropped by a bound", "dropped as dominated"},
            .columns = {"partial schedules"},
            .cells = {static_cast<double>(counts.extended), static_cast<double>(counts.bounded),
                      static_cast<double>(counts.dominated)}};
}

} // namespace

SearchReport::SearchReport(const Incumbent& incumbent, Trace* trace)
    : incumbent_(incumbent), trace_(trace) {}

void SearchReport::note(std::string_view stage) {
    if (trace_ == nullptr) {
        return;
    }
    const double value = incumbent_.value();
    const double bound = std::min(incumbent_.bound(), value);
    std::string news;
    if (value < value_) {
        news = fmt::format("a schedule of value {}", formatNumber(value));
    }
    // That no cost is below 0 is hardly news.
    if (bound > bound_ && std::isfinite(bound) && (bound != 0 || value == 0)) {
        news += fmt::format("{}a proof that no schedule is below {}", news.empty() ? "" : ", and ",
                            formatNumber(bound));
    }
    value_ = value;
    bound_ = bound;
    if (!news.empty()) {
        trace_->push_back({fmt::format("{} gives {}.", stage, news),
                           incumbent_.schedule().value_or(Schedule{}),
                           TablePicture{.rows = {"best value", "lower bound"},
                                        .columns = {"so far"},
                                        .cells = {value, bound}}});
    }
}

Outcome SearchReport::outcome(const exact::Prover* prover) const {
    std::optional<Schedule> schedule = incumbent_.schedule();
    const bool searched = prover != nullptr && prover->counts().extended > 0;
    const std::string effort = searched ? effortOf(*prover) + " " : "";
    if (searched && trace_ != nullptr) {
        trace_->push_back(
            {effortOf(*prover), schedule.value_or(Schedule{}), tableOf(prover->counts())});
    }
    const double bound = incumbent_.bound();
    if (!schedule && bound == kInfinity && prover != nullptr && prover->isUseful()) {
        return Outcome::infeasible(
            "Exact search ruled out every schedule. A typical one fails so: " +
            prover->typicalViolation());
    }
    if (schedule && incumbent_.proved()) {
        return Outcome::optimal(std::move(*schedule),
                                effort + (searched && prover->sawAll()
                                              ? "Nothing better is left, so this is optimal."
                                              : "The schedule's value meets a proved lower bound, "
                                                "so it is optimal."));
    }
    Outcome outcome;
    if (!schedule) {
        outcome = Outcome::unknown(
            effort + "The search ended with no feasible schedule and no proof that there is none.");
    } else if (searched && prover->sawAll()) {
        outcome = Outcome::feasible(std::move(*schedule),
                                    effort + "That covers every order, but the best start of an "
                                             "order can only be sampled here, so it is no proof.");
    } else {
        outcome = Outcome::feasible(std::move(*schedule),
                                    effort + "This is the best schedule that the search found "
                                             "before it ended; a better one may exist.");
    }
    if (std::isfinite(bound)) {
        outcome.bound = bound;
    }
    return outcome;
}

} // namespace tempora
