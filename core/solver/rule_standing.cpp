#include "core/solver/rule_standing.h"

#include "core/base/proof.h"
#include "core/methods/rules/list_rules.h"
#include "core/timing/evaluator.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora {
namespace {

enum class Standing : std::uint8_t { Always, Here, Worse, Untried };

/// Running the rules must not noticeably delay a result.
bool rulesAreCheap(const Instance& instance) {
    const bool placesActivities =
        std::ranges::any_of(instance.activities(),
                            [](const Activity& activity) { return activity.use == Use::Required; });
    return 1LL * instance.jobCount() * instance.machineCount() <= (placesActivities ? 100 : 20'000);
}

std::string sentence(std::string_view rules, bool both, Standing standing) {
    switch (standing) {
    case Standing::Always:
        return fmt::format(" {} {} optimal for every problem of this class.", rules,
                           both ? "are" : "is");
    case Standing::Here:
        return fmt::format(" {} {} to be optimal for these numbers; the argument above does not "
                           "promise that for others.",
                           rules, both ? "happen" : "happens");
    case Standing::Worse:
        return both ? " Neither SPT nor LPT is optimal here."
                    : fmt::format(" {} is not optimal here.", rules);
    case Standing::Untried:
        break;
    }
    return {};
}

} // namespace

std::string ruleStanding(const Analysis& analysis, const Context& context, const Result& best) {
    const Instance& instance = analysis.instance();
    if (best.status != Status::Optimal || instance.jobCount() < 2) {
        return {};
    }
    const auto standing = [&](const Method& rule, bool always) {
        if (always || !rulesAreCheap(instance) || context.deadline.reached()) {
            return always ? Standing::Always : Standing::Untried;
        }
        const Outcome outcome = rule.solve(analysis, {context.options, context.deadline});
        const double value = Evaluator(instance).value(*outcome.schedule);
        return value < kInfinity && meets(value, best.value()) ? Standing::Here : Standing::Worse;
    };
    const Standing spt = standing(sptRule(), best.sptAlwaysOptimal);
    const Standing lpt = standing(lptRule(), best.lptAlwaysOptimal);
    return spt == lpt ? sentence("SPT and LPT", true, spt)
                      : sentence("SPT", false, spt) + sentence("LPT", false, lpt);
}

} // namespace tempora
