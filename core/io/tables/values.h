#pragma once

#include "core/io/tables/import_state.h"
#include "core/io/tables/quantities.h"

namespace tempora::tables {

/// Reads a table's cells as numbers in one unit of time. A cell that could be read in two ways
/// follows the other cells of its column, or else of the table; failing that, the user is asked.
class ValueReader {
public:
    explicit ValueReader(const Import& import);

    /// Nothing if the cell holds no amount. `column` is an index into the table's columns.
    std::optional<double> amount(int row, int column);
    /// The same, but "1:30" is read too, and for a due date or a release, a calendar date.
    std::optional<double> standardNumber(int row, int column);

private:
    enum class Subject : std::uint8_t { Numbers, Dates };
    /// Whether some cell can be read only in the first way, and some only in the second.
    using Evidence = std::pair<bool, bool>;

    [[nodiscard]] TwoWays read(Subject subject, int row, int column) const;
    Evidence evidence(Subject subject, int column);
    double settle(Subject subject, TwoWays ways, int row, int column);
    bool prefersSecond(Subject subject, TwoWays ways, int row, int column);
    double inCommonUnit(double value, double unit, int column);
    double origin();
    double sinceOrigin(double date, int row, int column);
    void requireUnit(int row, int column, std::string_view what) const;
    [[nodiscard]] std::string quote(int row, int column) const;

    const Import& import_;
    /// The seconds in the unit of the result: the chosen one, or else the first that is met.
    double unit_ = 0;
    std::optional<double> origin_;
    std::map<std::pair<Subject, int>, Evidence> evidence_;
    std::map<std::pair<Subject, int>, bool> prefersSecond_;
    std::set<int> converted_;
    bool pointAssumed_ = false;
    bool dayCountSeen_ = false;
};

} // namespace tempora::tables
