#pragma once

#include "core/model/schedule.h"
#include "core/model/spec.h"

#include <optional>
#include <string_view>
#include <vector>

namespace tempora {

/// Finds jobs and activities by name. Default names ("J7", "A2") are parsed, not stored, so a
/// million unnamed jobs cost nothing.
class NameIndex {
public:
    /// The spec must outlive the index. Throws InputError if two share a name.
    explicit NameIndex(const InstanceSpec& spec);

    [[nodiscard]] std::optional<Step> find(std::string_view name) const;

private:
    [[nodiscard]] std::string_view ownName(Step step) const;
    [[nodiscard]] std::optional<Step> byDefaultName(std::string_view name) const;
    [[nodiscard]] std::size_t slotOf(std::string_view name) const;
    void add(Step step);

    const InstanceSpec& spec_;
    const Column* jobNames_;
    /// Open addressing; made when the first name is added.
    std::vector<std::optional<Step>> slots_;
    /// A few bits of each slot's hash, or 0 if it is free. They spare most comparisons of names.
    std::vector<std::uint8_t> tags_;
};

} // namespace tempora
