#pragma once

#include "core/study/control.h"
#include "core/study/generator.h"

namespace tempora {

/// In a list of methods, the solver's own choice.
inline constexpr std::string_view kBestMethod = "best";

/// Over all sizes.
inline constexpr int kMostRuns = 1'000'000;

struct ExperimentSettings {
    std::vector<int> sizes = {10, 20, 50};
    /// Instances of each size; every method gets the same ones.
    int runs = 20;
    /// Ids of methods, or kBestMethod.
    std::vector<std::string> methods = {"spt", "lpt", std::string(kBestMethod)};
    /// Its `jobs` is not used.
    GeneratorSettings generator;
};

/// One method at one size. A gap is (value − reference) / |reference|. The reference is the optimum
/// where that is proved, and else the best value that any method found.
struct ExperimentRow {
    int jobs = 0;
    std::string method;
    /// Finished runs, and those of them whose optimum is proved.
    int runs = 0;
    int proved = 0;
    /// Runs in which the method gave no schedule, and the reason for the first of them.
    int failed = 0;
    std::string failure;
    /// Rising, for a box plot. A run that failed, or missed a reference of 0, has none.
    std::vector<double> gaps;
    std::optional<double> meanGap;
    std::optional<double> maxGap;
    /// The share of the runs in which it reached a proved optimum.
    double optimalShare = 0;
    /// The mean for one instance.
    double seconds = 0;
    /// With `jobs`, gives the instance on which it did worst.
    std::uint64_t worstSeed = 0;

    [[nodiscard]] bool againstOptimum() const { return proved == runs; }
};

struct Experiment {
    ExperimentSettings settings;
    /// By size, then by method. After a stop, they cover the runs that were finished.
    std::vector<ExperimentRow> rows;
    bool complete = true;

    /// What the gaps are measured against, and which runs they leave out.
    [[nodiscard]] std::string caption() const;
};

/// Throws InputError for bad settings, and for a method that applies to none of the instances.
Experiment experiment(const InstanceSpec& model, const ExperimentSettings& settings,
                      const StudyControl& control = {});

InstanceSpec worstInstance(const InstanceSpec& model, const Experiment& experiment,
                           const ExperimentRow& row);

} // namespace tempora
