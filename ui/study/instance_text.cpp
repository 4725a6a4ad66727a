#include "ui/study/instance_text.h"

#include "core/model/spec.h"
#include "core/study/parameters.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace tempora::ui {
namespace {

class InstanceText {
    Q_DECLARE_TR_FUNCTIONS(InstanceText)
};

constexpr int kCellsAcross = 10;
constexpr std::size_t kMostRowsOfColumn = 60;

/// "p", "p on M2", "times at position 3", from what a number adds to its cell's path.
QString headingOf(const Column& column, int row, const std::string& suffix) {
    const CellKind kind = column.kind(row);
    QString machine = qt(suffix).mid(1);
    QString heading = qt(column.name());
    QString position;
    if (kind == CellKind::List || kind == CellKind::MachineLists) {
        position = QString::number(machine.section('.', -1).toInt() + 1);
        machine = kind == CellKind::List ? QString() : machine.section('.', 0, -2);
    }
    heading = machine.isEmpty() ? heading : InstanceText::tr("%1 on %2").arg(heading, machine);
    return position.isEmpty() ? heading
                              : InstanceText::tr("%1 at position %2").arg(heading, position);
}

/// A row for each number that the column's cells hold.
std::vector<QStringList> rowsOf(const Column& column, int jobs) {
    std::vector<QStringList> rows;
    for (int job = 0; job < jobs; ++job) {
        Cell cell = column.cell(job);
        study::forEachNumber(cell, [&](const std::string& suffix, double& value) {
            const QString heading = headingOf(column, job, suffix);
            auto row =
                std::ranges::find(rows, heading, [](const QStringList& one) { return one[0]; });
            if (row == rows.end() && rows.size() < kMostRowsOfColumn) {
                row = rows.insert(row, QStringList{heading} + QStringList(jobs, QString(u'–')));
            }
            if (row != rows.end()) {
                (*row)[job + 1] = numberText(value).replace('-', u'−');
            }
        });
    }
    return rows;
}

} // namespace

QStringList tablesHtml(const std::vector<QStringList>& rows) {
    QStringList tables;
    for (qsizetype first = 1; first < rows[0].size(); first += kCellsAcross) {
        QString html =
            "<table border=1 cellspacing=0 cellpadding=3 style='border-collapse:collapse;"
            " border-style:solid; border-color:#9aa0a6; margin-top:6px; margin-bottom:6px'>";
        for (const QStringList& row : rows) {
            const QString weight = &row == rows.data() ? "font-weight:600; " : "";
            const QString style =
                " style='" + weight +
                "border:1px solid #9aa0a6; padding-left:10px; padding-right:10px'>";
            html += "<tr><td" + style + escaped(row[0]) + "</td>";
            for (const QString& cell : row.mid(first, kCellsAcross)) {
                html += "<td align=right" + style + escaped(cell) + "</td>";
            }
            html += "</tr>";
        }
        tables << html + "</table>";
    }
    return tables;
}

QStringList jobsHtml(const InstanceSpec& spec, int mostJobs) {
    const int jobs = std::min(spec.jobs.size(), mostJobs);
    std::vector<QStringList> rows = {{InstanceText::tr("Job")}};
    for (int job = 0; job < jobs; ++job) {
        rows[0] << qt(spec.jobs.name(job));
    }
    for (int column = 0; column < spec.jobs.columnCount(); ++column) {
        std::ranges::copy(rowsOf(spec.jobs.column(column), jobs), std::back_inserter(rows));
    }
    QStringList blocks = tablesHtml(rows);
    if (jobs < spec.jobs.size()) {
        return blocks << "<p>" +
                             InstanceText::tr("These are the first %1 of %2 jobs.")
                                 .arg(jobs)
                                 .arg(spec.jobs.size()) +
                             "</p>";
    }
    QStringList arcs;
    for (const auto& [before, after] : spec.precedence) {
        arcs << escaped(qt(before)) + "&nbsp;→&nbsp;" + escaped(qt(after));
    }
    if (!arcs.isEmpty()) {
        blocks << "<p>" +
                      InstanceText::tr("A job may start only when those before it have ended: %1.")
                          .arg(arcs.join(", ")) +
                      "</p>";
    }
    return blocks;
}

TextPane::TextPane(const QString& name, int mostHeight) : mostHeight_(mostHeight) {
    setObjectName("text");
    setAccessibleName(name);
    setFrameShape(QFrame::NoFrame);
    document()->setDocumentMargin(1);
    document()->setDefaultStyleSheet("p { margin-top: 0; margin-bottom: 4px }");
}

void TextPane::setContents(const QString& html) {
    setHtml(html);
    fitHeight();
}

void TextPane::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    fitHeight();
}

void TextPane::fitHeight() {
    if (mostHeight_ > 0) {
        setFixedHeight(std::min(mostHeight_, qCeil(document()->size().height()) + 2));
    }
}

} // namespace tempora::ui
