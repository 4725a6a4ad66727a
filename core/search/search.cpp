#include "core/search/search.h"

#include "core/base/parallel.h"
#include "core/search/bounds/infeasibility.h"
#include "core/search/bounds/lower_bound.h"
#include "core/search/local/local_search.h"
#include "core/search/search_report.h"

namespace tempora {
namespace {

/// About a tenth of a second, which proves most classroom instances.
constexpr std::int64_t kOpeningWork = 1'000'000;
/// The longest that a promising proof waits for local search to find it a good cutoff.
constexpr double kWarmUpSeconds = 0.15;
/// Above this many operations, the memory of a second local search is not worth its gain.
constexpr double kMostOperationsCopied = 200'000;

/// Shares the time and the cores among local search, bounds and exact search.
class Search {
public:
    Search(const Analysis& analysis, const Context& context, const std::vector<Schedule>& starts)
        : analysis_(analysis), context_(context), incumbent_(analysis.instance(), context),
          deadline_(context.deadline.until(incumbent_.proved())),
          report_(incumbent_, context.trace), local_(threadCount(context.options.threads)) {
        for (const Schedule& start : starts) {
            incumbent_.offer(start);
        }
        report_.note("The best of the rules");
    }

    Outcome run(std::optional<double> knownBound, bool exactly) {
        if (incumbent_.value() == kInfinity) {
            if (std::optional<std::string> proof = bounds::evidentInfeasibility(analysis_)) {
                return Outcome::infeasible(std::move(*proof));
            }
        }
        incumbent_.raiseBound(knownBound.value_or(-kInfinity));
        if (!deadline_.reached()) {
            incumbent_.raiseBound(bounds::lowerBound(analysis_, share(0.3)));
        }
        report_.note("A relaxation");
        if (!exactly || incumbent_.proved()) {
            improve(deadline_);
            return report_.outcome(nullptr);
        }
        exact::Prover prover(analysis_, incumbent_);
        if (prover.isUseful()) {
            prove(prover);
        }
        if (!prover.sawAll()) {
            improve(deadline_);
        }
        return report_.outcome(&prover);
    }

private:
    [[nodiscard]] int threads() const { return static_cast<int>(local_.size()); }
    [[nodiscard]] Deadline share(double ofTimeLeft) const {
        return deadline_.within(ofTimeLeft * deadline_.secondsLeft());
    }
    [[nodiscard]] exact::Budget budget(Deadline deadline, int threads) const {
        return {.deadline = deadline, .threads = threads, .memory = context_.options.memoryLimit};
    }

    void runLocal(int thread, const Deadline& deadline) {
        if (deadline.reached()) {
            return;
        }
        if (!local_[thread]) {
            local_[thread] = makeLocalSearch(analysis_, incumbent_, context_.options.seed + thread);
        }
        local_[thread]->run(deadline);
    }

    void improve(const Deadline& deadline) {
        if (deadline.reached()) {
            return;
        }
        const Instance& instance = analysis_.instance();
        const double operations =
            1.0 * instance.jobCount() * (instance.isFlowShop() ? instance.machineCount() : 1);
        runInParallel(operations > kMostOperationsCopied ? 1 : threads(),
                      [&](int thread) { runLocal(thread, deadline); });
        report_.note("Local search");
    }

    // The opening has one thread and a fixed amount of work, so what it proves never varies.
    void prove(exact::Prover& prover) {
        exact::Budget opening = budget(share(0.5), 1);
        opening.work = prover.prospect() == exact::Prospect::Good ? kOpeningWork : kOpeningWork / 8;
        prover.run(opening);
        report_.note("Exact search");
        if (prover.sawAll() || deadline_.reached()) {
            return;
        }
        if (prover.prospect() == exact::Prospect::Good) {
            improve(share(0.15).within(kWarmUpSeconds));
            prover.run(budget(share(0.92), threads()));
            report_.note("Exact search");
        } else if (prover.prospect() == exact::Prospect::Fair) {
            proveAlongside(prover);
        }
    }

    void proveAlongside(exact::Prover& prover) {
        const Deadline warmUp = share(threads() == 1 ? 0.3 : 0.03);
        const Deadline proving = share(0.65);
        std::atomic<bool> sawAll = false;
        const Deadline searching = deadline_.until(sawAll);
        runInParallel(threads(), [&](int thread) {
            if (thread == 0) {
                runLocal(thread, warmUp);
                prover.run(budget(proving, 1));
                sawAll = prover.sawAll();
            }
            runLocal(thread, searching);
        });
        report_.note("Local search beside exact search");
    }

    const Analysis& analysis_;
    const Context& context_;
    Incumbent incumbent_;
    Deadline deadline_;
    SearchReport report_;
    /// One for each thread, made when it is first needed.
    std::vector<std::unique_ptr<LocalSearch>> local_;
};

} // namespace

Outcome search(const Analysis& analysis, const Context& context,
               const std::vector<Schedule>& starts, std::optional<double> knownBound) {
    return Search(analysis, context, starts).run(knownBound, true);
}

Outcome searchLocally(const Analysis& analysis, const Context& context,
                      const std::vector<Schedule>& starts) {
    return Search(analysis, context, starts).run(std::nullopt, false);
}

} // namespace tempora
