#pragma once

#include <cstddef>
#include <thread>

namespace tempora::exact {

/// Frees a table; a large one on a thread of its own, since that takes longer than a stop may.
template <class Table> void release(Table table, std::size_t bytes) {
    if (bytes > std::size_t{32} << 20U) {
        std::thread([doomed = std::move(table)] {}).detach();
    }
}

} // namespace tempora::exact
