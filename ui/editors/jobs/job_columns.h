#pragma once

#include "core/model/ids.h"
#include "core/model/spec.h"

#include <QString>

/// The columns of the job table as the user sees them, and their cells as text.
namespace tempora::ui {

/// A job column, or one machine's share of it.
struct ShownColumn {
    std::string key;
    MachineId machine = kNone;

    [[nodiscard]] bool isName() const { return key == "name"; }
    bool operator==(const ShownColumn&) const = default;
};

/// The name, the normal time, and then the others in file order.
std::vector<ShownColumn> shownColumns(const InstanceSpec& spec);
QString titleOf(const InstanceSpec& spec, const ShownColumn& column);
/// Its meaning and usual range.
QString tipOf(const std::string& key);

Cell cellAt(const InstanceSpec& spec, int row, const ShownColumn& column);
/// What a cell of this column becomes when the text is typed into it.
Cell typedCell(const ShownColumn& column, const QString& text);

struct CellChange {
    int row = 0;
    /// A place in `shownColumns`.
    int column = 0;
    Cell cell;
};
/// Rows past the last job become new jobs. Throws InputError if two names would be alike.
void setCells(InstanceSpec& spec, const std::vector<CellChange>& changes);

/// Ascending, with "J2" before "J10" and empty cells last; descending if it is ascending already.
void sortJobs(InstanceSpec& spec, const ShownColumn& column);

} // namespace tempora::ui
