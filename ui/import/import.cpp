#include "ui/import/import.h"

#include "core/io/files.h"
#include "core/io/open.h"
#include "ui/document/background.h"
#include "ui/document/workspace.h"
#include "ui/import/import_dialog.h"
#include "ui/import/table_export.h"
#include "ui/theme/plain_text.h"
#include "ui/window/main_window.h"
#include "ui/window/prompts.h"

#include <QFileInfo>

namespace tempora::ui {
namespace {

void adopt(MainWindow& window, const InstanceSpec& read, bool intoOpenInstance) {
    Document& document = window.workspace().document;
    if (intoOpenInstance) {
        document.edit(ImportDialog::tr("import jobs"), [&](InstanceSpec& spec) { spec = read; });
    } else {
        window.open(read, [&document] { document.markUnsaved(); });
    }
}

/// Arcs and kept schedules name the old jobs, so they go with them.
InstanceSpec modelOf(const Workspace& workspace) {
    InstanceSpec model = workspace.document.spec();
    model.precedence.clear();
    model.schedules.clear();
    return model;
}

void preview(MainWindow& window, ImportRequest request, bool intoOpenInstance) {
    request.model = modelOf(window.workspace());
    request.keepsModel = intoOpenInstance;
    auto* dialog = new ImportDialog(&window, std::move(request));
    QObject::connect(dialog, &QDialog::accepted, &window,
                     [&window, dialog] { adopt(window, dialog->spec(), dialog->keepsModel()); });
    dialog->open();
}

} // namespace

QString openableFiles() {
    return ImportDialog::tr("All that Tempora reads (*.json *.csv *.tsv *.txt *.xlsx *.job *.xml "
                            "*.lsa *.fsp);;Instances (*.json);;Tables (*.csv *.tsv *.txt *.xlsx);;"
                            "LEKIN (*.job);;LiSA (*.xml *.lsa);;"
                            "Taillard and OR-Library (*.fsp *.txt);;All files (*)");
}

void installImport(MainWindow& window) {
    window.addEntry(
        {"file.import", Menu::File, ImportDialog::tr("&Import…"), ImportDialog::tr("Ctrl+I")},
        [&window] {
            const QString path = askOpenPath(&window, ImportDialog::tr("Import"), openableFiles());
            if (!path.isEmpty()) {
                importFile(window, path, true);
            }
        });
    installTableExport(window);
}

void importFile(MainWindow& window, const QString& path, bool intoOpenInstance) {
    inBackground(
        &window,
        [&window, path, intoOpenInstance]() -> Sequel {
            ImportRequest request{.path = path.toStdString()};
            request.bytes = std::make_shared<std::string>(readFile(request.path));
            request.format = detectFormat(*request.bytes, request.path);
            if (request.format == FileFormat::Instance) {
                return [&window, path] { window.openFile(path); };
            }
            return [&window, request, intoOpenInstance] {
                preview(window, request, intoOpenInstance);
            };
        },
        [&window, name = QFileInfo(path).fileName()](const QString& cause) {
            showFailure(&window, ImportDialog::tr("“%1” could not be imported.").arg(name), cause);
        });
}

void importPastedJobs(Workspace& workspace, QWidget* parent, const QString& text,
                      const std::function<void(const InstanceSpec&)>& take) {
    const ImportRequest request{.bytes = std::make_shared<std::string>(text.toStdString()),
                                .model = modelOf(workspace),
                                .keepsModel = true};
    inBackground(parent, [&workspace, parent, request, take]() -> Sequel {
        return [&workspace, parent, request, take, reading = readForImport(request)] {
            if (reading.spec) {
                take(*reading.spec);
                if (!reading.remarks.empty()) {
                    workspace.announce(qt(reading.remarks.front()));
                }
                return;
            }
            auto* dialog = new ImportDialog(parent, request);
            QObject::connect(dialog, &QDialog::accepted, parent,
                             [dialog, take] { take(dialog->spec()); });
            dialog->open();
        };
    });
}

} // namespace tempora::ui
