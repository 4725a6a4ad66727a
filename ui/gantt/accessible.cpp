#include "ui/gantt/accessible.h"

#include "ui/gantt/details.h"
#include "ui/gantt/gantt_view.h"
#include "ui/gantt/navigation.h"

#include <QAccessibleWidget>
#include <QHash>
#include <QPointer>

namespace tempora::ui::gantt {
namespace {

/// Whichever bar has this number in the view's present scene.
class AccessibleBar final : public QAccessibleInterface {
public:
    AccessibleBar(GanttView& view, int number) : view_(&view), number_(number) {}

    [[nodiscard]] int number() const { return number_; }

    [[nodiscard]] bool isValid() const override { return spot().isStep(); }
    [[nodiscard]] QObject* object() const override { return nullptr; }
    [[nodiscard]] QAccessibleInterface* parent() const override {
        return QAccessible::queryAccessibleInterface(view_);
    }
    [[nodiscard]] QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    [[nodiscard]] QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override {
        return nullptr;
    }
    [[nodiscard]] int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    [[nodiscard]] QAccessible::Role role() const override { return QAccessible::ListItem; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        if (!isValid()) {
            return {};
        }
        const QStringList lines = detailsOf(*view_->scene(), spot());
        if (kind == QAccessible::Name) {
            QStringList name = lines.mid(0, 2) << view_->scene()->chart(spot().chart).title;
            name.removeAll(QString());
            return name.join(u". ");
        }
        return kind == QAccessible::Description ? lines.mid(2).join(u". ") : QString();
    }

    [[nodiscard]] QRect rect() const override {
        return isValid()
                   ? view_->rectOf(spot()).translated(view_->viewport()->mapToGlobal(QPoint()))
                   : QRect();
    }

    [[nodiscard]] QAccessible::State state() const override {
        QAccessible::State state;
        state.focusable = true;
        state.focused = isValid() && view_->hasFocus() && view_->focusSpot() == spot();
        return state;
    }

private:
    [[nodiscard]] Spot spot() const {
        return view_ && view_->scene() != nullptr ? numberedSpot(*view_->scene(), number_) : Spot();
    }

    QPointer<GanttView> view_;
    int number_;
};

/// Its children are the bars, made only when asked for, and then its buttons and scroll bar.
class AccessibleCharts final : public QAccessibleWidget {
public:
    explicit AccessibleCharts(GanttView& view)
        : QAccessibleWidget(&view, QAccessible::List), view_(view) {}

    ~AccessibleCharts() override {
        for (const QAccessible::Id id : std::as_const(bars_)) {
            QAccessible::deleteAccessibleInterface(id);
        }
    }

    [[nodiscard]] int childCount() const override {
        return barCount() + QAccessibleWidget::childCount();
    }

    [[nodiscard]] QAccessibleInterface* child(int index) const override {
        if (index < 0 || index >= barCount()) {
            return QAccessibleWidget::child(index - barCount());
        }
        if (!bars_.contains(index)) {
            bars_[index] =
                QAccessible::registerAccessibleInterface(new AccessibleBar(view_, index));
        }
        return QAccessible::accessibleInterface(bars_[index]);
    }

    int indexOfChild(const QAccessibleInterface* child) const override {
        if (const auto* bar = dynamic_cast<const AccessibleBar*>(child)) {
            return bar->number();
        }
        const int index = QAccessibleWidget::indexOfChild(child);
        return index < 0 ? index : barCount() + index;
    }

    [[nodiscard]] QAccessibleInterface* childAt(int x, int y) const override {
        return childFor(view_.spotAt(view_.viewport()->mapFromGlobal(QPoint(x, y))));
    }

    [[nodiscard]] QAccessibleInterface* focusChild() const override {
        return childFor(view_.focusSpot());
    }

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        if (kind != QAccessible::Description || view_.scene() == nullptr) {
            return QAccessibleWidget::text(kind);
        }
        QStringList lines;
        for (int chart = 0; chart < view_.scene()->chartCount(); ++chart) {
            lines << detailsOf(*view_.scene(), {.chart = chart});
        }
        return lines.join(u". ");
    }

private:
    [[nodiscard]] int barCount() const {
        return view_.scene() != nullptr ? spotCount(*view_.scene()) : 0;
    }

    [[nodiscard]] QAccessibleInterface* childFor(const Spot& spot) const {
        return spot.isStep() ? child(numberOf(*view_.scene(), spot)) : nullptr;
    }

    GanttView& view_;
    mutable QHash<int, QAccessible::Id> bars_;
};

QAccessibleInterface* interfaceFor(const QString& /*className*/, QObject* object) {
    auto* view = qobject_cast<GanttView*>(object);
    return view != nullptr ? new AccessibleCharts(*view) : nullptr;
}

} // namespace

void makeChartsAccessible() {
    // Qt keeps each factory once.
    QAccessible::installFactory(interfaceFor);
}

void announceFocus(GanttView& view) {
    if (QAccessible::isActive() && view.hasFocus()) {
        QAccessibleEvent event(&view, QAccessible::Focus);
        event.setChild(numberOf(*view.scene(), view.focusSpot()));
        QAccessible::updateAccessibility(&event);
    }
}

} // namespace tempora::ui::gantt
