#include "core/base/text.h"
#include "core/model/formula.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace tempora {
namespace {

using Op = Formula::Op;

constexpr std::array<std::pair<std::string_view, Op>, 8> kFunctions = {{{"exp", Op::Exp},
                                                                        {"ln", Op::Ln},
                                                                        {"sqrt", Op::Sqrt},
                                                                        {"abs", Op::Abs},
                                                                        {"floor", Op::Floor},
                                                                        {"ceil", Op::Ceil},
                                                                        {"min", Op::Min},
                                                                        {"max", Op::Max}}};
// As pasted from a paper.
constexpr std::string_view kMinusSign = "−";
constexpr std::string_view kDot = "·";
constexpr std::string_view kCross = "×";

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool startsCharacter(char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U;
}

} // namespace

/// Recursive descent. Each rule appends its subtree to the formula, root last.
class FormulaParser {
public:
    FormulaParser(std::string_view text, const Formula::Resolver& resolve, const std::string& place)
        : text_(text), rest_(text), resolve_(resolve), place_(place) {}

    Formula parse() {
        if (std::ranges::count_if(text_, startsCharacter) >
            std::ptrdiff_t{limits::kFormulaLength}) {
            throw InputError(place_, fmt::format("a formula may have at most {} characters",
                                                 limits::kFormulaLength));
        }
        formula_.nodes_.clear();
        formula_.text_ = text_;
        sum();
        if (!rest_.empty()) {
            fail(rest_.front() == ')'   ? "this bracket closes nothing"
                 : rest_.front() == ',' ? "a comma only separates the arguments of min and max; "
                                          "write decimals with a point"
                                        : "an operator such as * or + is missing");
        }
        return std::move(formula_);
    }

private:
    void sum() {
        product();
        while (true) {
            const bool adds = take("+");
            if (!adds && !takeMinus()) {
                return;
            }
            const int left = formula_.root();
            product();
            emit(adds ? Op::Add : Op::Subtract, left, formula_.root());
        }
    }

    void product() {
        signedPower();
        while (true) {
            const bool divides = take("/");
            if (!divides && !take("*") && !take(kDot) && !take(kCross)) {
                return;
            }
            const int left = formula_.root();
            signedPower();
            emit(divides ? Op::Divide : Op::Multiply, left, formula_.root());
        }
    }

    /// Every cycle of the grammar passes through here, so this is where nesting is counted.
    void signedPower() {
        if (depth_++ > limits::kNesting) {
            fail(fmt::format("a formula may nest at most {} deep", limits::kNesting));
        }
        if (takeMinus()) {
            signedPower();
            emit(Op::Negate, formula_.root());
        } else if (take("+")) {
            signedPower();
        } else {
            atom();
            if (take("^") || take("**")) {
                const int base = formula_.root();
                signedPower();
                emit(Op::Power, base, formula_.root());
            }
        }
        --depth_;
    }

    void atom() {
        if (take("(")) {
            sum();
            close();
        } else if (!rest_.empty() && (isDigit(rest_.front()) || rest_.front() == '.')) {
            number();
        } else if (const std::string name = takeName(); name.empty()) {
            fail("a number, a name or a bracket is missing");
        } else if (take("(")) {
            call(name);
        } else {
            symbol(resolve_(name));
        }
    }

    void number() {
        double value = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        if (error != std::errc()) {
            fail("this is no usable number");
        }
        rest_.remove_prefix(end - rest_.data());
        formula_.nodes_.push_back({.number = value});
    }

    void call(const std::string& name) {
        const auto* function = std::ranges::find_if(
            kFunctions, [&](const auto& known) { return known.first == name; });
        if (function == kFunctions.end()) {
            fail(inQuotes(name) + " is no function; there are exp, ln, sqrt, abs, floor, ceil, "
                                  "min and max, and a product needs its *");
        }
        const Op op = function->second;
        sum();
        if (op != Op::Min && op != Op::Max) {
            emit(op, formula_.root());
        } else if (!rest_.starts_with(',')) {
            fail(name + " needs two arguments or more, with commas between them");
        } else {
            while (take(",")) {
                const int left = formula_.root();
                sum();
                emit(op, left, formula_.root());
            }
        }
        close();
    }

    void symbol(const Formula::Symbol& symbol) {
        if (symbol.op != Op::Column) {
            formula_.nodes_.push_back({.op = symbol.op, .index = symbol.index});
        } else if (symbol.values.isConstant()) {
            formula_.nodes_.push_back({.number = symbol.values.least()});
        } else {
            auto& columns = formula_.columns_;
            const auto index = std::ranges::find(columns, symbol.values) - columns.begin();
            if (index == std::ssize(columns)) {
                columns.push_back(symbol.values);
            }
            formula_.nodes_.push_back({.op = Op::Column, .index = static_cast<int>(index)});
        }
    }

    void emit(Op op, int left, int right = kNone) {
        auto& nodes = formula_.nodes_;
        if (nodes[left].op != Op::Number || (right != kNone && nodes[right].op != Op::Number)) {
            nodes.push_back({.op = op, .left = left, .right = right});
            return;
        }
        nodes[left].number =
            Formula::apply(op, nodes[left].number, right == kNone ? 0 : nodes[right].number);
        nodes.resize(left + 1);
    }

    std::string takeName() {
        std::string name;
        while (!rest_.empty() && !rest_.starts_with(kMinusSign) && !rest_.starts_with(kDot) &&
               !rest_.starts_with(kCross)) {
            const char c = rest_.front();
            const bool letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
                                static_cast<unsigned char>(c) >= 0x80U;
            if (!letter && !isDigit(c)) {
                break;
            }
            name += c;
            rest_.remove_prefix(1);
        }
        return name;
    }

    /// Skips white space, whether or not the token follows.
    bool take(std::string_view token) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
        if (!rest_.starts_with(token)) {
            return false;
        }
        rest_.remove_prefix(token.size());
        return true;
    }

    bool takeMinus() { return take("-") || take(kMinusSign); }

    void close() {
        if (!take(")")) {
            fail("a closing bracket or an operator is missing");
        }
    }

    [[noreturn]] void fail(const std::string& cause) const {
        const auto read =
            std::ranges::count_if(text_.substr(0, text_.size() - rest_.size()), startsCharacter);
        const std::string where =
            rest_.empty() ? "at the end" : fmt::format("at character {}", read + 1);
        throw InputError(place_,
                         fmt::format("{} of the formula {}, {}", where, inQuotes(text_), cause));
    }

    std::string_view text_;
    std::string_view rest_;
    const Formula::Resolver& resolve_;
    const std::string& place_;
    Formula formula_;
    int depth_ = 0;
};

Formula Formula::parse(std::string_view text, const Resolver& resolve, const std::string& place) {
    return FormulaParser(text, resolve, place).parse();
}

} // namespace tempora
