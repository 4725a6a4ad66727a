#include "core/analysis/jet.h"

#include "core/analysis/interval.h"

#include <cmath>
#include <vector>

namespace tempora::interval {
namespace {

using Op = Formula::Op;

Jet constant(Range value) {
    return {true, value, {}, {}, value};
}

Jet constant(const JobValues& values, JobId job) {
    return constant(job == kNone ? between(values.least(), values.most()) : point(values[job]));
}

Jet variable(Range range) {
    return {true, range, point(1), {}, point(range.least)};
}

template <class Rising> Range image(Range a, Rising function) {
    return between(function(a.least), function(a.most));
}

/// The base may be negative only under one whole exponent, and then not 0 if that is negative.
Range raise(Range base, Range exponent) {
    const bool even = exponent.least == exponent.most && std::fmod(exponent.least, 2) == 0;
    const Range x = even ? magnitude(base) : base;
    // Adding 0 turns −0, whose odd negative powers are −∞, into 0.
    const auto to = [&](double y) {
        return image(x, [y](double end) { return std::pow(end + 0.0, y); });
    };
    return exponent.least == exponent.most ? to(exponent.least)
                                           : hull(to(exponent.least), to(exponent.most));
}

/// f(u), given f, f′ and f″ over the values of u.
Jet compose(const Jet& u, Range value, Range slope, Range bend, Range first) {
    return {true, value, slope * u.slope, bend * square(u.slope) + slope * u.bend, first};
}

Jet negate(const Jet& u) {
    return {true, -u.value, -u.slope, -u.bend, -u.first};
}

Jet add(const Jet& u, const Jet& v) {
    return {true, u.value + v.value, u.slope + v.slope, u.bend + v.bend, u.first + v.first};
}

Jet multiply(const Jet& u, const Jet& v) {
    return {true, u.value * v.value, u.slope * v.value + u.value * v.slope,
            u.bend * v.value + point(2) * u.slope * v.slope + u.value * v.bend, u.first * v.first};
}

Jet divide(const Jet& u, const Jet& v) {
    if (holdsZero(v.value) || holdsZero(v.first)) {
        return {};
    }
    const Range value = u.value / v.value;
    // For two lines u′v − uv′ is a constant, which one point gives without overestimation.
    const Range slope = isZero(u.bend) && isZero(v.bend) && !isZero(v.slope)
                            ? (u.slope * v.first - u.first * v.slope) / v.value / v.value
                            : (u.slope - value * v.slope) / v.value;
    return {true, value, slope, (u.bend - point(2) * slope * v.slope - value * v.bend) / v.value,
            u.first / v.first};
}

Jet exponential(const Jet& u) {
    const auto exp = [](double x) { return std::exp(x); };
    const Range value = image(u.value, exp);
    return {true, value, value * u.slope, value * (square(u.slope) + u.bend), image(u.first, exp)};
}

Jet logarithm(const Jet& u) {
    if (u.value.least <= 0 || u.first.least <= 0) {
        return {};
    }
    const auto log = [](double x) { return std::log(x); };
    const Range inverse = point(1) / u.value;
    return compose(u, image(u.value, log), inverse, -square(inverse), image(u.first, log));
}

Jet power(const Jet& u, const Jet& exponent) {
    if (!isZero(exponent.slope)) {
        const Jet log = logarithm(u);
        if (!log.defined) {
            return {};
        }
        // By way of exp and ln the values would round otherwise than the formula's own.
        Jet result = exponential(multiply(exponent, log));
        result.value = raise(u.value, exponent.value);
        result.first = raise(u.first, exponent.first);
        return result;
    }
    const Range z = exponent.value;
    const bool whole = z.least == z.most && z.least == std::floor(z.least);
    if ((u.value.least < 0 && !whole) || (holdsZero(u.value) && z.least < 0)) {
        return {};
    }
    const Range lower = z - point(1);
    return compose(u, raise(u.value, z), z * raise(u.value, lower),
                   z * lower * raise(u.value, lower - point(1)), raise(u.first, z));
}

Jet larger(const Jet& u, const Jet& v, bool adjoined) {
    const auto top = [](Range a, Range b) {
        return Range{std::max(a.least, b.least), std::max(a.most, b.most)};
    };
    const bool onlyU = u.value.least >= v.value.most;
    const bool onlyV = v.value.least >= u.value.most;
    Jet result = onlyU ? u : v;
    if (!onlyU && !onlyV) {
        result = {true, top(u.value, v.value), hull(u.slope, v.slope), hull(u.bend, v.bend),
                  top(u.first, v.first)};
    }
    const bool meet = u.value.least <= v.value.most && v.value.least <= u.value.most;
    const bool kink = (!onlyU && !onlyV) || (adjoined && meet);
    if (kink && !(isZero(u.slope) && isZero(v.slope))) {
        result.bend.most = kInfinity;
    }
    return result;
}

Jet roundDown(const Jet& u) {
    const auto floor = [](double x) { return std::floor(x); };
    const Range value = image(u.value, floor);
    if (value.least == value.most || isZero(u.slope)) {
        return constant(value);
    }
    return {true, value, kFromZero * u.slope, kAll, image(u.first, floor)};
}

Jet operate(Op op, const Jet& u, const Jet& v, bool adjoined) {
    switch (op) {
    case Op::Negate:
        return negate(u);
    case Op::Exp:
        return exponential(u);
    case Op::Ln:
        return logarithm(u);
    case Op::Sqrt:
        return power(u, constant(point(0.5)));
    case Op::Abs: {
        Jet result = larger(u, negate(u), adjoined);
        result.value = magnitude(u.value);
        result.first = magnitude(u.first);
        return result;
    }
    case Op::Floor:
        return roundDown(u);
    case Op::Ceil:
        return negate(roundDown(negate(u)));
    case Op::Add:
        return add(u, v);
    case Op::Subtract:
        return add(u, negate(v));
    case Op::Multiply:
        return multiply(u, v);
    case Op::Divide:
        return divide(u, v);
    case Op::Power:
        return power(u, v);
    case Op::Min:
        return negate(larger(negate(u), negate(v), adjoined));
    case Op::Max:
        return larger(u, v, adjoined);
    default:
        return {};
    }
}

} // namespace

Jet jetOf(const Formula& formula, Piece piece, JobId job, bool noHistory) {
    std::vector<Jet> jets;
    jets.reserve(formula.nodes().size());
    for (const Formula::Node& node : formula.nodes()) {
        Jet jet;
        if (node.left != kNone) {
            const Jet& right = jets[node.right == kNone ? node.left : node.right];
            jet = operate(node.op, jets[node.left], right, piece.adjoined);
        } else if (node.op == Op::Number) {
            jet = std::isfinite(node.number) ? constant(point(node.number)) : Jet{};
        } else if (node.op == Op::Variable) {
            jet = variable(piece.range);
        } else if (node.op == Op::Column) {
            jet = constant(formula.columns()[node.index], job);
        } else {
            jet = constant(noHistory ? point(0) : kFromZero);
        }
        if (!jet.defined) {
            return {};
        }
        jets.push_back(jet);
    }
    return jets.back();
}

Jet jetOf(const Curve& curve, Piece piece, JobId job, bool noHistory) {
    if (curve.form == Curve::Form::Formula) {
        return jetOf(curve.formula, piece, job, noHistory);
    }
    const Jet x = variable(piece.range);
    const Jet rate = constant(curve.rate, job);
    const Jet exponent = constant(curve.power, job);
    if (curve.form == Curve::Form::Scaling) {
        return power(add(constant(point(1)), multiply(rate, x)), exponent);
    }
    const Jet raised = power(x, exponent);
    return raised.defined ? multiply(rate, raised) : raised;
}

} // namespace tempora::interval
