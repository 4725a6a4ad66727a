#include "core/io/tables/table_import.h"
#include "tests/fuzz/target.h"

#include <zip.h>

#include <array>

namespace {

/// Mutating an archive would only break its checksums, so the parts are mutated and then packed.
std::string packed(std::string_view parts) {
    constexpr std::array kNames{"xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml",
                                "xl/workbook.xml", "xl/_rels/workbook.xml.rels"};
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (const char* name : kNames) {
        const std::string_view part = tempora::fuzz::takePart(parts);
        const zip_int64_t index =
            zip_file_add(archive, name, zip_source_buffer(archive, part.data(), part.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    zip_stat_t stat;
    zip_source_stat(memory, &stat);
    std::string bytes(stat.size, '\0');
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), bytes.size());
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

} // namespace

void tempora::fuzz::feed(std::string_view bytes) {
    const TablePreview table =
        previewTable(packed(bytes), {.dateOrigin = "2026-03-02", .timeUnit = 3600});
    if (table.spec) {
        checkRead(*table.spec);
    }
}
