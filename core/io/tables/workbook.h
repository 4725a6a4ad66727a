#pragma once

#include "core/io/tables/grid.h"
#include "core/model/ids.h"

#include <memory>
#include <span>

/// Workbooks in the .xlsx format (ECMA-376). Faults throw InputError.
namespace tempora::tables {

bool isZip(std::string_view bytes);

class Workbook {
public:
    /// The bytes must outlive it.
    explicit Workbook(std::string_view bytes);
    Workbook(const Workbook&) = delete;
    Workbook& operator=(const Workbook&) = delete;
    ~Workbook();

    /// Of the sheets that are not hidden; at least one.
    [[nodiscard]] std::vector<std::string> sheetNames() const;
    /// Without empty rows. A formula gives its stored value, and a date or a time gives ISO text.
    Grid read(int sheet, int mostRows = kUnlimited);

private:
    class Reader;
    std::unique_ptr<Reader> reader_;
};

/// The first row of each sheet is set as its header. Text is never a formula.
std::string writeWorkbook(std::span<const Sheet> sheets);

} // namespace tempora::tables
