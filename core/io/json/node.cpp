#include "core/io/json/node.h"

#include "core/base/text.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <array>
#include <climits>
#include <cmath>

namespace tempora::json {
namespace {

std::string suggestion(std::string_view word, std::span<const std::string_view> known) {
    const std::vector<std::string> words(known.begin(), known.end());
    const std::string near = didYouMean(word, words);
    return near.empty() ? " The choices are " + listed(words, words.size()) + "." : near;
}

} // namespace

std::string_view Node::key() const {
    return {tape_->texts.data() + item().first, item().keyLength};
}

double Node::number() const {
    if (type() != Type::Number) {
        expected("a number");
    }
    return item().number;
}

int Node::whole() const {
    if (type() != Type::Number || item().number != std::floor(item().number)) {
        expected("a whole number");
    }
    if (std::abs(item().number) > INT_MAX) {
        fail(exactNumber(item().number) + " is beyond the limit for a count.");
    }
    return static_cast<int>(item().number);
}

bool Node::flag() const {
    if (type() != Type::Flag) {
        expected("true or false");
    }
    return item().number != 0;
}

std::string_view Node::textView() const {
    if (type() != Type::Text) {
        expected("text in double quotes");
    }
    return {tape_->texts.data() + item().first + item().keyLength, item().textLength};
}

std::size_t Node::choice(std::span<const std::string_view> words) const {
    const auto found = std::ranges::find(words, textView());
    if (found == words.end()) {
        fail(inQuotes(textView()) + " is not known here." + suggestion(textView(), words));
    }
    return found - words.begin();
}

Node Node::list() const {
    if (type() != Type::List) {
        expected("a list in [ ]");
    }
    return *this;
}

Node Node::object() const {
    if (type() != Type::Object) {
        expected("an object in { }");
    }
    return *this;
}

std::pair<Node, Node> Node::pair(std::string_view shape) const {
    if (type() != Type::List || size() != 2) {
        fail("must be a list of two: " + std::string(shape) + ".");
    }
    return {begin(), begin().end()};
}

std::size_t Node::size() const {
    std::size_t count = 0;
    for (Node child = begin(); child != end(); ++child) {
        ++count;
    }
    return count;
}

std::optional<Node> Node::find(std::string_view key) const {
    for (const Node member : object()) {
        if (member.key() == key) {
            return member;
        }
    }
    return std::nullopt;
}

void Node::allowKeys(std::initializer_list<std::string_view> keys) const {
    for (const Node member : object()) {
        if (std::ranges::find(keys, member.key()) == keys.end()) {
            member.fail("unknown key " + inQuotes(member.key()) + "." +
                        suggestion(member.key(), {keys.begin(), keys.size()}));
        }
        if (*find(member.key()) != member) {
            member.failAsDuplicate();
        }
    }
}

void Node::fail(const std::string& cause) const {
    throw InputError(place(), cause);
}

void Node::expected(std::string_view what) const {
    constexpr std::array kNames{"null", "true or false", "", "", "a list", "an object"};
    const std::string found = type() == Type::Number ? exactNumber(number())
                              : type() == Type::Text ? "the text " + inQuotes(textView())
                                                     : kNames[static_cast<std::size_t>(type())];
    fail("must be " + std::string(what) + ", not " + found + ".");
}

void Node::failAsDuplicate() const {
    fail("the key " + inQuotes(key()) + " is given twice.");
}

std::string Node::place() const {
    constexpr std::size_t kLongestKey = 60;
    std::string path;
    for (Node parent(*tape_, 0); parent != *this;) {
        Node child = parent.begin();
        while (child.item().end <= index_) {
            ++child;
        }
        path += parent.index_ == 0 ? "" : ".";
        path += parent.type() == Type::List         ? std::to_string(child.item().rank)
                : child.key().size() <= kLongestKey ? std::string(child.key())
                                                    : inQuotes(child.key());
        parent = child;
    }
    return path;
}

} // namespace tempora::json
