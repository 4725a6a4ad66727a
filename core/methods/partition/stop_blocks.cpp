#include "core/base/text.h"
#include "core/methods/partition/stop_makespan.h"
#include "core/methods/partition/stop_rules.h"
#include "core/methods/partition/subjects.h"
#include "core/methods/tracing.h"

#include <cmath>
#include <fmt/core.h>

/// ΣwC around a stop of constant length: two blocks of jobs, each in Smith's order.
namespace tempora::partition {
namespace {

constexpr double kMostCuts = 1 << 16;
/// So few exact cuts are worth trying even where a coarser grid would do.
constexpr double kFewCuts = 16;

/// The loads after which the stop is tried, greatest first. A job that still fits before the stop
/// may as well run there, so only loads within the longest time of the room matter.
class CutPlan {
public:
    CutPlan(const Analysis& analysis, double epsilon)
        : times_(analysis.fact<Times>()), stop_(analysis.fact<Stop>()), epsilon_(epsilon) {
        lowest_ = std::max(0.0, stop_.room - times_.longest);
        if (stop_.kind != Stop::Kind::ResumableBreak) {
            lowest_ = std::max(lowest_, stop_.earliest);
        }
        if (stop_.kind == Stop::Kind::Break || lowest_ >= stop_.mostLoad) {
            lowest_ = stop_.mostLoad;
            return;
        }
        const Time span = stop_.mostLoad - lowest_;
        const double byUnit = times_.unit ? span / *times_.unit + 2 : kInfinity;
        const double bySums = std::exp2(static_cast<double>(times_.of.size()));
        count_ = std::min(byUnit, bySums);
        step_ = byUnit <= bySums ? times_.unit.value_or(0) : 0;
        // Every delayed job ends after the latest end of the stop, so an end that is later by this
        // share of it costs at most that share of the optimum.
        const double share = std::sqrt(1 + epsilon) - 1;
        const Time grid = share * (stop_.room + stop_.duration.constant);
        if (epsilon > 0 && count_ > std::max(kFewCuts, span / grid + 2)) {
            count_ = span / grid + 2;
            step_ = grid;
            epsilon_ = share;
            overstatement_ = 1 + share;
        }
    }

    [[nodiscard]] double count() const { return count_; }
    /// The accuracy that is left for each cut.
    [[nodiscard]] double epsilon() const { return epsilon_; }
    /// The best of these cuts costs at most this many times the optimum.
    [[nodiscard]] double overstatement() const { return overstatement_; }

    /// None if they are too many.
    [[nodiscard]] std::vector<Time> cuts() const {
        if (count_ > kMostCuts) {
            return {};
        }
        std::vector<Time> loads;
        if (step_ > 0) {
            for (int i = 0; stop_.mostLoad - i * step_ > lowest_; ++i) {
                loads.push_back(stop_.mostLoad - i * step_);
            }
        } else if (count_ > 1) {
            loads = {0};
            for (const Time time : times_.of) {
                for (std::size_t i = loads.size(); i-- > 0;) {
                    loads.push_back(loads[i] + time);
                }
            }
            std::erase_if(loads, [&](Time load) { return load <= lowest_ || load > stop_.room; });
            std::ranges::sort(loads, std::greater());
        }
        loads.push_back(lowest_);
        loads.erase(std::unique(loads.begin(), loads.end()), loads.end());
        return loads;
    }

private:
    const Times& times_;
    const Stop& stop_;
    double epsilon_;
    double overstatement_ = 1;
    double count_ = 1;
    Time lowest_ = 0;
    /// 0 where the cuts are the sums of times.
    Time step_ = 0;
};

/// The first block holds at most `cut`, and the second begins when a stop after that load ends.
SplitProblem blocksAt(const Analysis& analysis, Time cut) {
    const auto& times = analysis.fact<Times>();
    const auto& stop = analysis.fact<Stop>();
    const auto& prefix = analysis.fact<SmithPrefix>();
    const Time resumption = stop.origin + cut + stop.delayAfter(cut);
    const Time capacity = cut >= stop.mostLoad ? stop.room : std::min(stop.room, withRounding(cut));
    SplitProblem problem{.unit = times.unit};
    problem.items.reserve(prefix.order.size());
    for (const JobId job : prefix.order) {
        const double weight = prefix.weights[job];
        const Time time = times.of[job];
        problem.items.push_back({time, weight * (stop.origin + time), weight,
                                 weight * (resumption + time), weight, capacity});
    }
    return problem;
}

Outcome twoBlocks(const Analysis& analysis, const Context& context, double epsilon) {
    const Instance& instance = analysis.instance();
    const auto& prefix = analysis.fact<SmithPrefix>();
    if (std::optional<Outcome> outcome = withoutChoice(analysis, context, prefix.order)) {
        return std::move(*outcome);
    }
    const auto& stop = analysis.fact<Stop>();
    const CutPlan plan(analysis, epsilon);
    const std::vector<Time> cuts = plan.cuts();
    Split best{.taken = std::vector(prefix.order.size(), false),
               .cost = prefix.undisturbed + prefix.delayCosts[prefix.bestCount()],
               .bound = kInfinity,
               .finished = !cuts.empty()};
    std::fill_n(best.taken.begin(), prefix.bestCount(), true);
    Time bestCut = 0;
    for (int i = 0; i < prefix.bestCount(); ++i) {
        bestCut += analysis.fact<Times>().of[prefix.order[i]];
    }
    for (std::size_t i = 0; i < cuts.size() && best.finished && prefix.bound < best.cost; ++i) {
        Split split = solveSplit(blocksAt(analysis, cuts[i]), plan.epsilon(), allowanceOf(context),
                                 best.cost);
        best.bound = std::min(best.bound, split.bound / plan.overstatement());
        best.finished = split.finished && (i % 32 != 31 || !context.deadline.reached());
        if (split.cost < best.cost) {
            best.taken = std::move(split.taken);
            best.cost = split.cost;
            bestCut = cuts[i];
        }
    }
    best.bound = best.finished ? std::max(best.bound, prefix.bound) : prefix.bound;
    Finding finding{Sides(prefix.order, best.taken).inTurn(stop.isService()), best.bound,
                    provedRatio(best, epsilon)};
    if (context.trace != nullptr) {
        const std::string before = fmt::format("before the {}", stop.name());
        const std::string after = fmt::format("after the {}", stop.name());
        const bool fixed = stop.kind == Stop::Kind::Break;
        traceSplit(instance, context, blocksAt(analysis, fixed ? stop.mostLoad : bestCut), best,
                   plan.epsilon(), prefix.order, finding.schedule, {before, after});
    }
    return conclude(
        instance, std::move(finding),
        fmt::format(
            "{} On either side of the {} Smith's order, by weight per time, is best, so all "
            "that matters of the earlier jobs is the load before it. {}{} In the end {} "
            "before the {}.",
            stop.sentence, stop.name(), thinningSentence(epsilon, analysis.fact<Times>().unit),
            cuts.size() > 1
                ? fmt::format(" The stop is tried after {} different loads.", cuts.size())
                : "",
            counted(std::ranges::count(best.taken, true), "job is placed", "jobs are placed"),
            stop.name()));
}

template <Accuracy accuracy> Outcome solveBlocks(const Analysis& analysis, const Context& context) {
    const double epsilon = epsilonOf(accuracy, context.options);
    return analysis.isMakespan() ? fillBeforeStop(analysis, context, epsilon)
                                 : twoBlocks(analysis, context, epsilon);
}

template <Accuracy accuracy> Effort blocksEffort(const Analysis& analysis, const Options& options) {
    const double epsilon = epsilonOf(accuracy, options);
    if (analysis.isMakespan()) {
        return fillingEffort(analysis, options, epsilon);
    }
    const auto& stop = analysis.fact<Stop>();
    if (stop.allFit || stop.room < 0) {
        return sortingEffort(analysis, options);
    }
    const CutPlan plan(analysis, epsilon);
    Workload workload =
        splitWorkload(analysis.instance().jobCount(), analysis.fact<Times>().loadsUpTo(stop.room),
                      plan.epsilon(), true);
    workload.seconds *= plan.count() > kMostCuts ? kInfinity : plan.count();
    return effortOf(workload, analysis, options);
}

template <Accuracy accuracy> Verdict appliesToPause(const Analysis& analysis) {
    Verdict verdict = needStop(analysis, {.resumableBreak = true, .service = true},
                               analysis.completionWeights().has_value(), kWeightedCompletion);
    return accuracy == Accuracy::Exact ? needWholeTimes(verdict, analysis) : verdict;
}

} // namespace

std::vector<Method> stopBlockMethods() {
    return {
        {.id = "break-table",
         .title = "Table of loads before the break",
         .rows = {"13.c"},
         .notation = "1 | CMP(1), N-Res | Cmax, ΣwjCj",
         .conditions =
             "One plain machine with one break that cannot pause a job, or, for the "
             "makespan, one required activity of constant duration in a window. The times "
             "are whole in some unit.",
         .guarantee = Guarantee::PseudoPolynomial,
         .complexity = "O(n·s)",
         .citation = "Strusevich and Rustogi (2017), Lemma 13.1 and Algorithm NResDP",
         .applies =
             [](const Analysis& analysis) {
                 Verdict verdict = needStop(
                     analysis, {.fixedBreak = true, .service = !analysis.completionWeights()},
                     analysis.isMakespan() || analysis.completionWeights(),
                     "the makespan or a sum of completion times as objective");
                 return needWholeTimes(verdict, analysis);
             },
         .effort = blocksEffort<Accuracy::Exact>,
         .solve = solveBlocks<Accuracy::Exact>},
        {.id = "pause-table",
         .title = "Table of loads for each start of the stop",
         .rows = {"13.d"},
         .notation = "1 | CMP(1), Res | ΣwjCj",
         .conditions =
             "One plain machine with one break that pauses a job, or one required activity "
             "of constant duration in a window. The times are whole in some unit.",
         .guarantee = Guarantee::PseudoPolynomial,
         .complexity = "O(n·s·pmax)",
         .citation = "Strusevich and Rustogi (2017), Section 13.3.2 and Lemma 14.3",
         .applies = appliesToPause<Accuracy::Exact>,
         .effort = blocksEffort<Accuracy::Exact>,
         .solve = solveBlocks<Accuracy::Exact>},
        {.id = "break-fptas",
         .title = "Thinned loads before the break",
         .rows = {"13.f"},
         .notation = "1 | CMP(1), N-Res | ΣwjCj",
         .conditions = "One plain machine with one break that cannot pause a job.",
         .guarantee = Guarantee::Fptas,
         .complexity = "O(rounds·n²/ε)",
         .citation = "after Strusevich and Rustogi (2017), Theorem 13.12",
         .applies =
             [](const Analysis& analysis) {
                 return needStop(analysis, {.fixedBreak = true},
                                 analysis.completionWeights().has_value(), kWeightedCompletion);
             },
         .effort = blocksEffort<Accuracy::Approximate>,
         .solve = solveBlocks<Accuracy::Approximate>},
        {.id = "pause-fptas",
         .title = "Thinned loads for a few starts of the stop",
         .rows = {"13.g", "14.c"},
         .notation = "1 | CMP(1), Res | ΣwjCj and 1 | τ ≤ D, Δ | ΣwjCj",
         .conditions =
             "One plain machine with one break that pauses a job, or one required activity "
             "of constant duration in a window.",
         .guarantee = Guarantee::Fptas,
         .complexity = "O(rounds·n²/ε²)",
         .citation = "after Strusevich and Rustogi (2017), Theorems 13.13 and 14.3",
         .applies = appliesToPause<Accuracy::Approximate>,
         .effort = blocksEffort<Accuracy::Approximate>,
         .solve = solveBlocks<Accuracy::Approximate>},
    };
}

} // namespace tempora::partition
