#include "ui/import/preview_table.h"

#include "core/io/tables/headers.h"
#include "core/io/tables/quantities.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QComboBox>
#include <QHeaderView>

namespace tempora::ui {
namespace {

constexpr int kColumnWidth = 140;
constexpr int kWidestColumn = 280;
/// A box's margins and its arrow.
constexpr int kBoxFrame = 44;
constexpr int kLongestCell = 200;
constexpr int kMachinesOffered = 12;

/// The machines that a column of times could belong to.
QStringList machinesFor(const ImportRequest& request, const ImportReading& reading) {
    const bool modelled = request.keepsModel && request.model.machines.size() > 1;
    const auto count = modelled ? std::ssize(request.model.machines) : std::ssize(reading.columns);
    QStringList names;
    for (int machine = 0; count > 1 && machine < count && machine < kMachinesOffered; ++machine) {
        names << (modelled ? qt(request.model.machineName(machine))
                           : "M" + QString::number(machine + 1));
    }
    return names;
}

/// The names under which a column could be kept: its own, and those of the open instance.
QStringList namesFor(int column, const ImportRequest& request, const ImportReading& reading) {
    const auto isFree = [](const std::string& name) {
        return !name.empty() && name != "name" && name != kPredecessorsColumn &&
               name != kSkippedColumn && !tables::isStandardNumber(name);
    };
    const TableColumn& source = reading.columns[column];
    const std::string own = tables::usableName(source.header);
    QStringList names{isFree(source.target) ? qt(source.target)
                      : isFree(own)         ? qt(own)
                                            : "column_" + QString::number(column + 1)};
    for (int i = 0; request.keepsModel && i < request.model.jobs.columnCount(); ++i) {
        if (const std::string& name = request.model.jobs.column(i).name(); isFree(name)) {
            names << qt(name);
        }
    }
    names.removeDuplicates();
    return names;
}

} // namespace

PreviewTable::PreviewTable(Assigned assigned) : assigned_(std::move(assigned)) {
    setObjectName("preview");
    setAccessibleName(tr("The first jobs"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setDefaultSectionSize(kColumnWidth);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setHighlightSections(false);
}

QComboBox& PreviewTable::boxFor(int column) {
    if (cellWidget(0, column) == nullptr) {
        auto* box = new QComboBox;
        box->setObjectName("target" + QString::number(column));
        box->setAccessibleName(tr("What column %1 holds").arg(column + 1));
        box->setToolTip(tr("What this column becomes"));
        box->setMaxVisibleItems(24);
        box->setFocusPolicy(Qt::StrongFocus);
        connect(box, &QComboBox::activated, this, [this, box, column] {
            assigned_(column, box->currentData().toString().toStdString());
        });
        setCellWidget(0, column, box);
        setTabOrder(column == 0 ? this : cellWidget(0, column - 1), box);
    }
    return *static_cast<QComboBox*>(cellWidget(0, column));
}

void PreviewTable::offerTargets(QComboBox& box, int column, const ImportRequest& request,
                                const ImportReading& reading) {
    const std::string& target = reading.columns[column].target;
    box.clear();
    box.addItem(tr("Job name"), "name");
    box.addItem(tr("Processing time"), "p");
    box.addItem(tr("Weight"), "weight");
    box.addItem(tr("Due date"), "due");
    box.addItem(tr("Release date"), "release");
    box.addItem(tr("Rejection cost"), "reject");
    box.addItem(tr("Predecessors"), qt(kPredecessorsColumn));
    // In brackets, a name such as "duration" is taken as it is.
    for (const QString& name : namesFor(column, request, reading)) {
        box.addItem(tr("Keep as “%1”").arg(name), "[" + name + "]");
    }
    box.addItem(tr("Leave out"), qt(kSkippedColumn));
    QStringList machines = machinesFor(request, reading);
    machines << qt(tables::machineOf(target));
    machines.removeAll(QString());
    machines.removeDuplicates();
    for (const QString& machine : machines) {
        box.addItem(tr("Time on %1").arg(machine), "p:" + machine);
    }
    box.setCurrentIndex(std::max(box.findData(qt(target)), box.findData("[" + qt(target) + "]")));
}

void PreviewTable::present(const ImportRequest& request, const ImportReading& reading) {
    const int first = request.format == FileFormat::Table ? 1 : 0;
    const int columns = reading.rows.empty() ? 0 : static_cast<int>(reading.rows.front().size());
    setColumnCount(columns);
    setRowCount(columns == 0 ? 0 : first + static_cast<int>(reading.rows.size()));
    QStringList headers;
    for (int column = 0; column < columns; ++column) {
        const TableColumn& source = reading.columns[column];
        headers << (source.header.empty() ? tr("Column %1").arg(column + 1)
                                          : qt(source.header).simplified().left(kLongestCell));
        if (first > 0) {
            offerTargets(boxFor(column), column, request, reading);
            setRowHeight(0, boxFor(column).sizeHint().height() + 1);
            const int text =
                std::max(fontMetrics().horizontalAdvance(headers.back()),
                         fontMetrics().horizontalAdvance(boxFor(column).currentText()));
            setColumnWidth(column, std::clamp(text + kBoxFrame, kColumnWidth, kWidestColumn));
        }
        for (int row = first; row < rowCount(); ++row) {
            const std::string& text = reading.rows[row - first][column];
            auto* cell = new QTableWidgetItem(qt(text).left(kLongestCell));
            const bool numeric = source.target != "name" && tables::isQuantity(text);
            cell->setTextAlignment(Qt::AlignVCenter | (numeric ? Qt::AlignRight : Qt::AlignLeft));
            if (source.target == kSkippedColumn) {
                cell->setForeground(theme().mutedText);
            }
            setItem(row, column, cell);
        }
    }
    setHorizontalHeaderLabels(headers);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    QStringList numbers(first, QString());
    while (numbers.size() < rowCount()) {
        numbers << QString::number(numbers.size() + 1 - first);
    }
    setVerticalHeaderLabels(numbers);
}

} // namespace tempora::ui
