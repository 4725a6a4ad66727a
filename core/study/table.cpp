#include "core/study/table.h"

#include "core/base/text.h"
#include "core/io/escaping.h"
#include "core/study/experiment.h"
#include "core/study/rule_trial.h"
#include "core/study/sweep.h"

#include <fmt/core.h>

namespace tempora {
namespace {

std::string shown(std::optional<double> number, std::string (*format)(double) = formatNumber) {
    return number ? format(*number) : "-";
}

std::string remarkOn(const SweepPoint& point) {
    std::string remark = point.sptOptimal && point.lptOptimal ? "SPT and LPT are optimal"
                         : point.sptOptimal                   ? "SPT is optimal"
                         : point.lptOptimal                   ? "LPT is optimal"
                                                              : point.error;
    if (point.orderChanged) {
        remark += remark.empty() ? "the best order changes" : "; the best order changes";
    }
    return remark;
}

} // namespace

std::string StudyTable::latex() const {
    std::string text =
        "\\begin{table}\n\\centering\n\\begin{tabular}{" + alignment + "}\n\\hline\n";
    for (const std::vector<std::string>& row : rows) {
        for (const std::string& cell : row) {
            text += (&cell == row.data() ? "" : " & ") + latexText(cell);
        }
        text += &row == rows.data() ? " \\\\\n\\hline\n" : " \\\\\n";
    }
    text += "\\hline\n\\end{tabular}\n";
    if (!caption.empty()) {
        text += "\\caption{" + latexText(caption) + "}\n";
    }
    return text + "\\end{table}\n";
}

StudyTable tableOf(const Sweep& sweep) {
    StudyTable table{{{sweep.x.path, "SPT", "LPT", "best", "status", ""}},
                     sweep.y ? "rrrrrll" : "rrrrll",
                     sweep.complete ? "" : "The sweep was stopped; these points were finished."};
    const auto addY = [&](const std::string& cell) {
        table.rows.back().insert(table.rows.back().begin() + 1, cell);
    };
    if (sweep.y) {
        addY(sweep.y->path);
    }
    for (const SweepPoint& point : sweep.points) {
        table.rows.push_back({formatNumber(point.x), shown(point.spt), shown(point.lpt),
                              shown(point.best), point.statusName(), remarkOn(point)});
        if (sweep.y) {
            addY(formatNumber(point.y));
        }
    }
    return table;
}

StudyTable tableOf(const Experiment& experiment) {
    StudyTable table{{{"Jobs", "Method", "Mean gap", "Max gap", "Optimal", "Time"}},
                     "rlrrrr",
                     experiment.caption()};
    for (const ExperimentRow& row : experiment.rows) {
        table.rows.push_back({std::to_string(row.jobs) + (row.againstOptimum() ? "" : "*"),
                              study::shownName(row.method), shown(row.meanGap, formatPercent),
                              shown(row.maxGap, formatPercent), formatPercent(row.optimalShare),
                              row.seconds < 1e-3 ? fmt::format("{:.3f} ms", 1000 * row.seconds)
                                                 : formatSeconds(row.seconds)});
    }
    return table;
}

} // namespace tempora
