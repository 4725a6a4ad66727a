#include "core/analysis/shape.h"

#include "core/analysis/interval.h"
#include "core/analysis/jet.h"

#include <cmath>
#include <functional>
#include <vector>

namespace tempora {
namespace {

using interval::Jet;
using interval::Piece;
using Enclose = std::function<Jet(Piece)>;

/// Proofs run in every method's `applies`, so each has a small, fixed budget.
constexpr int kMostPieces = 400;
constexpr int kDeepest = 18;

// The claims about a piece, as bits.
constexpr unsigned kDefined = 1;
constexpr unsigned kNeverFalls = 2;
constexpr unsigned kNeverRises = 4;
constexpr unsigned kConvex = 8;
constexpr unsigned kConcave = 16;
constexpr unsigned kAllClaims = 31;

unsigned provedBy(const Jet& jet) {
    if (!jet.defined) {
        return 0;
    }
    return kDefined | (jet.slope.least >= 0 ? kNeverFalls : 0) |
           (jet.slope.most <= 0 ? kNeverRises : 0) | (jet.bend.least >= 0 ? kConvex : 0) |
           (jet.bend.most <= 0 ? kConcave : 0);
}

/// The claims that no cutting can prove.
unsigned refutedBy(const Jet& jet) {
    if (!jet.defined) {
        return 0;
    }
    // Values that overflow or vanish have slopes of one sign that merely touch 0.
    const auto negative = [](Range a) { return a.most <= 0 && a.least < 0; };
    const auto positive = [](Range a) { return a.least >= 0 && a.most > 0; };
    return (negative(jet.slope) ? kNeverFalls : 0) | (positive(jet.slope) ? kNeverRises : 0) |
           (negative(jet.bend) ? kConvex : 0) | (positive(jet.bend) ? kConcave : 0);
}

/// Wide ranges are cut by magnitude, since formulas do most near the origin.
double cutPoint(Range range) {
    const double scale = std::max(range.least, 1.0);
    if (range.most == kInfinity) {
        return 16 * scale;
    }
    return range.most > 16 * scale ? std::sqrt(scale) * std::sqrt(range.most)
                                   : range.least / 2 + range.most / 2;
}

/// Cuts the range until each claim is proved on every piece or given up.
class Subdivision {
public:
    Subdivision(const Enclose& enclose, unsigned claims) : enclose_(enclose), claims_(claims) {}

    Jet cut(Range range, int depth) {
        const double middle = cutPoint(range);
        const Jet left = cover({range.least, middle}, depth + 1);
        const Jet right = cover({middle, range.most}, depth + 1);
        return {left.defined && right.defined, interval::hull(left.value, right.value),
                interval::hull(left.slope, right.slope), interval::hull(left.bend, right.bend),
                left.first};
    }

private:
    Jet cover(Range range, int depth) {
        const Jet jet = enclose_({range, true});
        claims_ &= ~refutedBy(jet);
        const unsigned open = claims_ & ~provedBy(jet);
        if (open != 0 && depth < kDeepest && ++pieces_ < kMostPieces / 2) {
            const Jet finer = cut(range, depth);
            return finer.defined ? finer : jet;
        }
        claims_ &= ~open;
        return jet;
    }

    const Enclose& enclose_;
    unsigned claims_;
    int pieces_ = 0;
};

/// Rounding may leave two true enclosures a hair apart; the result then spans the gap.
Range common(Range a, Range b) {
    return interval::between(std::max(a.least, b.least), std::min(a.most, b.most));
}

/// A monotone function has its extreme values at the ends, a convex or concave one its slopes.
void tightenAtEnds(Jet& jet, Range range, const Enclose& enclose) {
    if (!std::isfinite(range.most - range.least)) {
        if (jet.slope.least >= 0) {
            jet.value = common(jet.value, {jet.first.least, kInfinity});
        }
        if (jet.slope.most <= 0) {
            jet.value = common(jet.value, {-kInfinity, jet.first.most});
        }
        return;
    }
    const double sliver = (range.most - range.least) * 1e-9;
    const Range head{range.least, range.least + sliver};
    const Range tail{range.most - sliver, range.most};
    if (head.least == head.most || tail.least == tail.most) {
        return;
    }
    const Jet low = enclose({head});
    const Jet high = enclose({tail});
    if (!low.defined || !high.defined) {
        return;
    }
    if ((provedBy(jet) & (kConvex | kConcave)) != 0) {
        jet.slope = common(jet.slope, interval::hull(low.slope, high.slope));
    }
    if ((provedBy(jet) & (kNeverFalls | kNeverRises)) != 0) {
        jet.value = common(jet.value, interval::hull(low.first, high.value));
    }
}

Shape prove(Range range, const Enclose& enclose) {
    if (!(range.least <= range.most) || !std::isfinite(range.least)) {
        return {};
    }
    Jet jet = enclose({range});
    const unsigned open = kAllClaims & ~provedBy(jet) & ~refutedBy(jet);
    if (open != 0 && range.least < range.most) {
        const Jet finer = Subdivision(enclose, open).cut(range, 0);
        if (!jet.defined) {
            jet = finer;
        } else if (finer.defined) {
            jet = {true, common(jet.value, finer.value), common(jet.slope, finer.slope),
                   common(jet.bend, finer.bend), jet.first};
        }
    }
    if (!jet.defined) {
        return {};
    }
    tightenAtEnds(jet, range, enclose);
    return {true,
            jet.slope.least >= 0,
            jet.slope.most <= 0,
            jet.bend.least >= 0,
            jet.bend.most <= 0,
            jet.value,
            jet.slope};
}

} // namespace

Shape shapeOf(const Formula& formula, Range range, JobId job, bool noHistory) {
    return prove(range, [&](Piece piece) { return jetOf(formula, piece, job, noHistory); });
}

Shape shapeOf(const Curve& curve, Range range, JobId job, bool noHistory) {
    return prove(range, [&](Piece piece) { return jetOf(curve, piece, job, noHistory); });
}

bool isAffine(const Formula& formula) {
    if (formula.isWrittenAsLine()) {
        return true;
    }
    const Jet jet = interval::jetOf(formula, {interval::kFromZero}, kNone, false);
    return jet.defined && interval::isZero(jet.bend);
}

bool isAffine(const Curve& curve) {
    if (curve.form == Curve::Form::Formula) {
        return isAffine(curve.formula);
    }
    return !curve || curve.power.is(1) || curve.power.is(0);
}

} // namespace tempora
