#include "core/methods/classical/classical_methods.h"

#include "core/methods/classical/rows.h"

namespace tempora {

std::vector<Method> classicalMethods() {
    using namespace classical;
    return {earliestDueDate(),
            mooreHodgson(),
            earliestRelease(),
            johnson(),
            graham(),
            shortestFirst(),
            smith(),
            lightestPlace(),
            seriesParallelSmith(),
            initialSets(),
            unrelatedAssignment()};
}

} // namespace tempora
