#pragma once

#include "ui/import/reading.h"

#include <QCoreApplication>
#include <QTableWidget>

#include <functional>

class QComboBox;

namespace tempora::ui {

/// A file's first jobs. Above each column of a table, a box named "target0", "target1", … says
/// what it becomes.
class PreviewTable : public QTableWidget {
    Q_DECLARE_TR_FUNCTIONS(PreviewTable)

public:
    /// `target` is an entry of ReadOptions::columns.
    using Assigned = std::function<void(int column, const std::string& target)>;

    explicit PreviewTable(Assigned assigned);

    void present(const ImportRequest& request, const ImportReading& reading);

private:
    QComboBox& boxFor(int column);
    static void offerTargets(QComboBox& box, int column, const ImportRequest& request,
                             const ImportReading& reading);

    Assigned assigned_;
};

} // namespace tempora::ui
