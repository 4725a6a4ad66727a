#pragma once

#include "core/io/tables/delimited.h"
#include "core/io/tables/headers.h"
#include "core/model/ids.h"

/// Where a table lies in its text: the separator, the header and the orientation.
namespace tempora::tables {

struct Header {
    int row = kNone;
    /// Whether it names the processing times.
    bool hasTime = false;
    /// How firmly it does, and whether only machine by machine.
    Claim timeClaim = Claim::None;
    bool byMachine = true;
    /// The different targets that its cells claim, and its cells that are not empty.
    int known = 0;
    int filled = 0;
};

/// Passes over titles and other rows above the header.
Header findHeader(const Grid& grid, const Vocabulary& vocabulary);

/// Whether the header runs down the side, as textbooks print it.
bool hasJobsInColumns(const Grid& grid, const Vocabulary& vocabulary);

/// `columns` is how many columns the user has named, or 0.
char findSeparator(std::string_view text, const Vocabulary& vocabulary, std::size_t columns);

/// `splitText`, but between spaces a label or a heading of several words is one cell.
Grid cutIntoCells(std::string_view text, char separator, const Vocabulary& vocabulary,
                  Splitting splitting = Splitting::Table);

struct RowShape {
    int filled = 0;
    int quantities = 0;
};
RowShape shapeOf(const Grid& grid, int row);

} // namespace tempora::tables
