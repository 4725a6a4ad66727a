#pragma once

#include "ui/import/reading.h"

#include <QCoreApplication>
#include <QDialog>

class QCheckBox;
class QHBoxLayout;
class QLabel;

namespace tempora::ui {

class PreviewTable;
class SettingsPanel;

/// Shows how a file or pasted text reads, and reads it again, in the background, whenever the user
/// reassigns a column or settles a question. It deletes itself when closed.
class ImportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ImportDialog)

public:
    ImportDialog(QWidget* parent, ImportRequest request);

    /// Only once the dialog is accepted.
    [[nodiscard]] const InstanceSpec& spec() const { return *reading_.spec; }
    [[nodiscard]] bool keepsModel() const { return request_.keepsModel; }

private:
    void layOut();
    void settle(const std::string& flag, const std::string& value);
    void assign(int column, const std::string& target);
    void read();
    void present();
    void offerAnswers();
    [[nodiscard]] QString summary() const;

    ImportRequest request_;
    ImportReading reading_;
    bool isReading_ = false;
    /// Whether the request has changed during the reading under way.
    bool isOutdated_ = false;
    /// Until the user decides, the open instance is kept only if the jobs fit it.
    bool mayDropModel_;

    SettingsPanel* settings_;
    PreviewTable* table_;
    QLabel* status_;
    QHBoxLayout* answers_;
    QLabel* remarks_;
    QCheckBox* keep_;
    QCheckBox* flow_;
    QPushButton* import_ = nullptr;
};

} // namespace tempora::ui
