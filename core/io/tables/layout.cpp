#include "core/io/tables/layout.h"

#include "core/io/read_options.h"
#include "core/io/scanning.h"
#include "core/io/tables/quantities.h"
#include "core/io/tables/spaced_text.h"

#include <tuple>

namespace tempora::tables {
namespace {

/// Detection looks only at this corner of a table.
constexpr int kCornerRows = 100;
constexpr int kCornerColumns = 300;
constexpr std::size_t kLatexSample = 2000;

int cornerWidth(const Grid& grid, int row) {
    return std::min(grid.width(row), kCornerColumns);
}

std::vector<RowShape> cornerShapes(const Grid& grid) {
    std::vector<RowShape> shapes(std::min(grid.rowCount(), kCornerRows));
    for (int row = 0; row < std::ssize(shapes); ++row) {
        shapes[row] = shapeOf(grid, row);
    }
    return shapes;
}

/// How many cells most rows of data fill; of equally common counts, the largest.
int usualFill(const std::vector<RowShape>& shapes) {
    std::map<int, int> rows;
    std::pair<int, int> usual;
    for (const RowShape& shape : shapes) {
        if (shape.quantities > 0) {
            usual = std::max(usual, {++rows[shape.filled], shape.filled});
        }
    }
    return usual.second;
}

Header readAsHeader(const Grid& grid, int row, const Vocabulary& vocabulary) {
    Header header{.row = row};
    std::set<std::string> targets;
    for (int column = 0; column < cornerWidth(grid, row); ++column) {
        const std::string_view text = grid.cell(row, column);
        header.filled += text.empty() ? 0 : 1;
        if (text.empty() || isQuantity(text)) {
            continue;
        }
        // A title such as "Processing times, week 9" is no heading.
        const Claim least = grid.cell(row, 1).empty() ? Claim::Weak : Claim::Loose;
        if (const Meaning meaning = vocabulary.meaningOf(text); meaning.claim >= least) {
            targets.insert(meaning.target);
            if (isTime(meaning.target)) {
                // "P1" is more often a product or a process than a time on the first machine.
                const bool doubtful = text.starts_with('P') && io::plainCount(text.substr(1));
                header.hasTime = true;
                header.timeClaim =
                    std::max(header.timeClaim, doubtful ? Claim::Loose : meaning.claim);
                header.byMachine = header.byMachine && meaning.target != "p";
            }
        }
    }
    header.known = static_cast<int>(targets.size());
    return header;
}

/// "Job, 1, 2, 3" or ", 0, 1, 2": a header that only numbers its columns.
bool numbersItsColumns(const Grid& grid, int row, const Vocabulary& vocabulary) {
    const std::string_view corner = grid.cell(row, 0);
    const bool labelled =
        corner.empty() ? row + 1 < grid.rowCount() && !grid.cell(row + 1, 0).empty()
                       : corner.size() > 1 && (vocabulary.meaningOf(corner).target == "name" ||
                                               (io::contains(io::lowered(corner), "machine") &&
                                                io::contains(io::lowered(corner), "job")));
    const int first = grid.cell(row, 1) == "0" ? 0 : 1;
    for (int column = 1; labelled && column < cornerWidth(grid, row); ++column) {
        if (io::plainCount(grid.cell(row, column)) != first + column - 1) {
            return false;
        }
    }
    return labelled;
}

bool rowHolds(const Grid& grid, int row, std::string_view characters) {
    for (int column = 0; column < cornerWidth(grid, row); ++column) {
        if (grid.cell(row, column).find_first_of(characters) != std::string_view::npos) {
            return true;
        }
    }
    return false;
}

/// Whether a full row of numbers is labelled as times; a title or a total that mentions them is
/// not.
bool hasRowOfTimes(const Grid& grid, const Vocabulary& vocabulary) {
    const std::vector<RowShape> shapes = cornerShapes(grid);
    const int usual = usualFill(shapes);
    for (int row = 0; row < std::ssize(shapes); ++row) {
        if (shapes[row].quantities > 0 && shapes[row].filled + 1 >= usual &&
            readAsHeader(grid, row, vocabulary).hasTime) {
            return true;
        }
    }
    return false;
}

Grid turnedCorner(const Grid& grid) {
    return grid.transposed(kCornerRows, kCornerColumns);
}

/// Better separators have larger scores.
using Score = std::tuple<bool, int, bool, double>;

Score scoreOf(const Grid& sample, char separator, const Vocabulary& vocabulary,
              std::size_t columns) {
    const std::vector<RowShape> shapes = cornerShapes(sample);
    const Header header = findHeader(sample, vocabulary);
    // Under the wrong separator the real one stays in the header, or a row outgrows it.
    const bool natural = separator != ' ' && separator != kNoSeparator;
    if (!natural && header.row != kNone && rowHolds(sample, header.row, ",;\t|")) {
        return {};
    }
    bool fits = true;
    RowShape all;
    for (int row = header.row + 1; row < std::ssize(shapes); ++row) {
        all.filled += shapes[row].filled;
        all.quantities += shapes[row].quantities;
        fits = fits && (header.row == kNone || shapes[row].quantities == 0 ||
                        sample.width(row) <= sample.width(header.row) + (separator == ' ' ? 1 : 0));
    }
    if (all.quantities == 0) {
        return {};
    }
    const int known = std::max(fits || header.known > 1 ? header.known : 0,
                               hasJobsInColumns(sample, vocabulary)
                                   ? findHeader(turnedCorner(sample), vocabulary).known
                                   : 0);
    return {columns > 0 && std::cmp_equal(usualFill(shapes), columns), known, fits,
            static_cast<double>(all.quantities) / all.filled};
}

} // namespace

RowShape shapeOf(const Grid& grid, int row) {
    RowShape shape;
    for (int column = 0; column < cornerWidth(grid, row); ++column) {
        if (const std::string_view text = grid.cell(row, column); !text.empty()) {
            ++shape.filled;
            shape.quantities += isQuantity(text) || text.starts_with("{\"") ? 1 : 0;
        }
    }
    return shape;
}

Header findHeader(const Grid& grid, const Vocabulary& vocabulary) {
    const std::vector<RowShape> shapes = cornerShapes(grid);
    const int usual = usualFill(shapes);
    Header best;
    bool dataSeen = false;
    for (int row = 0; row < std::ssize(shapes); ++row) {
        const RowShape shape = shapes[row];
        const Header header = readAsHeader(grid, row, vocabulary);
        const bool wide = 2 * shape.filled > usual || (header.hasTime && shape.filled + 1 >= usual);
        const bool wordy =
            shape.quantities == 0 || header.known > shape.quantities + 1 ||
            (!dataSeen && best.row == kNone && numbersItsColumns(grid, row, vocabulary));
        if (!wide || !wordy) {
            dataSeen = dataSeen || (shape.quantities > 0 && shape.filled >= usual);
            continue;
        }
        // What looked like data above a real header was details such as "Machines, 3".
        const bool allowed = !dataSeen || (header.hasTime && row + 1 < grid.rowCount());
        const bool better = best.row == kNone || std::pair(header.hasTime, header.known) >
                                                     std::pair(best.hasTime, best.known);
        // Of two rows of headings the lower names the columns, and the upper groups them.
        const bool lower =
            !dataSeen && best.row + 1 == row && row + 1 < grid.rowCount() &&
            (best.known == 0 ? header.filled >= best.filled : header.hasTime && header.known > 1);
        if (allowed && (better || lower)) {
            best = header;
        }
    }
    return best;
}

bool hasJobsInColumns(const Grid& grid, const Vocabulary& vocabulary) {
    if (!hasRowOfTimes(grid, vocabulary)) {
        return false;
    }
    const Header side = findHeader(turnedCorner(grid), vocabulary);
    const Header top = findHeader(grid, vocabulary);
    if (side.byMachine && side.timeClaim <= std::max(top.timeClaim, Claim::Loose)) {
        return false;
    }
    if (top.timeClaim == Claim::Loose && top.byMachine && side.timeClaim >= Claim::Strong) {
        return true;
    }
    // Shares, not counts: jobs called D, P, R and W do not make their column a header.
    return side.hasTime &&
           4 * side.known >= side.filled + (side.filled > 8 ? side.filled / 2 : 0) &&
           (top.row == kNone || side.known * top.filled > top.known * side.filled ||
            (!top.hasTime && side.known > top.known && 2 * side.known >= side.filled));
}

Grid cutIntoCells(std::string_view text, char separator, const Vocabulary& vocabulary,
                  Splitting splitting) {
    Grid grid = splitText(text, separator, splitting);
    return separator == ' ' ? joinWords(grid, vocabulary) : std::move(grid);
}

char findSeparator(std::string_view text, const Vocabulary& vocabulary, std::size_t columns) {
    if (const std::optional<char> declared = declaredSeparator(text)) {
        return *declared;
    }
    if (const std::string_view start = text.substr(0, kLatexSample);
        io::contains(start, "&") &&
        (io::contains(start, "\\\\\n") || io::contains(start, "\\\\\r") ||
         io::contains(start, "\\hline"))) {
        return '&';
    }
    char best = ',';
    Score bestScore;
    for (const char separator : {'\t', ';', '|', ',', kNoSeparator, ' '}) {
        const Grid sample = cutIntoCells(text, separator, vocabulary, Splitting::Sample);
        if (separator != kNoSeparator && sample.columnCount() < 2) {
            continue;
        }
        Score score = scoreOf(sample, separator, vocabulary, columns);
        // Cutting "Part 12" in two gives more numbers, which is no reason to overrule tabs.
        std::get<double>(score) *= best == '\t' && separator == ' ' ? 0 : 1;
        if (score > bestScore) {
            best = separator;
            bestScore = score;
        }
    }
    return best;
}

} // namespace tempora::tables
