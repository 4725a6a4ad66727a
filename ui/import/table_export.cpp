#include "ui/import/table_export.h"

#include "core/io/export.h"
#include "core/io/files.h"
#include "core/solver/comparison.h"
#include "ui/document/background.h"
#include "ui/document/workspace.h"
#include "ui/window/main_window.h"
#include "ui/window/prompts.h"

#include <QAction>
#include <QFileInfo>

namespace tempora::ui {
namespace {

class TableExport {
    Q_DECLARE_TR_FUNCTIONS(TableExport)

public:
    static void jobs(MainWindow& window) {
        write(window, tr("Export the jobs"), tr("%1, jobs"),
              [spec = window.workspace().document.snapshot()](const std::string& path) {
                  return exportInstance(*spec, path);
              });
    }

    static void schedule(MainWindow& window) {
        write(window, tr("Export the schedule"), tr("%1, schedule"),
              [comparison = window.workspace().solving.comparison(),
               chart = window.workspace().selection.chart()](const std::string& path) {
                  return exportSchedule(comparison->instance(),
                                        *comparison->entries.at(chart).result, path);
              });
    }

private:
    static void write(MainWindow& window, const QString& title, const QString& namePattern,
                      const std::function<std::string(const std::string&)>& bytesFor) {
        QString name = window.workspace().document.displayName();
        name.chop(name.endsWith(".json") ? 5 : 0);
        const QString path = askSavePath(
            &window, title, namePattern.arg(name),
            tr("Workbooks (*.xlsx);;Comma-separated text (*.csv);;Tab-separated text (*.tsv)"));
        if (path.isEmpty()) {
            return;
        }
        inBackground(
            &window,
            [&window, path, bytesFor]() -> Sequel {
                writeFile(path.toStdString(), bytesFor(path.toStdString()));
                return [&window, path] {
                    window.workspace().announce(tr("Exported %1").arg(QFileInfo(path).fileName()));
                };
            },
            [&window](const QString& cause) {
                showFailure(&window, tr("The table was not exported."), cause);
            });
    }
};

} // namespace

void installTableExport(MainWindow& window) {
    QAction* schedule = window.addEntry(
        {"export.schedule", Menu::Export, TableExport::tr("&Schedule as a table…"), {}, 1},
        [&window] { TableExport::schedule(window); });
    window.addEntry({"export.jobs", Menu::Export, TableExport::tr("&Jobs as a table…"), {}, 1},
                    [&window] { TableExport::jobs(window); });
    const Solving& solving = window.workspace().solving;
    const auto offer = [schedule, &solving] {
        schedule->setEnabled(solving.comparison() && !solving.isStale());
    };
    QObject::connect(&solving, &Solving::stateChanged, schedule, offer);
    QObject::connect(&solving, &Solving::comparisonChanged, schedule, offer);
    offer();
}

} // namespace tempora::ui
