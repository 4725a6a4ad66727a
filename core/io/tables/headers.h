#pragma once

#include "core/model/spec.h"

#include <map>
#include <set>

namespace tempora::tables {

/// How firmly a header claims its target. Of two claims, the firmer wins.
/// A loose one only mentions the target, as "Due for delivery" does.
enum class Claim : std::uint8_t { None, Loose, Weak, Strong, Exact, Chosen, ChosenExact };

struct Meaning {
    /// As in TableColumn; a usable name for the column if it claims nothing.
    std::string target;
    Claim claim = Claim::None;
    /// The seconds in the unit of time that the header names; 0 if it names none.
    double unit = 0;
};

/// Knows the headers that people write, and the names in one model.
class Vocabulary {
public:
    explicit Vocabulary(const InstanceSpec& model = {});
    [[nodiscard]] Meaning meaningOf(std::string_view header) const;

private:
    std::set<std::string> columns_;
    /// The model's columns and machines as targets, by their usable names.
    std::map<std::string, std::string> targets_;
};

/// In lower case, with underscores, and without a unit: "Wear rate (%)" gives "wear_rate".
std::string usableName(std::string_view header);

/// The machine in a target such as "p:M2"; empty for any other target.
std::string_view machineOf(std::string_view target);
/// Whether the target is p, on one machine or on all.
bool isTime(std::string_view target);
/// Whether the target must hold numbers: p, weight, due, release or reject.
bool isStandardNumber(std::string_view target);

} // namespace tempora::tables
