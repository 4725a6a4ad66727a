#pragma once

#include "core/io/read_options.h"
#include "core/io/tables/grid.h"
#include "core/model/ids.h"
#include "core/model/spec.h"

namespace tempora {

/// Targets beside the names of job columns. "p:M2" is the column p on the machine M2.
inline constexpr std::string_view kSkippedColumn = "-";
inline constexpr std::string_view kPredecessorsColumn = "predecessors";

struct TableColumn {
    /// Its column in the grid.
    int source = 0;
    /// As written; empty if it has none.
    std::string header;
    /// What it becomes: "name", "p", "weight", "due", "release", "reject", "p:M2", a name of the
    /// user's, or one of the two above.
    std::string target;
};

/// How a table was understood, as far as that went.
struct TablePreview {
    /// Empty unless the file is a workbook.
    std::vector<std::string> sheets;
    std::string sheet;
    char separator = kNoSeparator;
    Orientation orientation = Orientation::JobsInRows;
    /// Without empty rows, and turned if need be so that each job is a row.
    Grid grid;
    int headerRow = kNone;
    /// The rows of the grid that are jobs.
    std::vector<int> jobRows;
    /// The grid's columns that are not empty. ReadOptions::columns goes by this list.
    std::vector<TableColumn> columns;
    /// Sentences on what was assumed or passed over.
    std::vector<std::string> remarks;

    // Exactly one of these three is set. Once a question is settled, another may follow.
    std::optional<Question> question;
    std::optional<InputError> error;
    /// The model with the table's jobs; not yet checked.
    std::optional<InstanceSpec> spec;
};

/// Reads CSV, TSV, pasted text or a workbook; bad input gives `error`, not an exception.
/// Headers are also matched with the model's machines and with the columns that it uses.
/// Columns for several machines set the machines if the model has just the default one.
/// The model's precedence and schedules stay: clear them if they belong to other jobs.
TablePreview previewTable(std::string_view bytes, const ReadOptions& options = {},
                          const InstanceSpec& model = {});

} // namespace tempora
