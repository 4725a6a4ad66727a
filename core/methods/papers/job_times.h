#pragma once

#include "core/analysis/analysis.h"
#include "core/engines/assignment.h"

#include <optional>
#include <vector>

/// Processing times in the forms that the papers' methods work with.
namespace tempora::papers {

/// Each job's time on the machine with its speed and `factor`, before any other effect.
std::vector<Time> normalTimes(const Instance& instance, MachineId machine = 0);

/// On the first machine, with a row for each position and a column for each job. A time that is
/// negative or undefined is infinite. Nothing if the deadline comes first.
std::optional<CostMatrix> timesByPosition(const Instance& instance, const Deadline& deadline);

/// The first machine's g(1) … g(n), where all jobs share them.
struct CommonFactors {
    explicit CommonFactors(const Analysis& analysis);

    std::vector<double> factors;
    /// Whether all are defined and at least 0.
    bool usable = true;
};

} // namespace tempora::papers
