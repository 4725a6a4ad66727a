#include "core/search/search_methods.h"

#include "core/methods/rules/list_rules.h"
#include "core/search/search.h"

namespace tempora {
namespace {

Verdict always(const Analysis& /*analysis*/) {
    return Verdict::always();
}

/// A search may use all the time that it is given.
Effort unbounded(const Analysis& /*analysis*/, const Options& /*options*/) {
    return {.seconds = kInfinity};
}

std::vector<Schedule> ruleSchedules(const Analysis& analysis, const Context& context) {
    const Context untraced{context.options, context.deadline};
    std::vector<Schedule> schedules;
    for (const Method& rule : {sptRule(), lptRule()}) {
        if (!schedules.empty() && context.deadline.reached()) {
            break;
        }
        if (Outcome outcome = rule.solve(analysis, untraced); outcome.schedule) {
            schedules.push_back(std::move(*outcome.schedule));
        }
    }
    return schedules;
}

Outcome solveExactly(const Analysis& analysis, const Context& context) {
    return search(analysis, context, ruleSchedules(analysis, context), std::nullopt);
}

Outcome solveLocally(const Analysis& analysis, const Context& context) {
    return searchLocally(analysis, context, ruleSchedules(analysis, context));
}

} // namespace

std::vector<Method> searchMethods() {
    return {
        {.id = "search",
         .title = "Exact search",
         .notation = "any",
         .conditions = "Any instance. If time runs out before the proof, it gives the best "
                       "schedule so far and a lower bound.",
         .guarantee = Guarantee::Exact,
         .complexity = "exponential",
         .citation = "Held and Karp (1962); Land and Doig (1960)",
         .applies = always,
         .effort = unbounded,
         .solve = solveExactly},
        {.id = "local-search",
         .title = "Local search",
         .notation = "any",
         .conditions = "Any instance. It improves the rules' schedules until time runs out or the "
                       "value meets a lower bound.",
         .guarantee = Guarantee::Heuristic,
         .complexity = "until the time limit",
         .citation = "Lourenço, Martin and Stützle (2003)",
         .applies = always,
         .effort = unbounded,
         .solve = solveLocally},
    };
}

} // namespace tempora
