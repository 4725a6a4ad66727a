#include "core/base/memory.h"

#include <cstdint>
#include <cstdlib>
#include <new>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace tempora {
namespace {

constexpr std::size_t kLargeBlock = std::size_t{4} << 20U;

/// Only advice: where it is declined, the block serves as it is.
void preferLargePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    [[maybe_unused]] static const bool tuned =
        mallopt(M_MMAP_THRESHOLD, 32 << 20) == 1 && mallopt(M_TRIM_THRESHOLD, 256 << 20) == 1;
    // A multiple of every size of ordinary page.
    constexpr std::size_t kAlignment = std::size_t{64} << 10U;
    const std::size_t skipped = kAlignment - reinterpret_cast<std::uintptr_t>(block) % kAlignment;
    madvise(static_cast<char*>(block) + skipped, (bytes - skipped) / kAlignment * kAlignment,
            MADV_HUGEPAGE);
#endif
}

} // namespace

void* allocateBlock(std::size_t bytes) {
    void* block = std::malloc(bytes > 0 ? bytes : 1);
    if (block == nullptr) {
        throw std::bad_alloc();
    }
    if (bytes >= kLargeBlock) {
        preferLargePages(block, bytes);
    }
    return block;
}

} // namespace tempora
