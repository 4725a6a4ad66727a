#pragma once

#include "core/study/counterexample.h"
#include "core/study/exercises.h"
#include "core/study/experiment.h"
#include "core/study/sweep.h"

namespace tempora {

/// For programs: every field, at full precision.
enum class DataFormat : std::uint8_t { Json, Csv };

/// As JSON, {"points": […]}.
std::string writeSweep(const Sweep& sweep, DataFormat format);
/// As JSON, {"rows": […]}.
std::string writeExperiment(const Experiment& experiment, DataFormat format);
/// As JSON, {"exercises": […]}, each with its instance.
std::string writeExercises(std::span<const Exercise> exercises, DataFormat format);
/// For a search without a find: {"found": false, "reason": "theorem" or "search", "explanation"}.
std::string writeNoCounterexampleJson(const Counterexample& counterexample);

} // namespace tempora
