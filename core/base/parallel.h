#pragma once

#include <cstdint>
#include <functional>

namespace tempora {

/// `requested` if it is positive, else the number of cores.
int threadCount(int requested = 0);

/// Runs work(0) … work(threads − 1) at once, the first on this thread, and waits for all.
/// An exception from any of them is rethrown here.
void runInParallel(int threads, const std::function<void(int thread)>& work);

/// Hands out 0 … count − 1 in rising order to whichever thread is free.
void parallelFor(std::int64_t count, int threads,
                 const std::function<void(std::int64_t item, int thread)>& work);

} // namespace tempora
