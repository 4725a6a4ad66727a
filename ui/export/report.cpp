#include "ui/export/report.h"

#include "core/io/tables/cells.h"
#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "core/solver/method_list.h"
#include "ui/export/model_lines.h"
#include "ui/gantt/canvas.h"
#include "ui/gantt/scene.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>
#include <cmath>

namespace tempora::ui {
namespace {

using namespace gantt;

/// The page is at least this large in the charts' units, whatever the paper.
constexpr QSizeF kPage(780, 1100);
constexpr double kMargin = 12;
constexpr double kTableLine = 16;

/// A column of the job table as it is printed.
struct TableColumn {
    QStringList cells;
    double width = 0;
};

/// Writes from the top down.
class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Report(const Comparison& comparison, QPainter& painter, QSizeF page)
        : comparison_(comparison), spec_(comparison.instance().spec()), painter_(painter),
          canvas_(painter), page_(page), width_(page.width() - 2 * kMargin) {}

    void write(const GanttScene& scene) {
        const Result& best = comparison_.best();
        paragraph(spec_.title.empty() ? tr("Schedule report") : qt(spec_.title), {22, true},
                  theme_.text, 1);
        paragraph(qt(best.notation), {14}, theme_.mutedText, 2);
        paragraph(qt(spec_.notes), kBodyType, theme_.mutedText, 3);

        heading(tr("Schedules"));
        const double height = std::min(scene.heightFor(page_.width()), 0.4 * page_.height());
        scene.paint(painter_, {0, y_, page_.width(), height}, theme_);
        y_ += height;

        const Method* method = findMethod(best.method);
        heading(method != nullptr ? tr("Why (%1)").arg(qt(method->title)) : tr("Why"));
        paragraph(qt(comparison_.summary), kLabelType, theme_.text, 3);
        paragraph(qt(best.explanation), kBodyType, theme_.text, 9);

        heading(tr("Data"));
        constexpr int kMostModelLines = 6;
        const QStringList model = modelLines(spec_);
        for (const QString& line : model.mid(0, kMostModelLines)) {
            paragraph(line, kNoteType, theme_.text, y_ < 0.75 * page_.height() ? 3 : 1);
        }
        if (model.size() > kMostModelLines) {
            paragraph(tr("Further activities: %1.").arg(model.size() - kMostModelLines), kNoteType,
                      theme_.mutedText, 1);
        }
        paragraph(precedenceText(), kNoteType, theme_.text, 2);
        jobTable();
    }

private:
    void paragraph(const QString& text, Type type, const QColor& colour, int lines) {
        if (text.isEmpty()) {
            return;
        }
        for (const QString& line : wrapped(text, type, width_, lines)) {
            canvas_.text({kMargin, y_ + 0.7 * type.size}, Anchor::Left, line, type, colour);
            y_ += 1.4 * type.size;
        }
        y_ += 4;
    }

    void heading(const QString& text) {
        y_ += 10;
        paragraph(text, {15, true}, theme_.text, 1);
        canvas_.line({kMargin, y_ - 3}, {kMargin + width_, y_ - 3}, {theme_.border});
        y_ += 3;
    }

    [[nodiscard]] QString precedenceText() const {
        constexpr std::size_t kMoreThanFit = 200;
        QStringList arcs;
        for (std::size_t i = 0; i < std::min(spec_.precedence.size(), kMoreThanFit); ++i) {
            arcs << qt(spec_.precedence[i].first) + " → " + qt(spec_.precedence[i].second);
        }
        return arcs.isEmpty() ? QString() : tr("Precedence: %1").arg(arcs.join(u", "));
    }

    /// The header comes first in each column. Columns that do not fit are left out.
    [[nodiscard]] std::vector<TableColumn> tableColumns(int rows, int& leftOut) const {
        std::vector<TableColumn> columns;
        double used = 0;
        const auto add = [&](const QString& name, const auto& cellAt) {
            TableColumn column{{name}};
            for (int row = 0; row < rows; ++row) {
                column.cells << qt(cellAt(row));
            }
            for (QString& cell : column.cells) {
                cell = fitted(cell, {11, true}, 220);
                column.width = std::max(column.width, textWidth(cell, {11, true}) + 14);
            }
            used += column.width;
            if (used <= width_) {
                columns.push_back(column);
            } else {
                ++leftOut;
            }
        };
        add(tr("Job"), [&](int row) { return spec_.jobs.name(row); });
        for (int index = 0; index < spec_.jobs.columnCount(); ++index) {
            const Column& column = spec_.jobs.column(index);
            if (column.name() == "name") {
                continue;
            }
            const std::vector<std::string> machines = column.machineNames(rows);
            if (machines.empty()) {
                add(qt(column.name()), [&](int row) { return cellText(column.cell(row)); });
            }
            for (const std::string& machine : machines) {
                add(tr("%1 on %2").arg(qt(column.name()), qt(machine)), [&](int row) {
                    const std::span<const double> list = column.list(row, machine);
                    const double number = column.number(row, machine);
                    return !list.empty()        ? cellText(Numbers(list.begin(), list.end()))
                           : std::isnan(number) ? std::string()
                                                : cellText(number);
                });
            }
        }
        return columns;
    }

    /// In as many blocks side by side as it needs and the width allows.
    void jobTable() {
        constexpr int kMoreThanFit = 400;
        constexpr int kShortTable = 12;
        const int jobs = spec_.jobs.size();
        int columnsLeftOut = 0;
        const auto columns = tableColumns(std::min(jobs, kMoreThanFit), columnsLeftOut);
        double blockWidth = 18;
        for (const TableColumn& column : columns) {
            blockWidth += column.width;
        }
        const int blocks = std::max(1, static_cast<int>((width_ + 18) / blockWidth));
        const int room = std::max(1, static_cast<int>((page_.height() - y_) / kTableLine) - 3);
        const int rows = std::min(room, std::max(kShortTable, (jobs + blocks - 1) / blocks));
        const int shown = std::min({jobs, rows * blocks, kMoreThanFit});
        for (int row = 0; row < shown; ++row) {
            const int block = row / rows;
            const QPointF corner(kMargin + block * blockWidth, y_ + kTableLine / 2);
            if (row % rows == 0) {
                tableRow(columns, 0, corner);
            }
            const QPointF at = corner + QPointF(0, (row % rows + 1) * kTableLine);
            canvas_.fill({at.x(), at.y() - 4, 8, 8}, jobColour(row), 2);
            tableRow(columns, row + 1, at);
        }
        y_ += (std::min(rows, shown) + 1) * kTableLine + 4;
        QStringList missing;
        if (shown < jobs) {
            missing << tr("The first %1 of %2 jobs are listed.").arg(shown).arg(jobs);
        }
        if (columnsLeftOut > 0) {
            missing << tr("Columns that do not fit on the page: %1.").arg(columnsLeftOut);
        }
        paragraph(missing.join(u' '), kNoteType, theme_.mutedText, 1);
    }

    void tableRow(const std::vector<TableColumn>& columns, int row, QPointF at) {
        for (const TableColumn& column : columns) {
            const bool names = &column == columns.data();
            canvas_.text(at + QPointF(names ? 12 : column.width, 0),
                         names ? Anchor::Left : Anchor::Right, column.cells[row], {11, row == 0},
                         theme_.text);
            at.rx() += column.width;
        }
    }

    const Comparison& comparison_;
    const InstanceSpec& spec_;
    const Theme& theme_ = lightTheme();
    QPainter& painter_;
    PainterCanvas canvas_;
    QSizeF page_;
    double width_;
    double y_ = 0;
};

} // namespace

bool printReport(const Comparison& comparison, const GanttScene& scene, QPagedPaintDevice& device) {
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    const QSizeF dots(device.width(), device.height());
    const double scale = std::min(dots.width() / kPage.width(), dots.height() / kPage.height());
    painter.scale(scale, scale);
    Report(comparison, painter, dots / scale).write(scene);
    return painter.end();
}

QByteArray reportPdf(const Comparison& comparison, const GanttScene& scene) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter page(&bytes);
    page.setCreator(QStringLiteral("Tempora"));
    page.setTitle(qt(comparison.instance().spec().title));
    page.setPageSize(QPageSize::A4);
    page.setPageMargins({14, 16, 14, 14}, QPageLayout::Millimeter);
    return printReport(comparison, scene, page) ? bytes.data() : QByteArray();
}

} // namespace tempora::ui
