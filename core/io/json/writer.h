#pragma once

#include "core/model/column.h"

#include <string>
#include <string_view>

namespace tempora::json {

/// Appends JSON to a string, and sees to the commas and the indentation.
class Writer {
public:
    /// Whether the items of a list or an object share a line.
    enum class Layout : std::uint8_t { Inline, Lines };

    void openObject(Layout layout = Layout::Inline) { open('{', '}', layout); }
    void openList(Layout layout = Layout::Inline) { open('[', ']', layout); }
    void close();
    /// The next value is this key's.
    Writer& key(std::string_view key);

    /// Bytes that are not UTF-8 become U+FFFD.
    void text(std::string_view text);
    /// Exact; null if it is not finite.
    void number(double number);
    void flag(bool flag);
    void null();
    void numbers(std::span<const double> numbers);
    void cell(const Cell& cell);

    void reserve(std::size_t bytes) { out_.reserve(out_.size() + bytes); }
    std::string finish() { return std::move(out_); }

private:
    struct Level {
        char closer;
        Layout layout;
        bool empty = true;
    };
    void open(char opener, char closer, Layout layout);
    void beginItem();
    void breakLine();

    std::string out_;
    std::vector<Level> levels_;
    bool afterKey_ = false;
};

} // namespace tempora::json
