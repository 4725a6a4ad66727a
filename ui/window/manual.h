#pragma once

#include <QCoreApplication>
#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace tempora::ui {

/// The pages of docs/, which are compiled in, beside a list of their titles.
class Manual : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(Manual)

public:
    explicit Manual(QWidget* parent);

    /// `page` is a path below docs/, perhaps with a heading: "window.md#keyboard".
    void turnTo(const QString& page);

protected:
    void changeEvent(QEvent* event) override;

private:
    void follow(const QUrl& link);

    QListWidget* contents_;
    QTextBrowser* text_;
    QString page_;
};

} // namespace tempora::ui
