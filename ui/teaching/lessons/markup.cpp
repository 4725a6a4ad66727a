#include "ui/teaching/lessons/markup.h"

#include "core/io/tables/cells.h"
#include "ui/teaching/lessons/figures.h"
#include "ui/teaching/lessons/settings_block.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace tempora::ui {
namespace {

struct Texts {
    Q_DECLARE_TR_FUNCTIONS(LessonMarkup)
};

constexpr int kMostJobsListed = 12;

/// Bold and italic nest, so this calls itself on what they enclose.
QString inlineText(const Passage& passage, const Figures& figures) {
    static const QRegularExpression token(
        QStringLiteral(
            R"(\\(?<literal>[^\w\s]|_)|\{(?<placeholder>[^{}]*)\}|(?<brace>[{}]))"
            R"(|\*\*(?<b>\S.*?)\*\*|\*(?<i>(?!\s)(?:\{[^{}]*+\}|[^*{])++)\*)"
            R"(|(?<=\S)(?<script>[_^])(?:\((?<group>[^()]*)\)|(?<word>[−-]?[\pL\pN]+)))"),
        QRegularExpression::DotMatchesEverythingOption);
    QString html;
    qsizetype done = 0;
    int line = passage.line;
    for (const QRegularExpressionMatch& match : token.globalMatch(passage.text)) {
        const QString before = passage.text.mid(done, match.capturedStart() - done);
        html += before.toHtmlEscaped();
        line += before.count('\n');
        const auto enclosed = [&](const QString& tag, const QString& text) {
            return '<' + tag + '>' + inlineText({text, line}, figures) + "</" + tag + '>';
        };
        if (match.hasCaptured(u"literal")) {
            html += match.captured(u"literal").toHtmlEscaped();
        } else if (match.hasCaptured(u"placeholder")) {
            html += atLineOf({{}, line}, [&] {
                        return figures.text(match.captured(u"placeholder"));
                    }).toHtmlEscaped();
        } else if (match.hasCaptured(u"brace")) {
            failAt(line, Texts::tr("a brace has no partner; write \\{ or \\} to show one."));
        } else if (match.hasCaptured(u"script")) {
            html += enclosed(match.captured(u"script") == "_" ? "sub" : "sup",
                             match.captured(u"group") + match.captured(u"word"));
        } else {
            const QString tag = match.hasCaptured(u"b") ? "b" : "i";
            html += enclosed(tag, match.captured(tag));
        }
        line += match.captured().count('\n');
        done = match.capturedEnd();
    }
    return html + passage.text.mid(done).toHtmlEscaped();
}

QString jobsTable(const Instance& instance) {
    const JobTable& jobs = instance.spec().jobs;
    const int shown = std::min(jobs.size(), kMostJobsListed);
    std::vector<QStringList> rows(1, {QString()});
    for (int job = 0; job < shown; ++job) {
        rows.push_back({qt(jobs.name(job))});
    }
    for (int index = 0; index < jobs.columnCount(); ++index) {
        const Column& column = jobs.column(index);
        if (column.name() != "name") {
            rows[0] << qt(column.name());
            for (int job = 0; job < shown; ++job) {
                rows[job + 1] << qt(cellText(column.cell(job)));
            }
        }
    }
    QString html = "<table align=center cellspacing=0 style='margin-bottom: 4px'>";
    for (const QStringList& row : rows) {
        html += "<tr>";
        for (int cell = 0; cell < row.size(); ++cell) {
            html += QString("<%1 align=%2>%3</%1>")
                        .arg(&row == &rows.front() ? "th" : "td", cell == 0 ? "left" : "right",
                             row[cell].toHtmlEscaped());
        }
        html += "</tr>";
    }
    if (shown < jobs.size()) {
        html += "<tr><td>" + Texts::tr("and %1 more").arg(jobs.size() - shown) + "</td></tr>";
    }
    return html + "</table>";
}

QString blockText(const Passage& block, const Figures& figures) {
    if (block.text.trimmed() == "{jobs}") {
        return jobsTable(figures.instance());
    }
    if (block.text.startsWith("> ")) {
        return "<p align=center>" + inlineText({block.text.mid(2), block.line}, figures) + "</p>";
    }
    if (block.text.startsWith("- ")) {
        return "<ul><li>" + inlineText({block.text.mid(2), block.line}, figures) + "</li></ul>";
    }
    return "<p>" + inlineText(block, figures) + "</p>";
}

} // namespace

QString richText(const Passage& passage, const Figures& figures) {
    std::vector<Passage> blocks;
    bool open = false;
    int number = passage.line;
    for (const QString& line : passage.text.split('\n')) {
        if (line.trimmed().isEmpty()) {
            open = false;
        } else if (!std::exchange(open, true) || line.startsWith("- ") || line.startsWith("> ")) {
            blocks.push_back({line, number});
        } else {
            blocks.back().text += '\n' + line;
        }
        ++number;
    }
    QString html;
    for (const Passage& block : blocks) {
        html += blockText(block, figures);
    }
    return html.remove("</ul><ul>");
}

} // namespace tempora::ui
