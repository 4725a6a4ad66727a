#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tempora::json {

enum class Type : std::uint8_t { Null, Flag, Number, Text, List, Object };

/// Parsed values, flat and in file order, so that a job costs no allocation.
struct Tape {
    struct Item {
        double number = 0;
        /// The key and then the text lie in `texts`, from here.
        std::uint32_t first = 0;
        std::uint32_t keyLength = 0;
        std::uint32_t textLength = 0;
        /// The item after this one and all that it holds.
        std::uint32_t end = 0;
        /// Its place in its list or object.
        std::uint32_t rank = 0;
        Type type = Type::Null;
    };
    std::vector<Item> items;
    std::string texts;
};

/// A value on a tape. Asking for the wrong type throws InputError with the value's dotted place.
class Node {
public:
    Node(const Tape& tape, std::uint32_t index) : tape_(&tape), index_(index) {}

    [[nodiscard]] Type type() const { return item().type; }
    /// Its key in its object.
    [[nodiscard]] std::string_view key() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] int whole() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::string_view textView() const;
    [[nodiscard]] std::string text() const { return std::string(textView()); }
    /// The place of its text among `words`.
    [[nodiscard]] std::size_t choice(std::span<const std::string_view> words) const;

    /// The node itself, to iterate over, once its type is checked.
    [[nodiscard]] Node list() const;
    [[nodiscard]] Node object() const;
    [[nodiscard]] std::pair<Node, Node> pair(std::string_view shape) const;
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::optional<Node> find(std::string_view key) const;
    /// Requires an object with no key but these, and none twice.
    void allowKeys(std::initializer_list<std::string_view> keys) const;

    [[noreturn]] void fail(const std::string& cause) const;
    /// "must be `what`, not a list."
    [[noreturn]] void expected(std::string_view what) const;
    [[noreturn]] void failAsDuplicate() const;

    // A node is its own iterator.
    [[nodiscard]] Node begin() const { return {*tape_, index_ + 1}; }
    [[nodiscard]] Node end() const { return {*tape_, item().end}; }
    Node operator*() const { return *this; }
    void operator++() { index_ = item().end; }
    bool operator==(const Node&) const = default;

private:
    [[nodiscard]] const Tape::Item& item() const { return tape_->items[index_]; }
    [[nodiscard]] std::string place() const;

    const Tape* tape_;
    std::uint32_t index_;
};

/// Is offered each item of the lists directly below the root, with the list's key. An item that it
/// takes, by returning true, does not stay on the tape.
using ItemSink = std::function<bool(std::string_view list, Node item)>;

/// Throws InputError with the line of a syntax error.
Tape parse(std::string_view text, const ItemSink& sink);

} // namespace tempora::json
