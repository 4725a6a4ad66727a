#pragma once

#include "core/model/job_values.h"

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tempora {

/// A machine's finished groups, as far as any formula or carry looks: F1, F2, … and n1, n2, ….
/// Entries past the end count as 0.
struct History {
    std::span<const double> lengths;
    std::span<const double> counts;
};

/// A parsed formula, with its names resolved: a tree that is both evaluated and analysed.
/// Constant columns and constant subtrees are folded into numbers.
class Formula {
public:
    enum class Op : std::uint8_t {
        Number,
        /// The formula's own variable: r, t, Q or C.
        Variable,
        /// n, in an activity's duration.
        GroupJobs,
        /// Fv and nv, with `index` = v − 1.
        FinishedLength,
        FinishedJobs,
        /// `columns()[index]`.
        Column,
        Negate,
        Exp,
        Ln,
        Sqrt,
        Abs,
        Floor,
        Ceil,
        Add,
        Subtract,
        Multiply,
        Divide,
        Power,
        Min,
        Max,
    };

    struct Node {
        Op op = Op::Number;
        /// Operands, as places in `nodes()`; one operand is `left`.
        int left = kNone;
        int right = kNone;
        int index = 0;
        double number = 0;

        bool operator==(const Node&) const = default;
    };

    /// What a name stands for: a leaf `op` with its `index`, or for Op::Column its `values`.
    struct Symbol {
        Op op = Op::Variable;
        int index = 0;
        JobValues values;
    };
    /// Throws InputError for a name that it does not know.
    using Resolver = std::function<Symbol(const std::string& name)>;

    /// The constant 0.
    Formula() = default;
    /// Throws InputError at `place`, naming the character at fault.
    static Formula parse(std::string_view text, const Resolver& resolve, const std::string& place);
    /// One operation on numbers: NaN where it is undefined or overflows.
    static double apply(Op op, double left, double right = 0);

    /// NaN where the formula is undefined.
    [[nodiscard]] double evaluate(double variable, JobId job = 0, const History& history = {},
                                  double groupJobs = 0) const;

    /// In postfix order: each subtree is a run of nodes that ends with its root.
    [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }
    [[nodiscard]] int root() const { return static_cast<int>(nodes_.size()) - 1; }
    [[nodiscard]] std::span<const JobValues> columns() const { return columns_; }
    [[nodiscard]] const std::string& text() const { return text_; }

    [[nodiscard]] bool uses(Op op) const;
    /// Whether the tree alone shows it to be a + b·x in its variable.
    [[nodiscard]] bool isWrittenAsLine() const;
    [[nodiscard]] bool isConstant() const { return nodes_.back().op == Op::Number; }
    [[nodiscard]] bool dependsOnJob() const { return !columns_.empty(); }
    /// The highest v among its Fv and nv; 0 if it has none.
    [[nodiscard]] int historyDepth() const;

    /// The same tree over the same values, however it was spaced or bracketed.
    bool operator==(const Formula& other) const;

private:
    friend class FormulaParser;

    std::vector<Node> nodes_ = std::vector<Node>(1);
    std::vector<JobValues> columns_;
    std::string text_ = "0";
};

} // namespace tempora
