#pragma once

#include "core/analysis/analysis.h"

#include <span>
#include <vector>

/// A layout says which activities run on which machine, in what order. With the number of jobs in
/// each of its groups it is a structure.
namespace tempora::groups {

struct Group {
    MachineId machine = 0;
    /// The activity before it; kNone for a machine's first group.
    ActivityId opener = kNone;
};

/// All groups, machine after machine.
using Layout = std::vector<Group>;

/// The layouts that the instance permits, those with fewer activities first.
struct Layouts {
    explicit Layouts(const Analysis& analysis);

    std::vector<Layout> all;
    /// False if there are too many to list.
    bool complete = true;
    /// The machines are alike and there is no activity, so only falling sizes need be tried.
    bool interchangeable = false;
};

/// A range of sizes for each group of a layout.
struct Box {
    std::vector<int> least;
    std::vector<int> most;

    /// Narrows the ranges to what a total of `jobs` allows; false if nothing is left.
    bool tighten(int jobs, bool falling);
    [[nodiscard]] int widest() const;
    /// At least the number of structures in the box, which must be tight.
    [[nodiscard]] double count(int jobs) const;
};

/// The sizes that the groups may have. If `pooled`, the first group stands for the first groups of
/// all machines together, and the others among them have size 0.
Box boxOf(const Instance& instance, const Layout& layout, bool pooled);

/// Whether the sizes keep the rules that a box cannot express: capacity and `before_last_job`.
bool keepsRules(const Instance& instance, const Layout& layout, std::span<const int> sizes);

/// About how many structures there are; infinite if not even the layouts could be listed.
double countStructures(const Analysis& analysis, bool pooled);

} // namespace tempora::groups
