#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace tempora {

int threadCount(int requested) {
    static const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    return requested > 0 ? requested : cores;
}

void runInParallel(int threads, const std::function<void(int)>& work) {
    std::vector<std::exception_ptr> errors(std::max(threads, 1));
    const auto guarded = [&](int thread) {
        try {
            work(thread);
        } catch (...) {
            errors[thread] = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> others;
        for (int thread = 1; thread < threads; ++thread) {
            others.emplace_back(guarded, thread);
        }
        guarded(0);
    }
    for (const std::exception_ptr& error : errors) {
        if (error) {
            std::rethrow_exception(error);
        }
    }
}

void parallelFor(std::int64_t count, int threads,
                 const std::function<void(std::int64_t, int)>& work) {
    std::atomic<std::int64_t> next = 0;
    runInParallel(static_cast<int>(std::min<std::int64_t>(threads, count)), [&](int thread) {
        for (std::int64_t item = next++; item < count; item = next++) {
            work(item, thread);
        }
    });
}

} // namespace tempora
