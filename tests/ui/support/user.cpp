#include "tests/ui/support/user.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QMenu>
#include <QTableView>
#include <qtestkeyboard.h>
#include <qtestmouse.h>

#include <stdexcept>

namespace tempora::test {
namespace {

[[noreturn]] void miss(const QString& what) {
    throw std::runtime_error("the user cannot find " + what.toStdString());
}

template <class Widget> Widget& onShow(const QWidget& parent, const QString& name) {
    QCoreApplication::processEvents();
    for (Widget* widget : parent.findChildren<Widget*>(name)) {
        if (widget->isVisible() && widget->isEnabled()) {
            return *widget;
        }
    }
    miss(name);
}

QWidget* keyboardOwner() {
    // Focus moves to a dialog, and back from it, by way of events.
    QCoreApplication::processEvents();
    if (QApplication::focusWidget() == nullptr) {
        QWidget* front = QApplication::activeModalWidget();
        for (QWidget* window : QApplication::topLevelWidgets()) {
            front = front == nullptr && window->isVisible() ? window : front;
        }
        // With no window manager, nobody else would do this.
        front->activateWindow();
        QCoreApplication::processEvents();
    }
    QWidget* owner = QApplication::focusWidget();
    return owner != nullptr ? owner : QApplication::activeWindow();
}

void clickOn(QWidget& widget) {
    // A check box answers only on its mark and its text.
    QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
    QCoreApplication::processEvents();
}

} // namespace

void press(const QString& keys) {
    QTest::keySequence(keyboardOwner(), QKeySequence(keys));
    QCoreApplication::processEvents();
}

void type(const QString& text) {
    for (const QChar letter : text) {
        if (letter == '\t' || letter == '\n') {
            press(letter == '\t' ? "Tab" : "Return");
        } else {
            QWidget* owner = QApplication::focusWidget();
            QTest::keyClick(owner != nullptr ? owner : keyboardOwner(), letter.toLatin1());
        }
    }
}

void click(const QWidget& parent, const QString& name) {
    clickOn(onShow<QWidget>(parent, name));
}

void fill(const QWidget& parent, const QString& name, const QString& text) {
    keyboardOwner();
    onShow<QWidget>(parent, name).setFocus();
    press("Ctrl+A");
    if (text.isEmpty()) {
        press("Backspace");
    }
    type(text + '\n');
}

void choose(const QWidget& parent, const QString& name, const QString& option) {
    auto& box = onShow<QComboBox>(parent, name);
    const int index = box.findText(option, Qt::MatchStartsWith);
    if (index < 0) {
        miss(option);
    }
    box.setFocus();
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(index, 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
    QCoreApplication::processEvents();
}

void pick(const QString& entry) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    for (QAction* action : menu != nullptr ? menu->actions() : QList<QAction*>()) {
        if (action->isEnabled() && action->text().remove('&').startsWith(entry)) {
            menu->setActiveAction(action);
            QTest::keyClick(menu, Qt::Key_Return);
            return QCoreApplication::processEvents();
        }
    }
    miss(entry);
}

void answer(const QWidget& parent, const QString& button) {
    QCoreApplication::processEvents();
    const QWidget* dialog = QApplication::activeModalWidget();
    for (auto* found : (dialog != nullptr ? *dialog : parent).findChildren<QAbstractButton*>()) {
        if (found->isVisible() && found->text().remove('&') == button) {
            return clickOn(*found);
        }
    }
    miss(button);
}

void clickCell(const QWidget& parent, int row, int column, Qt::KeyboardModifiers keys) {
    keyboardOwner();
    auto& table = onShow<QTableView>(parent, "jobTable");
    const QModelIndex cell = table.model()->index(row, column);
    table.scrollTo(cell);
    table.setFocus();
    QTest::mouseClick(table.viewport(), Qt::LeftButton, keys, table.visualRect(cell).center());
}

QString textIn(const QWidget& parent, const QString& name) {
    return onShow<QWidget>(parent, name).property("text").toString();
}

} // namespace tempora::test
