#pragma once

#include "core/model/spec.h"

#include <functional>

namespace tempora {

/// A number of an instance that a study can vary.
struct NumberSlot {
    /// As in the file, counting from 0: "effect.position.power", "jobs.2.p", "machines".
    std::string path;
    double value = 0;
    /// Values are rounded for it.
    bool whole = false;
    /// False for one that the file leaves at its default, such as the rate of an absent effect.
    bool written = true;
};

/// Those of the model, then those of the first `mostJobs` jobs.
std::vector<NumberSlot> numbersOf(const InstanceSpec& spec, int mostJobs = 50);

/// Both throw InputError if the path names no number. The new value is not checked until an
/// Instance is made of the spec.
NumberSlot findNumber(const InstanceSpec& spec, const std::string& path);
void setNumber(InstanceSpec& spec, const std::string& path, double value);

namespace study {

/// Calls `use` with each job column that the model names, and the path of the value or formula
/// that names it.
void forEachColumnUse(
    const InstanceSpec& spec,
    const std::function<void(const std::string& column, const std::string& path)>& use);

/// Calls `visit` with each number in a cell, and what it adds to the cell's path: "", ".M2", ".0".
void forEachNumber(Cell& cell,
                   const std::function<void(const std::string& suffix, double&)>& visit);

} // namespace study
} // namespace tempora
