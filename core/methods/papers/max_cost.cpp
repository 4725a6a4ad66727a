#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/papers/certificate.h"
#include "core/methods/papers/families.h"
#include "core/methods/papers/lawler.h"
#include "core/methods/papers/scenario_optima.h"
#include "core/methods/tracing.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

/// The maximum cost on one machine with precedence, with known or uncertain offsets.
namespace tempora::papers {
namespace {

constexpr std::string_view kSharedCost = "a cost formula that names no job column";

Verdict knownCostsApply(const Analysis& analysis) {
    return lawlerVerdict(analysis).need(!isRegret(analysis.instance()),
                                        "a criterion other than regret");
}

Verdict regretApplies(const Analysis& analysis) {
    return lawlerVerdict(analysis).need(isRegret(analysis.instance()), "regret as the criterion");
}

Verdict sharedCostApplies(const Analysis& analysis) {
    return knownCostsApply(analysis).need(hasSharedCost(analysis.instance()), kSharedCost);
}

Verdict sharedRegretApplies(const Analysis& analysis) {
    return regretApplies(analysis).need(hasSharedCost(analysis.instance()), kSharedCost);
}

/// For regret too: the scenarios' optima are known by the time a method runs.
Effort anyCostEffort(const Analysis& analysis, const Options& options) {
    const double n = analysis.instance().jobCount();
    const double nodes = std::ssize(analysis.instance().objective().maxCost.cost.nodes());
    Effort effort = sortingEffort(analysis, options);
    effort.seconds =
        2 * effort.seconds + (hasSharedCost(analysis.instance()) ? 0 : 2e-9 * nodes * n * n);
    return effort;
}

/// The jobs that could go last among those left.
std::vector<JobId> candidatesAmong(const Instance& instance, std::span<const JobId> left) {
    std::vector<JobId> candidates;
    std::ranges::copy_if(left, std::back_inserter(candidates), [&](JobId job) {
        const auto successors = instance.precedence().successors(job);
        return std::ranges::find_first_of(successors, left) == successors.end();
    });
    std::ranges::sort(candidates);
    return candidates;
}

void traceScenarios(const Instance& instance, const JobCosts& costs, Trace& trace) {
    const JobValues& high = instance.objective().maxCost.high;
    const std::vector<JobColumn> columns{
        {"high", [&](JobId job) { return high[job]; }},
        {"optimum V", [&](JobId job) { return high[job] - costs.offsets[job]; }},
        {"high − V", [&](JobId job) { return costs.offsets[job]; }}};
    trace.push_back({"Regret peaks where one job's offset is high and all others are low. So find "
                     "the optimum V of each such scenario, and give that job the offset high − V. "
                     "Its cost is then the regret on its account.",
                     {},
                     jobTable(instance, instance.jobIds(), columns)});
}

void traceOrder(const Instance& instance, const JobCosts& costs, std::span<const JobId> order,
                Trace& trace) {
    if (isRegret(instance)) {
        traceScenarios(instance, costs, trace);
    }
    trace.push_back({"Fill the order from the back. The work that is left always ends at the same "
                     "time, so put last the job that is cheapest then, of those with no successor "
                     "left.",
                     {},
                     {}});
    if (instance.jobCount() > kMostJobsTraced) {
        return;
    }
    const std::vector<Time> ends = completionsInOrder(instance, order);
    // A cost that its offset cancels must not show the rounding.
    const auto costAt = [&](JobId job, Time end) {
        const double cost = costs(job, end);
        return std::abs(cost) < kTolerance * std::abs(costs.offsets[job]) ? 0 : cost;
    };
    for (int last = instance.jobCount() - 1; last >= 0; --last) {
        CandidatesPicture picture;
        for (const JobId job : candidatesAmong(instance, order.first(last + 1))) {
            if (job == order[last]) {
                picture.marked = static_cast<int>(picture.candidates.size());
            }
            picture.candidates.push_back({instance.jobName(job), costAt(job, ends[last])});
        }
        const std::span<const JobId> placed = order.subspan(last);
        trace.push_back(
            {fmt::format("Position {} ends at {}. {} goes there, at a cost of {}: {}.", last + 1,
                         formatNumber(ends[last]), instance.jobName(order[last]),
                         formatNumber(costAt(order[last], ends[last])),
                         picture.candidates.size() == 1 ? "no other job may"
                                                        : "no job that may go there costs less"),
             Schedule::inOrder(placed), std::move(picture)});
    }
}

std::string ruleFor(const Instance& instance) {
    const MaxCost& cost = instance.objective().maxCost;
    if (instance.objective().kind == ObjectiveKind::MaxLateness) {
        return "From the back, the job with the latest due date goes last, of those whose "
               "successors are placed.";
    }
    const std::string scenario =
        cost.criterion == Criterion::Worst  ? "In the worst case every offset is high. "
        : cost.criterion == Criterion::Best ? "In the best case every offset is low. "
        : cost.criterion ? "Regret peaks where one job's offset is high and all others are low, so "
                           "each job's offset becomes its high one less that scenario's optimum. "
                         : "";
    return scenario + "No cost falls with time, so from the back, the job that is cheapest at the "
                      "end goes last, of those whose successors are placed.";
}

std::string regretVerdict(const Instance& instance, const JobCosts& costs,
                          const OrderCertificate& proof) {
    const double high = instance.objective().maxCost.high[proof.critical];
    const double optimum = high - costs.offsets[proof.critical];
    if (isWithoutRegret(proof.value, optimum, high)) {
        return "This order has no regret: it is optimal in every scenario.";
    }
    return fmt::format("No order is optimal in every scenario. This one regrets most when only {} "
                       "is high: it then costs {}, where {} is possible.",
                       instance.jobName(proof.critical), formatNumber(optimum + proof.value),
                       formatNumber(optimum));
}

Outcome solveByLawler(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    if (!instance.objective().maxCost.offsetsKnown) {
        return Outcome::unknown("The optima against which regret is measured are not known.");
    }
    const JobCosts costs(instance);
    const std::optional<std::vector<JobId>> order = lawlerOrder(instance, costs, context.deadline);
    if (!order) {
        return Outcome::unknown("Time ran out before every job was placed.");
    }
    if (context.trace) {
        traceOrder(instance, costs, *order, *context.trace);
    }
    Schedule schedule = Schedule::inOrder(*order);
    std::string explanation = ruleFor(instance);
    if (const std::optional<double> bound =
            boundWhereRoundingDecides(instance, *order, context.deadline)) {
        Outcome outcome = Outcome::feasible(
            std::move(schedule), explanation + " A job ends on a jump of its cost, where rounding "
                                               "decides, so here the rule proves nothing.");
        outcome.bound = std::isfinite(*bound) ? bound : std::nullopt;
        return outcome;
    }
    const std::optional<OrderCertificate> proof = certify(analysis, schedule, context.deadline);
    if (proof && proof->optimal()) {
        explanation +=
            " " + (isRegret(instance) ? regretVerdict(instance, costs, *proof) : proof->sentence);
    }
    return Outcome::optimal(std::move(schedule), std::move(explanation));
}

} // namespace

std::vector<Method> maxCostMethods() {
    return {
        {.id = "lawler",
         .title = "Lawler's rule, with a job that proves it",
         .rows = {"cost.a", "cost.b"},
         .notation = "1 | prec | fmax",
         .conditions = "One machine with any precedence, and the largest of costs that never fall, "
                       "with no offsets or in the worst or best case. Any other order is either "
                       "proved optimal too or given an improving move.",
         .complexity = "O(n² + e)",
         .citation = "Lawler (1973); Brauner, Finke, Shafransky and Sledneu (2013), Theorem 1",
         .applies = knownCostsApply,
         .effort = anyCostEffort,
         .solve = solveByLawler},
        {.id = "lawler-shared-cost",
         .title = "Lawler's rule by offsets",
         .rows = {"cost.c"},
         .notation = "1 | prec | max φ(Cj) + λj",
         .conditions = "One machine with any precedence, and the maximum lateness, or one cost "
                       "curve that never falls with offsets in the worst or best case.",
         .complexity = "O(n log n + e)",
         .citation = "Brauner, Finke, Shafransky and Sledneu (2013), Theorem 2",
         .applies = sharedCostApplies,
         .solve = solveByLawler},
        {.id = "least-regret-shared-cost",
         .title = "Least regret for one cost curve",
         .rows = {"cost.d", "cost.e"},
         .notation = "1 | prec, λj ∈ [λj⁻, λj⁺] | max regret",
         .conditions = "One machine with any precedence, one cost curve that never falls, and "
                       "offsets in intervals. It also tells whether one order is optimal in every "
                       "scenario.",
         .complexity = "O(n·(n + e))",
         .citation = "Brauner, Finke, Shafransky and Sledneu (2013), Theorems 3 and 4",
         .applies = sharedRegretApplies,
         .solve = solveByLawler},
        {.id = "least-regret",
         .title = "Least regret for any costs",
         .rows = {"cost.f"},
         .notation = "1 | prec, fj(Cj) + λj | max regret",
         .conditions = "One machine with any precedence, costs that never fall and may differ by "
                       "job, and offsets in intervals.",
         .complexity = "O(n³)",
         .citation = "Brauner, Finke, Shafransky and Sledneu (2013), Algorithm 2",
         .applies = regretApplies,
         .effort = anyCostEffort,
         .solve = solveByLawler},
    };
}

} // namespace tempora::papers
