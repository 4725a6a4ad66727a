#pragma once

#include "core/model/formula.h"
#include "core/model/job_values.h"
#include "core/model/kinds.h"

#include <cstdint>
#include <span>
#include <vector>

/// An effect on one machine, its values resolved. A part that changes nothing (a power of 0,
/// a rate of 0, a table of ones) is absent, however the file spelt it.
namespace tempora {

struct Position {
    PositionForm form = PositionForm::None;
    /// The power or the base.
    JobValues parameter;
    /// One table for all jobs, or one for each.
    std::vector<std::span<const double>> tables;
    Formula formula;
    /// Factors worked out ahead for the positions 1 … `cachedPositions`, job after job if they
    /// depend on the job. Only `at` reads them.
    std::vector<double> cache;
    int cachedPositions = 0;

    explicit operator bool() const { return form != PositionForm::None; }
    /// The factor at position r, from 1; NaN where it is undefined.
    [[nodiscard]] double at(JobId job, int r, const History& history = {}) const;
    [[nodiscard]] bool dependsOnJob() const;
    [[nodiscard]] int historyDepth() const { return formula.historyDepth(); }
    bool operator==(const Position& other) const;
};

struct Curve {
    /// `Added` is rate·x^power and `Scaling` is (1 + rate·x)^power.
    enum class Form : std::uint8_t { None, Added, Scaling, Formula };

    Form form = Form::None;
    JobValues rate;
    JobValues power = JobValues(1.0);
    Formula formula;

    explicit operator bool() const { return form != Form::None; }
    /// Only for a part that is present. NaN where it is undefined.
    [[nodiscard]] double at(JobId job, double x, const History& history = {}) const;
    [[nodiscard]] bool dependsOnJob() const;
    [[nodiscard]] int historyDepth() const { return formula.historyDepth(); }
    bool operator==(const Curve&) const = default;
};

struct Effect {
    Position position;
    Curve added;
    Curve scaled;
    Curve cumulative;
    /// What each job adds to Q: p as written, not divided by the speed, unless `of` says otherwise.
    JobValues cumulativeOf;
    /// Without trailing zeros.
    std::vector<JobValues> carry;
    JobValues factor = JobValues(1.0);

    [[nodiscard]] bool isNone() const;
    /// Whether an actual time can depend on when the job starts.
    [[nodiscard]] bool dependsOnStart() const;
    [[nodiscard]] int historyDepth() const;
    bool operator==(const Effect&) const = default;
};

} // namespace tempora
