#include "core/study/job_edits.h"

#include "core/study/parameters.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tempora::study {
namespace {

constexpr int kMostJobsGrown = 8;

/// Jobs are named by their rows, so the arcs follow the change.
void keepRows(InstanceSpec& spec, const std::vector<int>& rows) {
    const JobTable before = spec.jobs;
    spec.jobs.rearrange(rows);
    const auto renamed = [&](const std::string& name) {
        const auto row = std::ranges::find(rows, name, [&](int old) { return before.name(old); });
        return row == rows.end() ? "" : spec.jobs.name(static_cast<int>(row - rows.begin()));
    };
    for (auto& arc : spec.precedence) {
        arc = {renamed(arc.first), renamed(arc.second)};
    }
    std::erase_if(spec.precedence,
                  [](const auto& arc) { return arc.first.empty() || arc.second.empty(); });
}

std::vector<int> allRows(const InstanceSpec& spec) {
    std::vector<int> rows(spec.jobs.size());
    std::iota(rows.begin(), rows.end(), 0);
    return rows;
}

InstanceSpec withoutJobs(InstanceSpec spec, int first, int count) {
    std::vector<int> rows = allRows(spec);
    rows.erase(rows.begin() + first, rows.begin() + first + count);
    keepRows(spec, rows);
    return spec;
}

Numbers numbersIn(const InstanceSpec& spec, const std::string& column, int row) {
    Numbers numbers;
    Cell cell = spec.jobs.find(column)->cell(row);
    forEachNumber(cell, [&](const std::string&, double& value) { numbers.push_back(value); });
    return numbers;
}

double roundedTo(double value, double scale) {
    return std::round(value * scale) / scale + 0.0;
}

/// Less is rounder: fewer decimals first, then the smaller number.
std::pair<int, double> awkwardness(double value) {
    int decimals = 0;
    for (double scale = 1; decimals < 12 && roundedTo(value, scale) != value; scale *= 10) {
        ++decimals;
    }
    return {decimals, std::abs(value)};
}

/// Roundest first.
Numbers rounderThan(double value, const ColumnRange& limits) {
    Numbers values = {0,        1, 2, 3, 4, 5, 10, std::trunc(value / 2), std::trunc(value * 0.9),
                      value - 1};
    for (const double scale : {0.1, 1.0, 10.0, 100.0, 1000.0}) {
        for (const double near : {limits.least, value, limits.most}) {
            values.push_back(std::floor(near * scale) / scale + 0.0);
            values.push_back(std::ceil(near * scale) / scale + 0.0);
        }
    }
    std::erase_if(values, [&](double x) {
        return x < limits.least || x > limits.most || awkwardness(x) >= awkwardness(value);
    });
    std::ranges::stable_sort(values, {}, awkwardness);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

bool isSize(const std::string& column) {
    return column == "p" || column == "weight" || column == "reject";
}

bool adopt(InstanceSpec& spec, InstanceSpec changed,
           const std::function<bool(const InstanceSpec&)>& holds) {
    if (changed == spec || !holds(changed)) {
        return false;
    }
    spec = std::move(changed);
    return true;
}

} // namespace

JobEditor::JobEditor(const InstanceSpec& model) : ranges_(defaultRanges(model)) {}

ColumnRange JobEditor::limitsOf(const std::string& column) const {
    const auto range = std::ranges::find(ranges_, column, &ColumnRange::column);
    if (range == ranges_.end()) {
        return {column, 0, 1000 * std::max(1.0, ranges_.front().most), ranges_.front().whole};
    }
    if (!isSize(column) || range->least == range->most) {
        return *range;
    }
    // Jobs of no length or weight make dull examples.
    const double least = range->most > 1 ? 1 : range->most / 100;
    return {column, least, std::max(100.0, 10 * range->most), range->most > 1};
}

void JobEditor::change(InstanceSpec& spec, const std::string& column, int row, int entry,
                       const Change& to) const {
    const ColumnRange limits = limitsOf(column);
    Cell cell = spec.jobs.find(column)->cell(row);
    int index = 0;
    forEachNumber(cell, [&](const std::string&, double& value) {
        if (entry < 0 || index++ == entry) {
            value = std::clamp(to(value), limits.least, limits.most);
        }
    });
    spec.jobs.edit(column).set(row, cell);
}

bool JobEditor::roundColumn(InstanceSpec& spec, const std::string& column, const Deadline& deadline,
                            const std::function<bool(const InstanceSpec&)>& stillHolds) const {
    bool changed = false;
    // Times and dates must shrink together to keep their proportions.
    for (const double divisor : {10, 5, 3, 2}) {
        InstanceSpec scaled = spec;
        for (const std::string& name : {column, std::string("due"), std::string("release")}) {
            const bool follows = isSize(column) && (name == column || column == "p");
            for (int row = 0; follows && spec.jobs.find(name) != nullptr && row < spec.jobs.size();
                 ++row) {
                change(scaled, name, row, -1,
                       [&](double x) { return x > 1 ? std::round(x / divisor) : x; });
            }
        }
        changed = (!deadline.reached() && adopt(spec, std::move(scaled), stillHolds)) || changed;
    }
    for (int row = 0; row < spec.jobs.size(); ++row) {
        const Numbers numbers = numbersIn(spec, column, row);
        for (int entry = 0; entry < std::ssize(numbers) && !deadline.reached(); ++entry) {
            for (const double value : rounderThan(numbers[entry], limitsOf(column))) {
                InstanceSpec rounder = spec;
                change(rounder, column, row, entry, [&](double) { return value; });
                if (adopt(spec, std::move(rounder), stillHolds)) {
                    changed = true;
                    break;
                }
            }
        }
    }
    return changed;
}

void JobEditor::shrink(InstanceSpec& spec, const Deadline& deadline,
                       const std::function<bool(const InstanceSpec&)>& stillHolds) const {
    constexpr int kMostPasses = 50;
    bool changed = true;
    for (int pass = 0; changed && pass < kMostPasses && !deadline.reached(); ++pass) {
        changed = false;
        for (int count = spec.jobs.size() / 2; count > 0; count /= 2) {
            for (int first = spec.jobs.size() - count;
                 first >= 0 && count < spec.jobs.size() && !deadline.reached(); first -= count) {
                changed = adopt(spec, withoutJobs(spec, first, count), stillHolds) || changed;
            }
        }
        for (auto arc = std::ssize(spec.precedence); arc-- > 0 && !deadline.reached();) {
            InstanceSpec looser = spec;
            looser.precedence.erase(looser.precedence.begin() + arc);
            changed = adopt(spec, std::move(looser), stillHolds) || changed;
        }
        for (int column = 0; column < spec.jobs.columnCount(); ++column) {
            changed = roundColumn(spec, std::string(spec.jobs.column(column).name()), deadline,
                                  stillHolds) ||
                      changed;
        }
    }
}

InstanceSpec JobEditor::mutated(InstanceSpec spec, Random& random) const {
    const int row = random.below(spec.jobs.size());
    if (random.chance(0.05) && spec.jobs.size() > 2) {
        return withoutJobs(std::move(spec), row, 1);
    }
    if (random.chance(0.05) && spec.jobs.size() < kMostJobsGrown) {
        std::vector<int> rows = allRows(spec);
        rows.push_back(row);
        keepRows(spec, rows);
        return spec;
    }
    const std::string column = spec.jobs.column(random.below(spec.jobs.columnCount())).name();
    const ColumnRange limits = limitsOf(column);
    const Numbers others = numbersIn(spec, column, random.below(spec.jobs.size()));
    const int entry = random.below(static_cast<int>(numbersIn(spec, column, row).size()));
    change(spec, column, row, entry, [&](double value) {
        const double step = limits.whole ? 1 : std::max(std::abs(value) / 10, 1e-3);
        const Numbers choices = {value + step,
                                 value - step,
                                 value * 2,
                                 value / 2,
                                 value * 1.2,
                                 value / 1.2,
                                 others.empty() ? value : others.front(),
                                 limits.least,
                                 limits.most};
        return roundedTo(choices[random.below(static_cast<int>(choices.size()))],
                         limits.whole ? 1 : 1e4);
    });
    return spec;
}

} // namespace tempora::study
