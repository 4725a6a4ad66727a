#include "core/methods/priorities.h"

#include "core/analysis/decomposition.h"
#include "core/base/text.h"
#include "core/engines/sorting.h"

#include <algorithm>
#include <fmt/core.h>

namespace tempora {
namespace {

constexpr std::size_t kJobsNamed = 5;

std::string blockName(const Instance& instance, std::span<const JobId> jobs) {
    std::string name;
    for (const JobId job : jobs) {
        name += (name.empty() ? "" : ", ") + instance.jobName(job);
    }
    return jobs.size() == 1 ? name : "(" + name + ")";
}

/// The tree with each run of like nodes drawn as one, parents before children.
struct DrawnTree {
    TreePicture picture;
    std::vector<int> placeOf;
};

DrawnTree draw(const Instance& instance, const SeriesParallelTree& tree, const PriorityRule& rule) {
    DrawnTree drawn{{}, std::vector<int>(tree.nodeCount())};
    std::vector<TreePicture::Node>& nodes = drawn.picture.nodes;
    std::vector<std::pair<int, int>> pending{{tree.nodeCount() - 1, kNone}};
    while (!pending.empty()) {
        const auto [node, parent] = pending.back();
        pending.pop_back();
        drawn.placeOf[node] = static_cast<int>(nodes.size());
        if (node < tree.items) {
            nodes.push_back({fmt::format("{}: {}", instance.jobName(node),
                                         formatNumber(rule.blockOf(node).priority())),
                             parent});
            continue;
        }
        const SeriesParallelTree::Branch& branch = tree.branches[node - tree.items];
        const char* kind = branch.series ? "series" : "parallel";
        if (parent != kNone && nodes[parent].label == kind) {
            drawn.placeOf[node] = parent;
        } else {
            nodes.push_back({kind, parent});
        }
        pending.emplace_back(branch.second, drawn.placeOf[node]);
        pending.emplace_back(branch.first, drawn.placeOf[node]);
    }
    return drawn;
}

void traceJoins(Trace& trace, const Instance& instance, const SeriesParallelTree& tree,
                const PriorityRule& rule, const PriorityOrder& order) {
    const DrawnTree drawn = draw(instance, tree, rule);
    trace.push_back({"The precedence splits into parts in series and parts in parallel. They are "
                     "settled from the single jobs upwards; parts in parallel need no work.",
                     {},
                     drawn.picture});
    for (const BlockJoin& join : order.joins) {
        const std::span<const JobId> jobs(std::ranges::find(order.items, join.head),
                                          join.firstLength + join.secondLength);
        TreePicture picture = drawn.picture;
        picture.nodes[drawn.placeOf[join.node]].marked = true;
        for (const JobId job : jobs) {
            picture.nodes[drawn.placeOf[job]].marked = true;
        }
        trace.push_back(
            {fmt::format("{} (priority {}) comes before {} ({}) but does not outrank it, so they "
                         "become one block of priority {}.",
                         blockName(instance, jobs.first(join.firstLength)),
                         formatNumber(join.firstPriority),
                         blockName(instance, jobs.subspan(join.firstLength)),
                         formatNumber(join.secondPriority), formatNumber(join.priority)),
             Schedule::inOrder(jobs), std::move(picture)});
    }
}

} // namespace

std::string describeOrder(const Instance& instance, std::span<const JobId> order,
                          const std::function<double(JobId)>& key) {
    const std::size_t named = order.size() > kJobsNamed + 1 ? kJobsNamed : order.size();
    std::vector<std::string> items;
    for (const JobId job : order.first(named)) {
        items.push_back(fmt::format("{} ({})", instance.jobName(job), formatNumber(key(job))));
    }
    if (named < order.size()) {
        items.push_back(fmt::format("{} more", order.size() - named));
    }
    return listed(items);
}

Outcome sortedBy(const Analysis& analysis, const Context& context, Direction direction,
                 const std::vector<JobColumn>& columns, const std::string& why) {
    const Instance& instance = analysis.instance();
    const JobColumn& key = columns.back();
    const bool rising = direction == Direction::Rising;
    const std::vector<double> keys = tabulate(instance.jobCount(), key.value);
    const std::vector<JobId> order = rising ? risingOrder(keys) : fallingOrder(keys);
    Schedule schedule = Schedule::inOrder(order);
    const std::string rule = fmt::format("{} {}", rising ? "rising" : "falling", key.heading);
    if (context.trace != nullptr) {
        traceSort(*context.trace, instance, schedule, order, columns,
                  fmt::format("{} Sort the jobs by {}.", why, rule));
    }
    return Outcome::optimal(std::move(schedule),
                            fmt::format("{} By {}, the jobs run as {}.", why, rule,
                                        describeOrder(instance, order, key.value)));
}

Outcome inAnyOrder(const Analysis& analysis, const Context& context, const std::string& why) {
    Outcome outcome =
        Outcome::optimal(Schedule::inOrder(Decomposition::feasibleOrder(analysis)), why);
    if (context.trace != nullptr) {
        context.trace->push_back({why});
        context.trace->push_back(
            {"Each job is simply taken once its predecessors are placed.", *outcome.schedule});
    }
    outcome.sptAlwaysOptimal = true;
    outcome.lptAlwaysOptimal = true;
    return outcome;
}

Outcome byPriority(const Analysis& analysis, const Context& context, const PriorityRule& rule,
                   const std::string& why) {
    const Instance& instance = analysis.instance();
    const std::vector<JobColumn> columns{
        {rule.gain, [&](JobId job) { return rule.blockOf(job).gain; }},
        {rule.size, [&](JobId job) { return rule.blockOf(job).size; }},
        {rule.name, [&](JobId job) { return rule.blockOf(job).priority(); }}};
    if (!analysis.has(Feature::Precedence)) {
        return sortedBy(analysis, context, Direction::Falling, columns, why);
    }
    std::vector<Block> blocks(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        blocks[job] = rule.blockOf(job);
    }
    const SeriesParallelTree& tree = *analysis.fact<Decomposition>().tree;
    const PriorityOrder order = orderByPriority(tree, std::move(blocks), rule.magnified);
    Schedule schedule = Schedule::inOrder(order.items);
    if (order.overflowed) {
        return Outcome::feasible(std::move(schedule),
                                 "The priorities grew too large to compare, so this order keeps "
                                 "the precedence but is not proved best.");
    }
    const std::string result =
        fmt::format("That takes {} and leaves {}, to be run by falling priority.",
                    counted(std::ssize(order.joins), "join"),
                    counted(instance.jobCount() - std::ssize(order.joins), "block"));
    const std::string_view joining = "a block that must precede one of no lower priority is "
                                     "joined to it.";
    if (context.trace != nullptr) {
        context.trace->push_back({fmt::format("{} A job's priority is {}.", why, rule.name),
                                  {},
                                  jobTable(instance, instance.jobIds(), columns)});
        if (instance.jobCount() <= kMostJobsTraced) {
            traceJoins(*context.trace, instance, tree, rule, order);
        }
        context.trace->push_back({fmt::format("In short, {} {}", joining, result), schedule});
    }
    return Outcome::optimal(
        std::move(schedule),
        fmt::format("{} The same holds for blocks of jobs, and the precedence ({}) is "
                    "series-parallel, so {} {}",
                    why, counted(std::ssize(instance.precedence().arcs()), "arc"), joining,
                    result));
}

Verdict needSeriesParallel(const Analysis& analysis, Verdict verdict) {
    if (verdict.need(analysis.has(Feature::Precedence), "precedence between the jobs")) {
        verdict.need(analysis.fact<Decomposition>().tree.has_value(),
                     "a series-parallel precedence: no four jobs related by just a → c, b → c "
                     "and b → d");
    }
    return verdict;
}

Effort seriesParallelEffort(const Analysis& analysis, const Options& options) {
    const Effort sorting = sortingEffort(analysis, options);
    return {3 * sorting.seconds, sorting.bytes + 300.0 * analysis.instance().jobCount()};
}

} // namespace tempora
