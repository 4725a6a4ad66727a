#include "ui/window/overlays.h"

#include "ui/document/workspace.h"

#include <QAccessible>
#include <QEvent>
#include <QPainter>
#include <QTimer>
#include <QWidget>

namespace tempora::ui {
namespace {

/// Covers its parent.
class Overlay : public QWidget {
public:
    Overlay(QWidget& area, const QString& name) : QWidget(&area) {
        setObjectName(name);
        setAttribute(Qt::WA_TransparentForMouseEvents);
        area.installEventFilter(this);
        hide();
    }

    void cover(bool covered) {
        if (covered && isHidden()) {
            setGeometry(parentWidget()->rect());
            raise();
        }
        setVisible(covered);
    }

protected:
    bool eventFilter(QObject* /*area*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            setGeometry(parentWidget()->rect());
        }
        return false;
    }
};

class Veil : public Overlay {
public:
    using Overlay::Overlay;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QColor mist = palette().color(QPalette::Base);
        mist.setAlphaF(0.65F);
        QPainter(this).fillRect(rect(), mist);
    }
};

class Remark : public Overlay {
public:
    explicit Remark(QWidget& area) : Overlay(area, "remark") {
        timer_.setSingleShot(true);
        connect(&timer_, &QTimer::timeout, this, &QWidget::hide);
    }

    void say(const QString& text) {
        setAccessibleName(text);
        cover(!text.isEmpty());
        update();
        timer_.start(2000 + 50 * static_cast<int>(text.size()));
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const int flags = Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap;
        const int margin = width() / 5;
        const QRect text =
            painter.boundingRect(rect().adjusted(margin, 0, -margin, -28), flags, accessibleName());
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette().text());
        painter.drawRoundedRect(text.adjusted(-16, -9, 16, 9), 8, 8);
        painter.setPen(palette().color(QPalette::Base));
        painter.drawText(text, flags, accessibleName());
    }

private:
    QTimer timer_;
};

} // namespace

void dimWhenStale(QWidget& area, const Workspace& workspace) {
    auto* veil = new Veil(area, "veil");
    const Solving* solving = &workspace.solving;
    QObject::connect(solving, &Solving::stateChanged, veil,
                     [veil, solving] { veil->cover(solving->isDimmed()); });
}

void showRemarks(QWidget& area, const Workspace& workspace) {
    QObject::connect(&workspace, &Workspace::announced, new Remark(area), &Remark::say);
}

} // namespace tempora::ui
