#pragma once

#include <cstddef>
#include <cstdlib>
#include <new>
#include <vector>

namespace tempora {

/// Takes zeroed memory from the system, which clears a page only when it is first used.
template <class Number> struct ZeroPages {
    using value_type = Number;

    ZeroPages() = default;
    template <class Other> explicit ZeroPages(const ZeroPages<Other>& /*other*/) {}

    static Number* allocate(std::size_t count) {
        void* memory = std::calloc(count, sizeof(Number));
        return memory != nullptr ? static_cast<Number*>(memory) : throw std::bad_alloc();
    }
    static void deallocate(Number* memory, std::size_t /*count*/) { std::free(memory); }
    static void construct(Number* /*place*/) {}
    static void construct(Number* place, Number value) { *place = value; }

    bool operator==(const ZeroPages&) const = default;
};

/// Constructed with a size, it holds zeros and has cost no time yet, however large it is. So a loop
/// that fills it can heed a deadline from the start. `resize` leaves old values in place.
template <class Number> using LazyZeros = std::vector<Number, ZeroPages<Number>>;

} // namespace tempora
