#include "core/search/exact/boxes/enclosures.h"

#include "core/analysis/jet.h"

namespace tempora::exact {

// By the mean value theorem, from the middle.
Affine formulaOf(const Formula& formula, JobId job, const Affine& x) {
    const double middle = middleOf(x.range);
    const double value = formula.evaluate(middle, job);
    if (x.range.least == x.range.most) {
        return Affine::constant(value);
    }
    const interval::Jet jet = interval::jetOf(formula, {x.range}, job, true);
    const Range values = jet.defined ? jet.value : interval::kAll;
    const double error = radiusOf(jet.slope) * radiusOf(x.range);
    if (!jet.defined || !(error < radiusOf(values))) {
        return Affine::within(values);
    }
    const double offset = value - middleOf(jet.slope) * middle;
    return Strip{middleOf(jet.slope), {offset - error, offset + error}, values}.of(x);
}

// A structured curve is convex or concave, so it keeps to one side of its chord, and within twice
// its distance at the middle.
Affine curveOf(const Curve& curve, JobId job, const Affine& x) {
    const auto [from, to] = x.range;
    if (curve.form == Curve::Form::Formula) {
        return formulaOf(curve.formula, job, x);
    }
    if (curve.power[job] == 1) {
        Affine line = curve.rate[job] * x;
        line.shift(curve.form == Curve::Form::Scaling ? 1 : 0);
        return line;
    }
    const double first = curve.at(job, from);
    if (from == to) {
        return Affine::constant(first);
    }
    const double last = curve.at(job, to);
    const double slope = (last - first) / (to - from);
    const double bulge = 2 * curve.at(job, middleOf(x.range)) - first - last;
    const double offset = first - slope * from;
    return Strip{slope, interval::between(offset, offset + bulge), interval::between(first, last)}
        .of(x);
}

Strip positionStrip(const Position& position, JobId job, int least, int most) {
    const auto after = [&](int jobs) { return position.at(job, jobs + 1); };
    Strip strip{.slope = most > least ? (after(most) - after(least)) / (most - least) : 0,
                .offset = {kInfinity, -kInfinity},
                .values = {kInfinity, -kInfinity}};
    for (int jobs = least; jobs <= most; ++jobs) {
        strip.offset =
            interval::hull(strip.offset, interval::point(after(jobs) - strip.slope * jobs));
        strip.values = interval::hull(strip.values, interval::point(after(jobs)));
    }
    return strip;
}

Affine noSoonerThan(const Affine& time, Time earliest) {
    const auto [least, most] = time.range;
    if (earliest <= least) {
        return time;
    }
    if (earliest >= middleOf(time.range)) {
        return Affine::within({earliest, std::max(earliest, most)});
    }
    Affine later = time;
    later.add(1, Affine::within({0, earliest - least}));
    later.range = {earliest, most};
    return later;
}

} // namespace tempora::exact
