#pragma once

#include "core/model/ids.h"

#include <span>

namespace tempora {

/// A number for each job: a view of storage that the Instance owns, or one constant.
/// A column whose entries are all equal is a constant.
class JobValues {
public:
    JobValues() = default;
    explicit JobValues(double constant) : least_(constant), most_(constant) {}
    explicit JobValues(std::span<const double> values);

    double operator[](JobId job) const { return values_.empty() ? least_ : values_[job]; }
    [[nodiscard]] bool isConstant() const { return values_.empty(); }
    /// Whether every job has this value.
    [[nodiscard]] bool is(double value) const { return isConstant() && least_ == value; }
    [[nodiscard]] double least() const { return least_; }
    [[nodiscard]] double most() const { return most_; }
    /// A job whose value is not that of most of the first three, to name in a message; else kNone.
    [[nodiscard]] JobId oddOneOut() const;

    bool operator==(const JobValues& other) const;

private:
    std::span<const double> values_;
    double least_ = 0;
    double most_ = 0;
};

} // namespace tempora
