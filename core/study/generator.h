#pragma once

#include "core/model/spec.h"

#include <cstdint>

namespace tempora {

/// All keep within the range, and use only arithmetic that is the same on every platform.
enum class Distribution : std::uint8_t {
    Uniform,
    /// The mean of three uniform draws.
    Bell,
    /// Many small values and a few large ones: the cube of a uniform draw.
    Skewed,
};

struct ColumnRange {
    std::string column;
    double least = 1;
    double most = 100;
    /// Else values keep about four digits.
    bool whole = true;
    Distribution distribution = Distribution::Uniform;

    bool operator==(const ColumnRange&) const = default;
};

enum class PrecedenceShape : std::uint8_t { None, Chains, Tree, SeriesParallel, Any };

struct GeneratorSettings {
    int jobs = 10;
    std::uint64_t seed = 1;
    /// Each replaces a column's default range, or adds a column.
    std::vector<ColumnRange> ranges;
    /// Without a range of their own, due dates lie in L·(1 − tardinessFactor ± dueRange/2), where L
    /// is the work for each machine.
    double tardinessFactor = 0.4;
    double dueRange = 0.6;
    /// Gives the jobs due dates even if the model needs none.
    bool dueDates = false;
    /// Unset, it is like the model's.
    std::optional<PrecedenceShape> precedence;
    /// Whether a table by position that is too short for the jobs repeats its last entry.
    bool lengthensTables = true;
};

/// A range for each column that the model needs, "p" first: that of its own jobs, or a usual one if
/// it has none. Due and release dates are not listed, as they grow with the number of jobs.
std::vector<ColumnRange> defaultRanges(const InstanceSpec& model);

/// Whether random jobs for this model get this column.
bool needsColumn(const InstanceSpec& model, const std::string& column);

/// The model with random jobs in place of its own, which it need not have. Throws InputError.
InstanceSpec generate(const InstanceSpec& model, const GeneratorSettings& settings);

} // namespace tempora
