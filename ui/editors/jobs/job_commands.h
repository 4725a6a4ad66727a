#pragma once

#include <QCoreApplication>

#include <functional>

class QMenu;

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

class JobView;
class Workspace;

/// What can be done to the selected jobs and to the columns. Each is one step of Undo.
class JobCommands {
    Q_DECLARE_TR_FUNCTIONS(JobCommands)

public:
    JobCommands(Workspace& workspace, JobView& view) : workspace_(workspace), view_(view) {}

    void add() const;
    void duplicate() const;
    void remove() const;
    /// Empties the selected cells, or removes the jobs if their names are among them.
    void erase() const;
    /// `column` is a place in the table.
    void sort(int column) const;

    /// Entries that add a column.
    void offerNewColumns(QMenu& menu) const;
    /// Entries that sort by this column, rename it, split it by machine and delete it.
    void offerColumn(QMenu& menu, int column) const;

private:
    void edit(const QString& label, const std::function<void(InstanceSpec&)>& change,
              const std::function<void()>& done = {}) const;
    void addColumn(const std::string& key) const;
    void askColumnName(const QString& title, const std::string& old,
                       const std::function<void(const std::string&)>& named) const;

    Workspace& workspace_;
    JobView& view_;
};

} // namespace tempora::ui
