#include "core/study/control.h"

#include "core/base/parallel.h"
#include "core/base/random.h"

#include <algorithm>
#include <mutex>

namespace tempora::study {

void runTasks(std::int64_t count, const StudyControl& control,
              const std::function<void(std::int64_t task, const Options&)>& task) {
    const auto threads =
        static_cast<int>(std::clamp<std::int64_t>(count, 1, threadCount(control.options.threads)));
    Options options = control.options;
    options.timeLimit = options.timeLimit.value_or(kStudyTimeLimit);
    options.memoryLimit /= threads;
    options.threads = 1;
    options.onProgress = nullptr;
    std::mutex reporting;
    std::int64_t done = 0;
    parallelFor(count, threads, [&](std::int64_t item, int) {
        if (!control.stopped()) {
            task(item, options);
            const std::scoped_lock lock(reporting);
            control.report(++done, count);
        }
    });
}

std::uint64_t seedFor(std::uint64_t seed, std::uint64_t first, std::uint64_t second) {
    return Random(Random(Random(seed).next() + first).next() + second).next() >> 33U;
}

} // namespace tempora::study
