#include "ui/window/prompts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace tempora::ui {
namespace {

constexpr auto kFolderKey = "files/folder";

QString lastFolder() {
    return QSettings().value(kFolderKey, QDir::homePath()).toString();
}

/// "svg" for "Drawings (*.svg *.svgz)".
QString firstSuffix(const QString& filter) {
    return filter.section("*.", 1, 1).section(')', 0, 0).trimmed();
}

QString chosenPath(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return {};
    }
    QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(kFolderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString askOpenPath(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, lastFolder(), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenPath(dialog);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QString& filters) {
    QFileDialog dialog(parent, title, lastFolder(), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(firstSuffix(filters));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(firstSuffix(filter)); });
    // Titles make good names, once rid of what some file system forbids.
    QString name = suggestedName;
    for (const QChar forbidden : QStringView(u"\\/:*?\"<>|")) {
        name.replace(forbidden, ' ');
    }
    dialog.selectFile(name.simplified());
    return chosenPath(dialog);
}

void showFailure(QWidget* parent, const QString& headline, const QString& cause) {
    auto* box = new QMessageBox(QMessageBox::Warning, QCoreApplication::applicationName(),
                                headline + "\n\n" + cause, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace tempora::ui
