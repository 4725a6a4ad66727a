#pragma once

#include "core/io/tables/table_import.h"

#include <map>
#include <memory>

namespace tempora::ui {

/// What to read, and all that the user has settled about it.
struct ImportRequest {
    /// Empty for pasted text.
    std::string path;
    std::shared_ptr<const std::string> bytes;
    FileFormat format = FileFormat::Table;
    /// Values by the command line's flags; an empty one is detected.
    std::map<std::string, std::string> flags;
    /// As ReadOptions::columns.
    std::vector<std::string> columns;
    /// The open instance, which a table's jobs join if `keepsModel`.
    InstanceSpec model;
    bool keepsModel = false;
    /// Unset, it is the model's.
    std::optional<Shop> shop;
};

/// As much of a file as the preview shows.
struct ImportReading {
    std::vector<std::string> sheets;
    /// What was detected, in the form of ImportRequest::flags.
    std::map<std::string, std::string> detected;
    std::vector<TableColumn> columns;
    /// The first jobs, with a cell for each of the first columns.
    std::vector<std::vector<std::string>> rows;
    std::vector<std::string> remarks;

    // Exactly one of these three is set.
    std::optional<Question> question;
    std::string error;
    std::shared_ptr<const InstanceSpec> spec;

    /// What must be mended in the forms before `spec` can be solved; usually nothing.
    std::string fault;
};

/// It may take seconds. Bad input gives `error`, not an exception.
ImportReading readForImport(const ImportRequest& request);

} // namespace tempora::ui
