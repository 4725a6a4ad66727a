#pragma once

#include "core/base/deadline.h"
#include "core/base/random.h"
#include "core/study/generator.h"

#include <functional>

namespace tempora::study {

/// Changes the jobs of generated instances, but not the model: times, weights and dates may take
/// any size, while a column of the effect or the objective keeps to the model's range.
class JobEditor {
public:
    explicit JobEditor(const InstanceSpec& model);

    /// Drops jobs and arcs and rounds numbers, for as long as the instance `stillHolds` and
    /// there is time.
    void shrink(InstanceSpec& spec, const Deadline& deadline,
                const std::function<bool(const InstanceSpec&)>& stillHolds) const;

    /// One small random change.
    [[nodiscard]] InstanceSpec mutated(InstanceSpec spec, Random& random) const;

private:
    using Change = std::function<double(double)>;

    [[nodiscard]] ColumnRange limitsOf(const std::string& column) const;
    /// Changes one number of a cell, or all with a negative `entry`, within the column's limits.
    void change(InstanceSpec& spec, const std::string& column, int row, int entry,
                const Change& to) const;
    bool roundColumn(InstanceSpec& spec, const std::string& column, const Deadline& deadline,
                     const std::function<bool(const InstanceSpec&)>& stillHolds) const;

    std::vector<ColumnRange> ranges_;
};

} // namespace tempora::study
