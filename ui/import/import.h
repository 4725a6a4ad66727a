#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

class MainWindow;
class Workspace;

/// File > Import, and the export of jobs and schedules as tables.
void installImport(MainWindow& window);

/// For a file dialog: every file that can be opened.
QString openableFiles();

/// Shows how a table or another tool's file reads, and opens it if the user agrees.
/// `intoOpenInstance` proposes that a table replace only the jobs.
void importFile(MainWindow& window, const QString& path, bool intoOpenInstance = false);

/// Reads text as a table of jobs, with the preview only if it is ambiguous or faulty. `take` gets
/// the document's model with these jobs, and with the table's precedence alone.
void importPastedJobs(Workspace& workspace, QWidget* parent, const QString& text,
                      const std::function<void(const InstanceSpec& read)>& take);

} // namespace tempora::ui
