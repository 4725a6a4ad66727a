#include "ui/window/history.h"

#include "ui/document/workspace.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QUndoStack>

namespace tempora::ui {

void installHistory(MainWindow& window) {
    const QUndoStack& history = window.workspace().document.history();
    QAction* undo = history.createUndoAction(&window, MainWindow::tr("&Undo"));
    QAction* redo = history.createRedoAction(&window, MainWindow::tr("&Redo"));
    undo->setObjectName("edit.undo");
    redo->setObjectName("edit.redo");
    undo->setShortcuts(QKeySequence::Undo);
    // People bring either habit to any platform.
    QList<QKeySequence> keys = QKeySequence::keyBindings(QKeySequence::Redo);
    for (const char* usual : {"Ctrl+Y", "Ctrl+Shift+Z"}) {
        if (!keys.contains(QKeySequence(usual))) {
            keys.append(QKeySequence(usual));
        }
    }
    redo->setShortcuts(keys);
    window.addEntry(Menu::Edit, undo);
    window.addEntry(Menu::Edit, redo);
}

} // namespace tempora::ui
