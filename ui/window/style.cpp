#include "ui/window/style.h"

#include "ui/theme/theme.h"

#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace tempora::ui {
namespace {

constexpr int kControlHeight = 28;

bool has(const QStyleOption* option, QStyle::State flags) {
    return (option->state & flags) == flags;
}

bool isHovered(const QStyleOption* option) {
    return has(option, QStyle::State_MouseOver | QStyle::State_Enabled);
}

bool hasKeyboardFocus(const QStyleOption* option) {
    return has(option, QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

bool isDefaultButton(const QStyleOption* option) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    return button != nullptr && has(option, QStyle::State_Enabled) &&
           button->features.testFlag(QStyleOptionButton::DefaultButton);
}

void drawBox(QPainter* painter, const QRectF& rect, const QColor& fill, const QColor& edge,
             double radius = 5) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setBrush(fill);
    painter->setPen(edge);
    painter->drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter->restore();
}

void drawStroke(QPainter* painter, const QPolygonF& points, QPointF centre, const QColor& colour) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(colour, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter->drawPolyline(points.translated(centre));
    painter->restore();
}

/// It points down, turned clockwise by `degrees`.
void drawChevron(QPainter* painter, const QStyleOption* option, const QRectF& rect, int degrees) {
    const QPolygonF shape({QPointF(-3.5, -1.75), QPointF(0, 1.75), QPointF(3.5, -1.75)});
    drawStroke(painter, QTransform().rotate(degrees).map(shape), rect.center(),
               has(option, QStyle::State_Enabled) ? option->palette.placeholderText().color()
                                                  : option->palette.mid().color());
}

QColor edgeOf(const QStyleOption* option, bool focused) {
    return option->palette.color(focused ? QPalette::Highlight : QPalette::Mid);
}

QColor pressed(const QStyleOption* option, const QColor& fill) {
    const bool down = has(option, QStyle::State_Sunken) || has(option, QStyle::State_On);
    return mixed(fill, option->palette.text().color(), down ? 0.13 : isHovered(option) ? 0.06 : 0);
}

QIcon signIcon(QChar sign, const QColor& colour) {
    QPixmap image(128, 128);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    drawBox(&painter, image.rect(), translucent(colour, 0.15), Qt::transparent, 64);
    QFont font = painter.font();
    font.setPixelSize(76);
    font.setWeight(QFont::DemiBold);
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(image.rect(), Qt::AlignCenter, sign);
    painter.end();
    return image;
}

class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const QPalette& palette = option->palette;
        const QRect rect = option->rect;
        switch (element) {
        case PE_PanelLineEdit:
            if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
                frame != nullptr && frame->lineWidth > 0) {
                return drawBox(painter, rect, palette.base().color(),
                               edgeOf(option, has(option, State_HasFocus)));
            }
            break;
        case PE_PanelButtonCommand:
        case PE_PanelButtonTool: {
            const bool accent = isDefaultButton(option);
            const QColor fill =
                pressed(option, palette.color(accent ? QPalette::Highlight : QPalette::Button));
            const bool bare = accent || has(option, State_AutoRaise);
            return drawBox(painter, rect, fill,
                           bare && !hasKeyboardFocus(option)
                               ? fill
                               : edgeOf(option, hasKeyboardFocus(option)));
        }
        case PE_IndicatorCheckBox: {
            const bool on = !has(option, State_Off);
            drawBox(painter, rect, palette.color(on ? QPalette::Highlight : QPalette::Base),
                    palette.color(on ? QPalette::Highlight : QPalette::PlaceholderText), 3);
            return drawStroke(painter, QList<QPointF>{{-3.2, 0.2}, {-1, 2.6}, {3.4, -2.6}},
                              QRectF(rect).center(),
                              on ? palette.highlightedText().color() : QColor(Qt::transparent));
        }
        case PE_IndicatorRadioButton: {
            const bool on = has(option, State_On);
            drawBox(painter, rect, palette.color(on ? QPalette::Highlight : QPalette::Base),
                    palette.color(on ? QPalette::Highlight : QPalette::PlaceholderText),
                    rect.width() / 2.0);
            return drawBox(painter, rect.adjusted(4, 4, -4, -4), palette.base().color(),
                           Qt::transparent, rect.width() / 2.0);
        }
        case PE_Frame:
            return drawBox(painter, rect, Qt::transparent, palette.mid().color(), 0);
        case PE_FrameTabBarBase:
            return painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, palette.mid());
        case PE_IndicatorArrowDown:
            return drawChevron(painter, option, rect, 0);
        case PE_IndicatorArrowLeft:
            return drawChevron(painter, option, rect, 90);
        case PE_IndicatorArrowUp:
            return drawChevron(painter, option, rect, 180);
        case PE_IndicatorArrowRight:
            return drawChevron(painter, option, rect, 270);
        default:
            break;
        }
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        const QPalette& palette = option->palette;
        const QRect rect = option->rect;
        switch (element) {
        case CE_TabBarTabShape:
            if (has(option, State_Selected) || isHovered(option)) {
                painter->fillRect(rect.left() + 6, rect.bottom() - 1, rect.width() - 12, 2,
                                  edgeOf(option, has(option, State_Selected)));
            }
            return;
        case CE_HeaderSection:
        case CE_HeaderEmptyArea:
            painter->fillRect(rect, palette.base());
            return painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1,
                                     palette.midlight());
        case CE_ItemViewItem: {
            QStyleOptionViewItem tinted = *static_cast<const QStyleOptionViewItem*>(option);
            tinted.palette.setColor(QPalette::Highlight, mixed(palette.base().color(),
                                                               palette.highlight().color(), 0.17));
            tinted.palette.setBrush(QPalette::HighlightedText, palette.text());
            return QProxyStyle::drawControl(element, &tinted, painter, widget);
        }
        case CE_Splitter:
            return painter->fillRect(rect, palette.mid());
        case CE_MenuBarEmptyArea:
            return painter->fillRect(rect, palette.window());
        case CE_MenuBarItem:
            drawBox(painter, rect.adjusted(0, 1, 0, -1),
                    has(option, State_Selected) ? palette.midlight().color() : Qt::transparent,
                    Qt::transparent);
            // NOLINTNEXTLINE(bugprone-parent-virtual-call): Fusion would paint over the box.
            return QCommonStyle::drawControl(element, option, painter, widget);
        case CE_ProgressBarGroove:
            return drawBox(painter, rect, palette.midlight().color(), Qt::transparent, 2);
        case CE_ProgressBarContents:
            if (const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
                bar != nullptr && bar->maximum > bar->minimum) {
                QRectF done = rect;
                done.setWidth(done.width() * std::max(0, bar->progress - bar->minimum) /
                              (bar->maximum - bar->minimum));
                return drawBox(painter, done, translucent(palette.highlight().color(), 0.8),
                               Qt::transparent, 2);
            }
            break;
        case CE_PushButtonLabel:
            if (isDefaultButton(option)) {
                QStyleOptionButton accent = *static_cast<const QStyleOptionButton*>(option);
                accent.palette.setBrush(QPalette::ButtonText, palette.highlightedText());
                return QProxyStyle::drawControl(element, &accent, painter, widget);
            }
            break;
        default:
            break;
        }
        QProxyStyle::drawControl(element, option, painter, widget);
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                            QPainter* painter, const QWidget* widget) const override {
        const QPalette& palette = option->palette;
        const auto part = [&](SubControl which) {
            return QRectF(subControlRect(control, option, which, widget));
        };
        const QColor edge = edgeOf(option, has(option, State_HasFocus));
        if (control == CC_ComboBox) {
            const bool typed = static_cast<const QStyleOptionComboBox*>(option)->editable;
            drawBox(painter, option->rect,
                    typed ? palette.base().color() : pressed(option, palette.button().color()),
                    edge);
            drawChevron(painter, option, part(SC_ComboBoxArrow).translated(-2, 0), 0);
        } else if (control == CC_SpinBox) {
            drawBox(painter, option->rect, palette.base().color(), edge);
            if (!part(SC_SpinBoxUp).isEmpty()) {
                drawChevron(painter, option, part(SC_SpinBoxUp).translated(-1, 1), 180);
                drawChevron(painter, option, part(SC_SpinBoxDown).translated(-1, -1), 0);
            }
        } else if (control == CC_ScrollBar) {
            painter->fillRect(option->rect, palette.base());
            const double strength = isHovered(option) ? 0.7 : 0.4;
            drawBox(painter, part(SC_ScrollBarSlider).adjusted(2, 2, -2, -2),
                    translucent(palette.placeholderText().color(), strength), Qt::transparent, 3);
        } else if (control == CC_Slider && has(option, State_Horizontal)) {
            const QPointF knob = part(SC_SliderHandle).center();
            const QRectF track(option->rect.left() + 2, knob.y() - 2.5, option->rect.width() - 4,
                               5);
            const QColor accent = palette.highlight().color();
            drawBox(painter, track, palette.mid().color(), Qt::transparent, 2);
            drawBox(painter, QRectF(knob - QPointF(7.5, 7.5), QSizeF(15, 15)), accent,
                    has(option, State_HasFocus) ? palette.text().color() : accent, 7);
        } else {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
        }
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override {
        const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
        switch (type) {
        case CT_LineEdit:
        case CT_ComboBox:
        case CT_SpinBox:
            return {size.width(), std::max(kControlHeight, option->fontMetrics.height() + 10)};
        case CT_HeaderSection:
            return size.expandedTo({0, kControlHeight});
        case CT_PushButton:
            return size.expandedTo({contents.width() + 24, kControlHeight});
        case CT_ToolButton:
            return (size + QSize(2, 0)).expandedTo({kControlHeight, kControlHeight});
        case CT_ItemViewItem:
            // A combo box's list is as airy as a menu.
            return widget != nullptr && widget->inherits("QComboBoxListView") ? size + QSize(0, 8)
                                                                              : size;
        case CT_MenuItem:
            return size + QSize(12, size.height() > 14 ? 3 : 0);
        default:
            return size;
        }
    }

    QRect subElementRect(SubElement element, const QStyleOption* option,
                         const QWidget* widget) const override {
        const QRect rect = QProxyStyle::subElementRect(element, option, widget);
        const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
        const bool framed =
            element == SE_LineEditContents && frame != nullptr && frame->lineWidth > 0;
        return framed ? rect.adjusted(4, 0, -4, 0) : rect;
    }

    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override {
        const QRect rect = QProxyStyle::subControlRect(control, option, part, widget);
        const bool text = (control == CC_ComboBox && part == SC_ComboBoxEditField) ||
                          (control == CC_SpinBox && part == SC_SpinBoxEditField);
        return text ? rect.adjusted(2, 0, 0, 0) : rect;
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                       const QWidget* widget) const override {
        return icon == SP_MessageBoxQuestion  ? signIcon('?', theme().accent)
               : icon == SP_MessageBoxWarning ? signIcon('!', theme().warning)
                                              : QProxyStyle::standardIcon(icon, option, widget);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option,
                    const QWidget* widget) const override {
        switch (metric) {
        case PM_TabBarTabHSpace:
            return 18;
        case PM_TabBarTabVSpace:
            return 16;
        case PM_ScrollBarExtent:
            return 11;
        case PM_HeaderMargin:
            return 6;
        case PM_SplitterWidth:
            return 1;
        case PM_MenuVMargin:
        case PM_MenuBarHMargin:
            return 4;
        default:
            return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* answer) const override {
        switch (hint) {
        case SH_ComboBox_Popup:
        case SH_ComboBox_AllowWheelScrolling:
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_EtchDisabledText:
        case SH_UnderlineShortcut:
            return 0;
        case SH_Slider_AbsoluteSetButtons:
            return Qt::LeftButton;
        default:
            return QProxyStyle::styleHint(hint, option, widget, answer);
        }
    }
};

} // namespace

QStyle* newFlatStyle() {
    return new FlatStyle;
}

} // namespace tempora::ui
