#pragma once

#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "core/study/control.h"

namespace tempora {

inline constexpr int kMostExercises = 200;

struct ExerciseSettings {
    int count = 5;
    /// Unset, it is five or a few more: as many as it takes to beat both rules.
    std::optional<int> jobs;
    std::uint64_t seed = 1;
};

struct Exercise {
    /// "Exercise 3"; also the title of the instance.
    std::string title;
    /// The task in words. The jobs and the model are those of `solution.instance()`.
    std::string question;
    /// SPT, LPT and a proved optimum with its explanation and steps.
    Comparison solution;
    /// Whether the optimum is better than each rule.
    bool beatsSpt = false;
    bool beatsLpt = false;
};

/// Different exercises under this model, with numbers fit for working by hand. Where it can be
/// found, the optimum beats both rules. There are fewer than asked for after a stop, or if too few
/// instances have an optimum that can be proved. Throws InputError.
std::vector<Exercise> makeExercises(const InstanceSpec& model, const ExerciseSettings& settings,
                                    const StudyControl& control = {});

/// How many there are, and on how many the rules lose, in a sentence or two.
std::string describeExercises(std::span<const Exercise> exercises,
                              const ExerciseSettings& settings);

} // namespace tempora
