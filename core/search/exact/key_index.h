#pragma once

#include "core/model/ids.h"

#include <cstdint>
#include <vector>

namespace tempora::exact {

/// Adds a value to a hash.
constexpr std::uint64_t mixed(std::uint64_t hash, std::uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ (hash >> 32U)) * 0xBF58476D1CE4E5B9U;
    return hash ^ (hash >> 29U);
}

/// A table from well-mixed hashes to indices, by open addressing.
class KeyIndex {
public:
    struct Slot {
        std::uint64_t key = 0;
        int index = kNone;
    };

    /// The key's index; if that is kNone, the key is new and the caller must set it.
    int& operator[](std::uint64_t key) {
        if (2 * size_ >= slots_.size()) {
            grow();
        }
        Slot& slot = slots_[placeOf(key)];
        size_ += slot.index == kNone ? 1 : 0;
        slot.key = key;
        return slot.index;
    }
    [[nodiscard]] int find(std::uint64_t key) const {
        return slots_.empty() ? kNone : slots_[placeOf(key)].index;
    }
    /// Empty slots included.
    [[nodiscard]] const std::vector<Slot>& slots() const { return slots_; }

private:
    [[nodiscard]] std::size_t placeOf(std::uint64_t key) const {
        const std::size_t mask = slots_.size() - 1;
        std::size_t place = (key >> 20U) & mask;
        while (slots_[place].index != kNone && slots_[place].key != key) {
            place = (place + 1) & mask;
        }
        return place;
    }
    void grow() {
        std::vector<Slot> old(slots_.empty() ? 64 : 2 * slots_.size());
        old.swap(slots_);
        for (const Slot& slot : old) {
            if (slot.index != kNone) {
                slots_[placeOf(slot.key)] = slot;
            }
        }
    }

    std::vector<Slot> slots_;
    std::size_t size_ = 0;
};

} // namespace tempora::exact
