#include "core/io/file_limits.h"
#include "core/io/scanning.h"
#include "core/io/tables/quantities.h"
#include "core/io/tables/workbook.h"
#include "core/io/tables/zip_archive.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

#include <charconv>
#include <map>

namespace tempora::tables {
namespace {

constexpr int kMostColumns = 16'384;
constexpr int kMostRows = 1'048'576;
constexpr int kMostSheets = 1'000;

enum class Style : std::uint8_t { Number, Date, Clock };

Style builtInStyle(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
        return Style::Clock;
    }
    const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? Style::Date : Style::Number;
}

/// By the letters of a format code that are not quoted, escaped or in brackets ("[Red]").
Style styleOfCode(std::string_view code) {
    std::string letters;
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (code[at] == '"' || (code[at] == '[' && !code.substr(at).starts_with("[h"))) {
            at = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
        } else if (io::contains("\\_*", code.substr(at, 1))) {
            ++at;
        } else {
            letters += io::lowered(code.substr(at, 1));
        }
    }
    return letters.find_first_of("dy") != std::string::npos   ? Style::Date
           : letters.find_first_of("hs") != std::string::npos ? Style::Clock
                                                              : Style::Number;
}

/// Control characters, and the underscore of a text such as this very escape, are "_x000D_".
std::string unescaped(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        unsigned code = 0;
        const bool escape = text.size() >= 7 && text.starts_with("_x00") && text[6] == '_' &&
                            std::from_chars(&text[4], &text[6], code, 16).ptr == &text[6] &&
                            code < 0x80;
        plain += escape ? static_cast<char>(code) : text.front();
        text.remove_prefix(escape ? 7 : 1);
    }
    return plain;
}

/// Plain text, or runs of rich text; phonetic guides are left out.
std::string richText(pugi::xml_node item) {
    std::string text;
    for (const pugi::xml_node child : item.children()) {
        const std::string_view name = localName(child.name());
        text += name == "t"   ? child.text().get()
                : name == "r" ? childOf(child, "t").text().get()
                              : "";
    }
    return unescaped(text);
}

/// "C7" gives 2; a cell without a reference follows the one before.
int columnOf(std::string_view reference, int next) {
    int column = 0;
    for (const char letter : io::takeWhile(reference, io::isLetter).substr(0, 4)) {
        column = column * 26 + (letter - 'A') % 32 + 1;
    }
    limits::require(std::max(column, next + 1), kMostColumns, "columns in a sheet");
    return std::max(column - 1, next);
}

} // namespace

class Workbook::Reader {
public:
    explicit Reader(std::string_view bytes) : archive_(bytes) {
        if (!archive_.has("xl/workbook.xml")) {
            throw InputError(
                "", "this ZIP archive is no .xlsx workbook. Save the table as .xlsx or CSV.");
        }
        listSheets();
        readStyles();
        strings_.addRow();
        if (archive_.has(stringsPart_)) {
            archive_.forEach(stringsPart_, "sst", "si", [&](pugi::xml_node item) {
                strings_.addText(io::trimmed(richText(item)));
                return true;
            });
        }
    }

    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

    Grid read(int sheet, int mostRows) {
        Grid grid;
        int line = 0;
        int rows = 0;
        archive_.forEach(parts_[sheet], "sheetData", "row", [&](pugi::xml_node row) {
            limits::require(++rows, kMostRows, "rows in a sheet");
            line = io::plainCount(row.attribute("r").value()).value_or(line + 1);
            grid.addRow(line);
            int column = -1;
            for (const pugi::xml_node cell : row.children()) {
                if (localName(cell.name()) == "c") {
                    column = columnOf(cell.attribute("r").value(), column + 1);
                    addCell(grid, column, cell);
                }
            }
            grid.dropLastRowIfEmpty();
            return grid.rowCount() < mostRows;
        });
        return grid;
    }

private:
    void listSheets() {
        std::map<std::string, std::string> targets;
        const pugi::xml_document relations = archive_.document("xl/_rels/workbook.xml.rels");
        for (const pugi::xml_node relation : childOf(relations, "Relationships").children()) {
            std::string_view target = relation.attribute("Target").value();
            const std::string folder = io::skip(target, "/") ? "" : "xl/";
            const std::string_view type = relation.attribute("Type").value();
            if (type.ends_with("/worksheet")) {
                targets[relation.attribute("Id").value()] = folder + std::string(target);
            } else if (type.ends_with("/sharedStrings")) {
                stringsPart_ = folder + std::string(target);
            }
        }
        const pugi::xml_document document = archive_.document("xl/workbook.xml");
        const pugi::xml_node book = childOf(document, "workbook");
        from1904_ = childOf(book, "workbookPr").attribute("date1904").as_bool();
        for (const pugi::xml_node sheet : childOf(book, "sheets").children()) {
            const auto target = targets.find(sheet
                                                 .find_attribute([](pugi::xml_attribute attribute) {
                                                     return localName(attribute.name()) == "id";
                                                 })
                                                 .value());
            if (target != targets.end() &&
                !io::contains(sheet.attribute("state").value(), "idden")) {
                names_.emplace_back(sheet.attribute("name").value());
                parts_.push_back(target->second);
            }
        }
        limits::require(std::ssize(names_), kMostSheets, "sheets");
        if (names_.empty()) {
            throw InputError("", "the workbook has no visible sheet.");
        }
    }

    void readStyles() {
        if (!archive_.has("xl/styles.xml")) {
            return;
        }
        const pugi::xml_document document = archive_.document("xl/styles.xml");
        const pugi::xml_node root = childOf(document, "styleSheet");
        std::map<int, Style> custom;
        for (const pugi::xml_node format : childOf(root, "numFmts").children()) {
            custom[format.attribute("numFmtId").as_int()] =
                styleOfCode(format.attribute("formatCode").value());
        }
        for (const pugi::xml_node style : childOf(root, "cellXfs").children()) {
            const int id = style.attribute("numFmtId").as_int();
            styles_.push_back(custom.contains(id) ? custom[id] : builtInStyle(id));
        }
    }

    void addCell(Grid& grid, int column, pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").value();
        const std::string_view value = io::trimmed(childOf(cell, "v").text().get());
        const bool formula = !childOf(cell, "f").empty();
        if (value.empty() && type != "inlineStr" && (!formula || type == "str")) {
            return;
        }
        while (grid.width(grid.rowCount() - 1) < column) {
            grid.addText({});
        }
        const std::optional<double> number = io::plainNumber(value);
        if (type == "inlineStr") {
            grid.addText(io::trimmed(richText(childOf(cell, "is"))));
        } else if (value.empty()) {
            grid.addText("(a formula without a stored value)");
        } else if (type == "s") {
            const int index = io::plainCount(value).value_or(kUnlimited);
            if (index >= strings_.columnCount()) {
                throw InputError("", "the workbook is damaged: a cell's text is missing.");
            }
            grid.addText(strings_.cell(0, index));
        } else if (type == "b") {
            grid.addText(value == "0" ? "FALSE" : "TRUE");
        } else if (number && type != "str") {
            const unsigned style = cell.attribute("s").as_uint();
            addNumber(grid, *number, style < styles_.size() ? styles_[style] : Style::Number);
        } else {
            grid.addText(unescaped(value));
        }
    }

    /// Dates and times are stored as days.
    void addNumber(Grid& grid, double number, Style style) const {
        constexpr double kLastDay = 2'900'000;
        if (style == Style::Number || number < 0 || number > kLastDay) {
            grid.addNumber(number);
        } else if (style == Style::Date) {
            const double daysTo1970 = from1904_ ? 24'107 : 25'569;
            grid.addText(isoDate((number - daysTo1970) * 86400));
        } else {
            const long long ms = std::llround(number * 86'400'000);
            grid.addText(
                fmt::format("{}:{:02}:{:02}", ms / 3'600'000, ms / 60'000 % 60, ms / 1000 % 60) +
                (ms % 1000 == 0 ? "" : fmt::format(".{:03}", ms % 1000)));
        }
    }

    ZipArchive archive_;
    std::vector<std::string> names_;
    std::vector<std::string> parts_;
    std::string stringsPart_ = "xl/sharedStrings.xml";
    /// The shared texts, as one row.
    Grid strings_;
    std::vector<Style> styles_;
    bool from1904_ = false;
};

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

Workbook::Workbook(std::string_view bytes) : reader_(std::make_unique<Reader>(bytes)) {}

Workbook::~Workbook() = default;

std::vector<std::string> Workbook::sheetNames() const {
    return reader_->names();
}

Grid Workbook::read(int sheet, int mostRows) {
    return reader_->read(sheet, mostRows);
}

} // namespace tempora::tables
