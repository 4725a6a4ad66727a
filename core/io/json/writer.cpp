#include "core/io/json/writer.h"

#include "core/io/encoding.h"
#include "core/io/scanning.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace tempora::json {
namespace {

bool isPlain(char c) {
    return c >= ' ' && c <= '~' && c != '"' && c != '\\';
}

void appendEscaped(std::string& out, std::string_view text) {
    while (!text.empty()) {
        const char c = text.front();
        const std::size_t length = utf8Length(text);
        if (length == 0) {
            out += "\uFFFD";
        } else if (length > 1 || isPlain(c)) {
            out += text.substr(0, length);
        } else if (c == '"' || c == '\\' || c == '\n') {
            out += {'\\', c == '\n' ? 'n' : c};
        } else {
            out += fmt::format("\\u{:04x}", static_cast<int>(c));
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
}

} // namespace

void Writer::breakLine() {
    out_ += '\n';
    out_.append(2 * std::ranges::count(levels_, Layout::Lines, &Level::layout), ' ');
}

void Writer::beginItem() {
    if (afterKey_ || levels_.empty()) {
        afterKey_ = false;
        return;
    }
    Level& level = levels_.back();
    if (!level.empty) {
        out_ += ',';
    }
    if (level.layout == Layout::Lines) {
        breakLine();
    } else if (!level.empty) {
        out_ += ' ';
    }
    level.empty = false;
}

void Writer::open(char opener, char closer, Layout layout) {
    beginItem();
    out_ += opener;
    levels_.push_back({.closer = closer, .layout = layout});
}

void Writer::close() {
    const Level level = levels_.back();
    levels_.pop_back();
    if (level.layout == Layout::Lines && !level.empty) {
        breakLine();
    }
    out_ += level.closer;
    if (levels_.empty() && level.layout == Layout::Lines) {
        out_ += '\n';
    }
}

Writer& Writer::key(std::string_view key) {
    text(key);
    out_ += ": ";
    afterKey_ = true;
    return *this;
}

void Writer::text(std::string_view text) {
    beginItem();
    out_ += '"';
    if (std::ranges::all_of(text, [](char c) { return isPlain(c); })) {
        out_ += text;
    } else {
        appendEscaped(out_, text);
    }
    out_ += '"';
}

void Writer::number(double number) {
    if (!std::isfinite(number)) {
        null();
        return;
    }
    beginItem();
    io::appendNumber(out_, number);
}

void Writer::flag(bool flag) {
    beginItem();
    out_ += flag ? "true" : "false";
}

void Writer::null() {
    beginItem();
    out_ += "null";
}

void Writer::numbers(std::span<const double> numbers) {
    openList();
    for (const double item : numbers) {
        number(item);
    }
    close();
}

void Writer::cell(const Cell& cell) {
    if (const auto* plain = std::get_if<double>(&cell)) {
        number(*plain);
    } else if (const auto* words = std::get_if<std::string>(&cell)) {
        text(*words);
    } else if (const auto* list = std::get_if<Numbers>(&cell)) {
        numbers(*list);
    } else if (const auto* byMachine = std::get_if<NumberByMachine>(&cell)) {
        openObject();
        for (const auto& [machine, entry] : *byMachine) {
            key(machine).number(entry);
        }
        close();
    } else if (const auto* lists = std::get_if<ListByMachine>(&cell)) {
        openObject();
        for (const auto& [machine, entry] : *lists) {
            key(machine).numbers(entry);
        }
        close();
    } else {
        null();
    }
}

} // namespace tempora::json
