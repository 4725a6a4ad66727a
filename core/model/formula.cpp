#include "core/model/formula.h"

#include "core/base/numbers.h"
#include "core/model/limits.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace tempora {
namespace {

using Op = Formula::Op;

double unchecked(Op op, double left, double right) {
    switch (op) {
    case Op::Negate:
        return -left;
    case Op::Exp:
        return std::exp(left);
    case Op::Ln:
        return std::log(left);
    case Op::Sqrt:
        return std::sqrt(left);
    case Op::Abs:
        return std::abs(left);
    case Op::Floor:
        return std::floor(left);
    case Op::Ceil:
        return std::ceil(left);
    case Op::Add:
        return left + right;
    case Op::Subtract:
        return left - right;
    case Op::Multiply:
        return left * right;
    case Op::Divide:
        return left / right;
    case Op::Power:
        return right == 2 ? left * left : std::pow(left, right);
    case Op::Min:
        return std::min(left, right);
    case Op::Max:
        return std::max(left, right);
    default:
        return kUndefined;
    }
}

double entryOrZero(std::span<const double> values, int index) {
    return index < std::ssize(values) ? values[index] : 0;
}

} // namespace

double Formula::apply(Op op, double left, double right) {
    const double result = unchecked(op, left, right);
    // min, max and a power of 0 would swallow an undefined operand.
    return std::isfinite(result) && !std::isunordered(left, right) ? result : kUndefined;
}

double Formula::evaluate(double variable, JobId job, const History& history,
                         double groupJobs) const {
    // Each level of nesting keeps at most a sum, a product, a base and an argument waiting.
    std::array<double, 4 * limits::kNesting + 8> stack;
    double* top = stack.data();
    for (const Node& node : nodes_) {
        switch (node.op) {
        case Op::Number:
            *++top = node.number;
            break;
        case Op::Variable:
            *++top = variable;
            break;
        case Op::GroupJobs:
            *++top = groupJobs;
            break;
        case Op::FinishedLength:
            *++top = entryOrZero(history.lengths, node.index);
            break;
        case Op::FinishedJobs:
            *++top = entryOrZero(history.counts, node.index);
            break;
        case Op::Column:
            *++top = columns_[node.index][job];
            break;
        default:
            const double right = node.right == kNone ? 0 : *top--;
            *top = apply(node.op, *top, right);
        }
    }
    return *top;
}

bool Formula::uses(Op op) const {
    return std::ranges::find(nodes_, op, &Node::op) != nodes_.end();
}

int Formula::historyDepth() const {
    int depth = 0;
    for (const Node& node : nodes_) {
        if (node.op == Op::FinishedLength || node.op == Op::FinishedJobs) {
            depth = std::max(depth, node.index + 1);
        }
    }
    return depth;
}

bool Formula::operator==(const Formula& other) const {
    return nodes_ == other.nodes_ && columns_ == other.columns_;
}

bool Formula::isWrittenAsLine() const {
    constexpr int kCurved = 2;
    std::vector<int> degrees;
    for (const Node& node : nodes()) {
        const int left = node.left == kNone ? 0 : degrees[node.left];
        const int right = node.right == kNone ? 0 : degrees[node.right];
        int degree = left + right == 0 ? 0 : kCurved;
        if (node.op == Op::Variable) {
            degree = 1;
        } else if (node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate) {
            degree = std::max(left, right);
        } else if (node.op == Op::Multiply || (node.op == Op::Divide && right == 0) ||
                   (node.op == Op::Power && nodes()[node.right] == Node{.number = 1})) {
            degree = std::min(left + right, kCurved);
        }
        degrees.push_back(degree);
    }
    return degrees.back() < kCurved;
}

} // namespace tempora
