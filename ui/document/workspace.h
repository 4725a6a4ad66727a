#pragma once

#include "ui/document/document.h"
#include "ui/document/selection.h"
#include "ui/document/solving.h"

namespace tempora::ui {

/// All that the views share. Each takes a reference to it, and it outlives them.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document document;
    Solving solving{document};
    Selection selection;

    /// `Document::edit`, but a change that throws InputError is announced, and gives false.
    bool tryEdit(const QString& label, const Document::Change& change);
    /// The same for a change that handles `rows` jobs one by one. If those are many, it is made on
    /// another thread, so it must capture by value. `done` follows a success.
    void editMany(const QString& label, long long rows, const Document::Change& change,
                  const std::function<void()>& done = {});

    /// Shows a passing remark in plain text, such as "Saved" or why a move is not allowed.
    void announce(const QString& remark) { emit announced(remark); }

signals:
    void announced(const QString& remark);
};

} // namespace tempora::ui
