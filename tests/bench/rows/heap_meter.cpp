#include "tests/bench/rows/heap_meter.h"

#include "core/base/memory.h"

#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

namespace {

/// Stands before each block.
struct alignas(std::max_align_t) Header {
    std::size_t size;
};

/// Only blocks this large are counted at once; threads would queue for the counter otherwise.
constexpr long long kBatch = 1 << 16;
thread_local long long uncounted = 0;
std::atomic<long long> held = 0;
std::atomic<long long> peak = 0;

void count(long long bytes) {
    uncounted += bytes;
    if (uncounted > kBatch || uncounted < -kBatch) {
        const long long now = held += uncounted;
        uncounted = 0;
        if (now > peak) {
            peak = now;
        }
    }
}

} // namespace

void* operator new(std::size_t size) {
    auto* header = static_cast<Header*>(tempora::allocateBlock(sizeof(Header) + size));
    header->size = size;
    count(static_cast<long long>(size));
    return header + 1;
}

void operator delete(void* block) noexcept {
    if (block != nullptr) {
        Header* header = static_cast<Header*>(block) - 1;
        count(-static_cast<long long>(header->size));
        std::free(header);
    }
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
    operator delete(block);
}

namespace tempora::bench {

void resetHeapPeak() {
    peak = held.load();
}

double heapPeakBytes() {
    return static_cast<double>(peak);
}

} // namespace tempora::bench
