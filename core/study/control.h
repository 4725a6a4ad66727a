#pragma once

#include "core/methods/options.h"

namespace tempora {

/// The time limit of each solve in a study, unless the options set one.
inline constexpr double kStudyTimeLimit = 1;

/// How a study runs. Its results do not depend on the number of threads, as long as no solve runs
/// out of time.
struct StudyControl {
    /// For each single solve. `stop` ends the whole study, which keeps its finished part, and
    /// `threads` are shared out among the solves.
    Options options;
    /// Called from the study's threads, one call at a time.
    std::function<void(std::int64_t done, std::int64_t total)> onProgress;

    [[nodiscard]] bool stopped() const { return options.stop != nullptr && options.stop->load(); }
    void report(std::int64_t done, std::int64_t total) const {
        if (onProgress) {
            onProgress(done, total);
        }
    }
};

namespace study {

/// Runs task(0, options) … task(count − 1, options) on all threads, with the options for one solve,
/// and reports progress. None begins after a stop.
void runTasks(std::int64_t count, const StudyControl& control,
              const std::function<void(std::int64_t task, const Options&)>& task);

/// The seed of one of a study's instances; short enough to be typed.
std::uint64_t seedFor(std::uint64_t seed, std::uint64_t first, std::uint64_t second = 0);

} // namespace study
} // namespace tempora
