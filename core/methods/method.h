#pragma once

#include "core/analysis/analysis.h"
#include "core/base/deadline.h"
#include "core/methods/options.h"
#include "core/methods/trace.h"
#include "core/methods/verdict.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tempora {

/// What a method is given to run with. Copy it to pass a shorter deadline on.
struct Context {
    const Options& options;
    Deadline deadline;
    /// Null unless steps are wanted.
    Trace* trace = nullptr;

    /// Safe from any thread; news that improves nothing is dropped.
    void report(const Progress& progress) const {
        if (options.onProgress) {
            options.onProgress(progress);
        }
    }
};

enum class Status : std::uint8_t { Optimal, Approximate, Feasible, Infeasible, Unknown };

/// What a method found and what it proved. The solver times the schedule. If that shows it to be
/// infeasible (a negative time, say), the claim is dropped and only `bound` stands. If its value
/// meets `bound`, it becomes optimal.
struct Outcome {
    Status status = Status::Unknown;
    std::optional<Schedule> schedule;
    /// For `Approximate`: the proved worst case.
    double ratio = 0;
    /// A proved lower bound.
    std::optional<double> bound;
    /// A few plain sentences with this instance's numbers: the conditions that hold, and what the
    /// theorem then says. The solver adds the citation, the complexity and the value.
    std::string explanation;
    /// Whether the rule is optimal on the whole class of problems, and not just by luck here.
    bool sptAlwaysOptimal = false;
    bool lptAlwaysOptimal = false;

    static Outcome optimal(Schedule schedule, std::string explanation);
    static Outcome approximate(Schedule schedule, double ratio, std::optional<double> bound,
                               std::string explanation);
    static Outcome feasible(Schedule schedule, std::string explanation);
    /// Proved; the explanation names the job or window at fault.
    static Outcome infeasible(std::string explanation);
    /// No schedule and no proof, as when time ran out.
    static Outcome unknown(std::string explanation);
};

enum class Guarantee : std::uint8_t { Exact, PseudoPolynomial, Fptas, Ratio, Heuristic };

/// A rough forecast, good to a factor of three or so, by which the solver picks a method.
struct Effort {
    double seconds = 0;
    double bytes = 0;
};

/// A theorem: where it holds, and the schedule that it gives.
struct Method {
    /// Stable across releases: lower case, with hyphens.
    std::string_view id;
    std::string_view title;
    /// The catalogue rows that it covers, such as "7.b".
    std::vector<std::string_view> rows;
    std::string_view notation;
    /// One or two sentences for the manual.
    std::string_view conditions;
    Guarantee guarantee = Guarantee::Exact;
    std::string_view complexity;
    std::string_view citation;
    /// Must be quick, O(n log n) or so, and may presume at least one job.
    Verdict (*applies)(const Analysis&) = nullptr;
    /// Null stands for `sortingEffort`. Asked only where the method applies.
    Effort (*effort)(const Analysis&, const Options&) = nullptr;
    /// Called only where the method applies, but perhaps whatever the effort: it must keep to the
    /// deadline and the memory limit by itself.
    Outcome (*solve)(const Analysis&, const Context&) = nullptr;
};

/// The effort of a few sorts of the jobs.
Effort sortingEffort(const Analysis& analysis, const Options& options);

/// As in the JSON: "optimal", …; "exact", "pseudo-polynomial", "FPTAS", "ratio", "heuristic".
std::string_view nameOf(Status status);
std::string_view nameOf(Guarantee guarantee);

} // namespace tempora
