#include "core/io/file_limits.h"
#include "core/io/json/node.h"
#include "core/io/scanning.h"
#include "core/model/input_error.h"

#include <nlohmann/json.hpp>

#include <utility>

namespace tempora::json {
namespace {

/// The library's message without its code, its position and its echo of the input.
std::string causeOf(std::string message) {
    if (message.find("number overflow") != std::string::npos) {
        return "a number is too large.";
    }
    const std::size_t dash = message.find(" - ");
    message.erase(0, dash == std::string::npos ? 0 : dash + 3);
    return "this is not valid JSON: " + message.substr(0, message.find("; last read")) + ".";
}

/// For the slips that people make most, given the text up to and with the character at fault.
std::string hintFor(std::string_view read) {
    if (read.ends_with('/') || read.ends_with('#')) {
        return " JSON has no comments; the key \"notes\" takes free text.";
    }
    if (read.ends_with('\'') || read.ends_with('\xE2')) {
        return " Text stands in straight double quotes.";
    }
    const bool closes = read.ends_with('}') || read.ends_with(']');
    return closes && io::trimmed(read.substr(0, read.size() - 1)).ends_with(',')
               ? " No comma may follow the last item."
               : "";
}

/// Its functions are those that nlohmann's SAX interface calls.
class Recorder {
public:
    Recorder(std::string_view text, const ItemSink& sink) : text_(text), sink_(sink) {}
    Tape finish() { return std::move(tape_); }

    bool null() { return scalar(Type::Null, 0); }
    bool boolean(bool value) { return scalar(Type::Flag, value ? 1 : 0); }
    bool number_integer(std::int64_t value) { return number(static_cast<double>(value)); }
    bool number_unsigned(std::uint64_t value) { return number(static_cast<double>(value)); }
    bool number_float(double value, const std::string& /*text*/) { return number(value); }
    static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
    bool start_object(std::size_t /*size*/) { return open(Type::Object); }
    bool start_array(std::size_t /*size*/) { return open(Type::List); }
    bool end_object() { return close(); }
    bool end_array() { return close(); }

    bool string(const std::string& text) {
        add(Type::Text).textLength = text.size();
        tape_.texts += text;
        return complete(tape_.items.size() - 1);
    }

    bool key(const std::string& key) {
        tape_.texts += key;
        keyLength_ = key.size();
        return true;
    }

    [[noreturn]] bool parse_error(std::size_t position, const std::string& /*token*/,
                                  const std::exception& error) const {
        throw InputError(io::linePlace(text_, position == 0 ? 0 : position - 1),
                         causeOf(error.what()) + hintFor(text_.substr(0, position)));
    }

private:
    struct Open {
        std::uint32_t index = 0;
        std::uint32_t children = 0;
    };

    Tape::Item& add(Type type) {
        limits::require(tape_.items.size() + 1, limits::kJsonValues, "values outside the jobs");
        Tape::Item& item = tape_.items.emplace_back();
        item.type = type;
        item.keyLength = std::exchange(keyLength_, 0);
        item.first = tape_.texts.size() - item.keyLength;
        item.rank = open_.empty() ? 0 : open_.back().children++;
        return item;
    }

    bool number(double value) { return scalar(Type::Number, value); }

    bool scalar(Type type, double value) {
        add(type).number = value;
        return complete(tape_.items.size() - 1);
    }

    bool open(Type type) {
        limits::require(open_.size() + 1, limits::kNesting, "levels of nesting");
        // Until it is closed it holds all that follows, so that places can be found in it.
        add(type).end = UINT32_MAX;
        open_.push_back({.index = static_cast<std::uint32_t>(tape_.items.size() - 1)});
        return true;
    }

    bool close() {
        const std::uint32_t index = open_.back().index;
        open_.pop_back();
        return complete(index);
    }

    bool complete(std::uint32_t index) {
        tape_.items[index].end = tape_.items.size();
        if (open_.size() == 2) {
            const Node parent(tape_, open_.back().index);
            if (parent.type() == Type::List && sink_(parent.key(), Node(tape_, index))) {
                tape_.texts.resize(tape_.items[index].first);
                tape_.items.resize(index);
            }
        }
        return true;
    }

    std::string_view text_;
    const ItemSink& sink_;
    Tape tape_;
    std::vector<Open> open_;
    std::uint32_t keyLength_ = 0;
};

} // namespace

Tape parse(std::string_view text, const ItemSink& sink) {
    limits::require(text.size(), limits::kFileBytes, "bytes");
    // The library would take it for the end of the text.
    if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
        throw InputError(io::linePlace(text, zero),
                         "this is not valid JSON: it holds a zero byte.");
    }
    Recorder recorder(text, sink);
    nlohmann::json::sax_parse(text.data(), text.data() + text.size(), &recorder);
    return recorder.finish();
}

} // namespace tempora::json
