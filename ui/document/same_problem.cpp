#include "ui/document/same_problem.h"

#include "core/model/spec.h"

#include <tuple>

namespace tempora::ui {
namespace {

/// Edits share the columns that they leave alone, so their addresses tell.
bool sharesJobs(const JobTable& a, const JobTable& b) {
    bool shared = a.size() == b.size() && a.columnCount() == b.columnCount();
    for (int column = 0; shared && column < a.columnCount(); ++column) {
        shared = &a.column(column) == &b.column(column);
    }
    return shared;
}

} // namespace

bool isSameProblem(const InstanceSpec& a, const InstanceSpec& b) {
    const auto rest = [](const InstanceSpec& s) {
        return std::tie(s.machines, s.shop, s.start, s.effect, s.activities, s.activityOrder,
                        s.objective, s.precedence);
    };
    return sharesJobs(a.jobs, b.jobs) && rest(a) == rest(b);
}

} // namespace tempora::ui
