#pragma once

#include <string>
#include <vector>

namespace tempora {

struct Experiment;
struct Sweep;

/// A study's results as people read them.
struct StudyTable {
    /// The first is the heading.
    std::vector<std::vector<std::string>> rows;
    /// An `l` or an `r` for each column.
    std::string alignment;
    std::string caption;

    /// A floating table that needs no package.
    [[nodiscard]] std::string latex() const;
};

StudyTable tableOf(const Sweep& sweep);
StudyTable tableOf(const Experiment& experiment);

} // namespace tempora
