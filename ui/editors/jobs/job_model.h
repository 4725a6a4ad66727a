#pragma once

#include "ui/editors/jobs/job_columns.h"

#include <QAbstractTableModel>
#include <QCoreApplication>

namespace tempora::ui {

class Workspace;

/// The document's jobs as a table. It keeps no cells of its own, so its size costs nothing. Below
/// the last job is a spare row, and typing there adds one.
class JobModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(JobModel)

public:
    enum Role : int {
        /// True for the cell that the document's error names.
        AtFault = Qt::UserRole,
        /// What an empty cell shows, muted.
        Hint,
    };

    JobModel(Workspace& workspace, QObject* parent);

    [[nodiscard]] int jobCount() const { return jobCount_; }
    [[nodiscard]] const std::vector<ShownColumn>& columns() const { return columns_; }
    /// The first place of a job column; kNone if there is no such column.
    [[nodiscard]] int placeOf(const std::string& key) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void follow();
    [[nodiscard]] bool isAtFault(const QModelIndex& index) const;
    [[nodiscard]] QString hintAt(const QModelIndex& index) const;

    Workspace& workspace_;
    std::shared_ptr<const InstanceSpec> spec_;
    std::vector<ShownColumn> columns_;
    int jobCount_;
};

} // namespace tempora::ui
