#include "core/methods/effects/position_profile.h"

#include "core/analysis/affine.h"
#include "core/engines/sorting.h"
#include "core/methods/effects/conditions.h"

#include <algorithm>
#include <cmath>

namespace tempora::effects {
namespace {

using Op = Formula::Op;

/// A formula seen as a line in its part h(r).
class Split {
public:
    explicit Split(const Formula& formula)
        : formula_(formula), nodes_(formula.nodes()), parts_(nodes_.size()), lines_(nodes_.size()) {
        for (int at = 0; at <= formula.root(); ++at) {
            classify(at);
        }
        if (!parts_.back().column) {
            adopt(formula.root());
        }
    }

    [[nodiscard]] bool isAffine() const { return affine_; }

    double profileAt(int r) {
        if (profile_ == kNone) {
            return 0;
        }
        for (int at = parts_[profile_].first; at <= profile_; ++at) {
            lines_[at] = {nodes_[at].op == Op::Variable ? r : plainValue(nodes_[at], 0)};
        }
        return lines_[profile_].constant;
    }

    Line lineFor(JobId job) {
        for (std::size_t at = 0; at < nodes_.size(); ++at) {
            if (!parts_[at].position) {
                lines_[at] = {plainValue(nodes_[at], job)};
            } else {
                lines_[at] = parts_[at].column ? combine(nodes_[at]) : Line{0, 1};
            }
        }
        return lines_.back();
    }

private:
    /// What a subtree holds, and where its run of nodes begins.
    struct Part {
        bool position = false;
        bool column = false;
        int first = 0;
    };

    void classify(int at) {
        const Formula::Node& node = nodes_[at];
        if (node.left == kNone) {
            parts_[at] = {node.op == Op::Variable, node.op == Op::Column, at};
            return;
        }
        const Part left = parts_[node.left];
        const Part right = node.right == kNone ? Part{} : parts_[node.right];
        parts_[at] = {left.position || right.position, left.column || right.column, left.first};
        if (!parts_[at].position || !parts_[at].column) {
            return;
        }
        affine_ &= node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate ||
                   (node.op == Op::Multiply && !(left.position && right.position)) ||
                   (node.op == Op::Divide && !right.position);
        for (const int operand : {node.left, node.right}) {
            if (operand != kNone && !parts_[operand].column) {
                adopt(operand);
            }
        }
    }

    /// Takes a largest column-free subtree as h, unless another was: then they must be the same.
    void adopt(int root) {
        if (!parts_[root].position) {
            return;
        }
        profile_ = profile_ == kNone ? root : profile_;
        const auto run = [&](int last) {
            return nodes_.subspan(parts_[last].first, last - parts_[last].first + 1);
        };
        affine_ &= std::ranges::equal(run(root), run(profile_), [](const auto& a, const auto& b) {
            return a.op == b.op && a.number == b.number && a.index == b.index;
        });
    }

    /// F1, …, n1, … are 0 without activities.
    [[nodiscard]] double plainValue(const Formula::Node& node, JobId job) const {
        if (node.left != kNone) {
            return Formula::apply(node.op, lines_[node.left].constant,
                                  node.right == kNone ? 0 : lines_[node.right].constant);
        }
        if (node.op == Op::Column) {
            return formula_.columns()[node.index][job];
        }
        return node.op == Op::Number ? node.number : 0;
    }

    [[nodiscard]] Line combine(const Formula::Node& node) const {
        const Line a = lines_[node.left];
        const Line b = node.right == kNone ? Line{} : lines_[node.right];
        switch (node.op) {
        case Op::Add:
            return {a.constant + b.constant, a.slope + b.slope};
        case Op::Subtract:
            return {a.constant - b.constant, a.slope - b.slope};
        case Op::Multiply:
            return {a.constant * b.constant, a.constant * b.slope + a.slope * b.constant};
        case Op::Divide:
            return {a.constant / b.constant, a.slope / b.constant};
        default:
            return {-a.constant, -a.slope};
        }
    }

    const Formula& formula_;
    std::span<const Formula::Node> nodes_;
    std::vector<Part> parts_;
    std::vector<Line> lines_;
    int profile_ = kNone;
    bool affine_ = true;
};

} // namespace

PositionProfile::PositionProfile(const Analysis& analysis) {
    const Machine& machine = analysis.instance().machine(0);
    const Position& position = machine.effect->position;
    const int n = analysis.instance().jobCount();
    const auto normal = [&](JobId job) {
        return machine.baseTime(job) * machine.effect->factor[job];
    };
    if (!position.dependsOnJob()) {
        const auto& factors = analysis.fact<PositionFactors>();
        profile = tabulate(n, [&](int k) { return factors.level() * factors.at(k + 1); });
        sensitivity = tabulate(n, normal);
    } else if (Split split(position.formula);
               position.form == PositionForm::Formula && split.isAffine()) {
        profile = tabulate(n, [&](int k) { return split.profileAt(k + 1); });
        const auto [least, most] = std::ranges::minmax(profile);
        sensitivity.resize(n);
        for (JobId job = 0; job < n; ++job) {
            const Line line = split.lineFor(job);
            sensitivity[job] = normal(job) * line.slope;
            const double lowest = line.constant + line.slope * (line.slope < 0 ? most : least);
            neverNegative = neverNegative && normal(job) * lowest >= -kTolerance;
        }
    }
    const auto finite = [](double x) { return std::isfinite(x); };
    if (!std::ranges::all_of(profile, finite) || !std::ranges::all_of(sensitivity, finite)) {
        profile.clear();
    }
}

std::optional<double> PositionProfile::stepRatio() const {
    constexpr double kRounding = 1e-14;
    const std::vector<double>& h = profile;
    if (h.size() < 3) {
        return 1;
    }
    // Each step is the first plus (γ − 1) times the rise so far. The last gives γ most exactly.
    const double firstStep = h[1] - h[0];
    const double rise = h[h.size() - 2] - h[0];
    const double excess = rise == 0 ? 0 : (h.back() - h[h.size() - 2] - firstStep) / rise;
    for (std::size_t k = 1; k + 1 < h.size(); ++k) {
        const double error = h[k + 1] - h[k] - firstStep - excess * (h[k] - h[0]);
        if (!(std::abs(error) <= kRounding * (std::abs(h[0]) + std::abs(h[k + 1])))) {
            return std::nullopt;
        }
    }
    return excess > -1 ? std::optional(1 + excess) : std::nullopt;
}

} // namespace tempora::effects
