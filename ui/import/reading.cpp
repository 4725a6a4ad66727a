#include "ui/import/reading.h"

#include "core/io/export.h"
#include "core/io/files.h"
#include "core/io/open.h"
#include "core/io/tables/cells.h"
#include "core/model/instance.h"

#include <numeric>

namespace tempora::ui {
namespace {

constexpr int kShownRows = 100;
constexpr std::size_t kShownColumns = 100;

ReadOptions optionsOf(const ImportRequest& request) {
    ReadOptions options{.format = request.format, .columns = request.columns};
    for (const auto& [flag, value] : request.flags) {
        if (!value.empty()) {
            options.set(flag, value);
        }
    }
    return options;
}

void readTable(const ImportRequest& request, ImportReading& reading) {
    InstanceSpec model =
        request.keepsModel ? request.model : InstanceSpec{.title = stemOf(request.path)};
    model.shop = request.shop.value_or(model.shop);
    TablePreview table = previewTable(*request.bytes, optionsOf(request), model);
    reading.sheets = table.sheets;
    reading.detected = {
        {"--sheet", table.sheet},
        {"--separator", {table.separator}},
        {"--jobs-in", table.orientation == Orientation::JobsInRows ? "rows" : "columns"},
        {"--header",
         std::to_string(table.headerRow == kNone ? 0 : table.grid.line(table.headerRow))}};
    reading.columns = table.columns;
    for (int job = 0; job < kShownRows && job < std::ssize(table.jobRows); ++job) {
        std::vector<std::string>& row = reading.rows.emplace_back();
        for (std::size_t i = 0; i < std::min(table.columns.size(), kShownColumns); ++i) {
            row.emplace_back(table.grid.cell(table.jobRows[job], table.columns[i].source));
        }
    }
    reading.remarks = table.remarks;
    reading.question = table.question;
    reading.error = table.error ? table.error->what() : "";
    if (table.spec) {
        // On one machine nearly every order has the same makespan.
        if (!request.keepsModel && table.spec->machines.size() == 1) {
            table.spec->objective.kind = ObjectiveKind::TotalCompletion;
        }
        reading.spec = std::make_shared<InstanceSpec>(std::move(*table.spec));
    }
}

void readForeign(const ImportRequest& request, ImportReading& reading) {
    OpenedFile file = openFile(request.path, optionsOf(request));
    std::vector<int> shown(std::min(file.spec.jobs.size(), kShownRows));
    std::iota(shown.begin(), shown.end(), 0);
    reading.rows = pastedCells(jobsAsTsv(file.spec.jobs, shown));
    for (std::vector<std::string>& row : reading.rows) {
        row.resize(std::min(row.size(), kShownColumns));
    }
    for (const std::string& header : reading.rows.front()) {
        reading.columns.push_back({.header = header});
    }
    reading.rows.erase(reading.rows.begin());
    reading.remarks = std::move(file.remarks);
    reading.spec = std::make_shared<InstanceSpec>(std::move(file.spec));
}

} // namespace

ImportReading readForImport(const ImportRequest& request) {
    ImportReading reading;
    try {
        (request.format == FileFormat::Table ? readTable : readForeign)(request, reading);
        if (reading.spec) {
            const Instance checked(*reading.spec);
        }
    } catch (const AmbiguousInput& ambiguity) {
        reading.question = ambiguity.question();
    } catch (const InputError& error) {
        (reading.spec ? reading.fault : reading.error) =
            reading.spec ? error.cause() : std::string(error.what());
    }
    return reading;
}

} // namespace tempora::ui
