#include "ui/window/prompts.h"

#include "ui/theme/plain_text.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QVBoxLayout>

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

void askText(QWidget* parent, const QString& title, const QString& note, const QString& text,
             const std::function<QString(const QString&)>& objection,
             const std::function<void(const QString&)>& answered) {
    auto* dialog = new QDialog(parent);
    auto* line = new QLineEdit(text);
    QLabel* remark = plainLabel(note);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinimumWidth(420);
    line->setAccessibleName(title);
    line->selectAll();
    remark->setWordWrap(true);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(line);
    layout->addWidget(remark, 1);
    layout->addWidget(buttons);
    const auto check = [=] {
        const QString against = objection(line->text().trimmed());
        const bool complains = !against.isEmpty() && !line->text().isEmpty();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(against.isEmpty());
        remark->setText(complains ? against : note);
        remark->setForegroundRole(complains ? QPalette::BrightText : QPalette::PlaceholderText);
    };
    check();
    QObject::connect(line, &QLineEdit::textChanged, dialog, check);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [line, answered] { answered(line->text().trimmed()); });
    dialog->open();
}

void showFailure(QWidget* parent, const QString& headline, const QString& cause) {
    auto* box = new QMessageBox(QMessageBox::Warning, QCoreApplication::applicationName(),
                                headline + "\n\n" + cause, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace tempora::ui
