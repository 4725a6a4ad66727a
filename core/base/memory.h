#pragma once

#include <cstddef>

namespace tempora {

/// For a program's `operator new`: memory that `std::free` releases. Throws `std::bad_alloc`.
/// With a million jobs, touching fresh pages costs more than solving, so where the system allows
/// it a large block gets large pages, and freed blocks are kept for the next.
void* allocateBlock(std::size_t bytes);

} // namespace tempora
