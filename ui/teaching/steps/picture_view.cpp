#include "ui/teaching/steps/picture_view.h"

#include "core/base/numbers.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QHeaderView>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QTableWidget>
#include <QToolTip>

#include <cmath>

namespace tempora::ui {
namespace {

void paintBox(QPainter& painter, const Diagram::Box& box, QFont font) {
    painter.setBrush(box.fill.isValid() ? QBrush(box.fill) : QBrush());
    painter.setPen(box.edge.isValid() ? QPen(box.edge, box.strong ? 2 : 1) : QPen(Qt::NoPen));
    painter.drawRoundedRect(box.rect.adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    font.setWeight(box.strong ? QFont::DemiBold : QFont::Normal);
    painter.setFont(font);
    painter.setPen(box.fill.isValid() ? labelColourOn(box.fill) : theme().text);
    const QRectF inner = box.rect.adjusted(5, -3, -5, 3);
    const QFontMetrics metrics(font);
    const int taken = box.number.isEmpty() ? 0 : metrics.horizontalAdvance(box.number) + 6;
    painter.drawText(inner, Qt::AlignVCenter | Qt::AlignRight, box.number);
    painter.drawText(inner, Qt::AlignVCenter | Qt::TextSingleLine,
                     metrics.elidedText(box.label, Qt::ElideMiddle, inner.width() - taken));
}

QString textOf(const Diagram::Box& box) {
    return box.number.isEmpty() ? box.label : box.label + ": " + box.number;
}

QTableWidgetItem* headingOf(const std::string& text, const QFontMetrics& metrics, int width) {
    auto* item =
        new QTableWidgetItem(metrics.elidedText(qt(text).simplified(), Qt::ElideMiddle, width));
    item->setToolTip(plainTip(qt(text)));
    return item;
}

/// The style's own headings have margins that would clip the text of rows as low as these.
class RowHeadings : public QHeaderView {
public:
    RowHeadings() : QHeaderView(Qt::Vertical) {}

protected:
    void paintSection(QPainter* painter, const QRect& rect, int row) const override {
        const auto heading = [&](int role) { return model()->headerData(row, Qt::Vertical, role); };
        const auto colour = heading(Qt::UserRole).value<QColor>();
        painter->fillRect(rect, palette().base());
        if (colour.isValid()) {
            painter->fillRect(rect.left() + 6, rect.center().y() - 4, 9, 9, colour);
        }
        painter->setPen(palette().text().color());
        painter->drawText(rect.adjusted(colour.isValid() ? 20 : 6, 0, 0, 0), Qt::AlignVCenter,
                          heading(Qt::DisplayRole).toString());
    }

    [[nodiscard]] QSize sectionSizeFromContents(int row) const override {
        return QHeaderView::sectionSizeFromContents(row) + QSize(16, 0);
    }
};

} // namespace

class PictureView::DiagramView : public QAbstractScrollArea {
public:
    using Maker = std::function<Diagram(const DiagramRoom&)>;

    void setMaker(Maker make, JobColours jobColours) {
        make_ = std::move(make);
        jobColours_ = std::move(jobColours);
        layOut();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { layOut(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(viewport());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(-scrolled());
        for (const Diagram::Line& line : diagram_.lines) {
            painter.strokePath(line.path, QPen(line.colour, line.strong ? 2.5 : 1));
        }
        for (const Diagram::Box& box : diagram_.boxes) {
            paintBox(painter, box, font());
        }
    }

    bool viewportEvent(QEvent* event) override {
        if (event->type() != QEvent::ToolTip) {
            return QAbstractScrollArea::viewportEvent(event);
        }
        const auto* help = static_cast<QHelpEvent*>(event);
        const auto box = std::ranges::find_if(diagram_.boxes, [&](const Diagram::Box& candidate) {
            return candidate.rect.contains(help->pos() + scrolled());
        });
        QToolTip::showText(help->globalPos(),
                           box == diagram_.boxes.end() ? QString() : plainTip(textOf(*box)), this);
        return true;
    }

private:
    [[nodiscard]] QPoint scrolled() const {
        return {horizontalScrollBar()->value(), verticalScrollBar()->value()};
    }

    static void scrollTo(QScrollBar& bar, int length, int room, double from, double to) {
        constexpr int kMargin = 12;
        bar.setRange(0, length - room);
        bar.setPageStep(room);
        bar.setSingleStep(20);
        if (to > from) {
            bar.setValue(
                std::min<int>(std::max<int>(bar.value(), to + kMargin - room), from - kMargin));
        }
    }

    void layOut() {
        if (!make_) {
            return;
        }
        // The layout ignores whether scroll bars are shown, or it could flicker between two states.
        const QSize room =
            maximumViewportSize() - QSize(verticalScrollBar()->sizeHint().width(), 0);
        diagram_ = make_({fontMetrics(), room, jobColours_});
        const QRectF focus = diagram_.focus;
        scrollTo(*horizontalScrollBar(), diagram_.size().width(), viewport()->width(), focus.left(),
                 focus.right());
        scrollTo(*verticalScrollBar(), diagram_.size().height(), viewport()->height(), focus.top(),
                 focus.bottom());
        QStringList texts;
        for (const Diagram::Box& box : diagram_.boxes) {
            if (!box.label.isEmpty()) {
                texts << (box.strong ? tr("%1 (marked)").arg(textOf(box)) : textOf(box));
            }
        }
        setAccessibleDescription(texts.join("; "));
        viewport()->update();
    }

    Maker make_;
    JobColours jobColours_;
    Diagram diagram_;
};

PictureView::PictureView() : table_(new QTableWidget), diagram_(new DiagramView) {
    table_->setObjectName(QStringLiteral("stepTable"));
    table_->setAccessibleName(tr("The method's table"));
    table_->setFrameShape(QFrame::NoFrame);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->setCornerButtonEnabled(false);
    table_->setWordWrap(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setVerticalHeader(new RowHeadings);
    table_->verticalHeader()->setMinimumSectionSize(0);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    diagram_->setObjectName(QStringLiteral("stepDiagram"));
    diagram_->setAccessibleName(tr("The method's picture"));
    diagram_->setFrameShape(QFrame::NoFrame);
    addWidget(blank_);
    addWidget(table_);
    addWidget(diagram_);
}

void PictureView::setPicture(const Picture& picture, JobColours jobColours) {
    std::visit(
        [&]<class Kind>(const Kind& kind) {
            if constexpr (std::is_same_v<Kind, std::monostate>) {
                setCurrentWidget(blank_);
            } else if constexpr (std::is_same_v<Kind, TablePicture>) {
                setCurrentWidget(table_);
                showTable(kind, jobColours);
            } else {
                setCurrentWidget(diagram_);
                diagram_->setMaker(
                    [kind](const DiagramRoom& room) { return diagramOf(kind, room); },
                    std::move(jobColours));
            }
        },
        picture);
}

void PictureView::showTable(const TablePicture& picture, const JobColours& jobColours) {
    const int columns = std::ssize(picture.columns);
    table_->setRowCount(std::ssize(picture.rows));
    table_->setColumnCount(columns);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 5 / 4);
    for (int column = 0; column < columns; ++column) {
        table_->setHorizontalHeaderItem(
            column, headingOf(picture.columns[column], fontMetrics(), 12 * fontMetrics().height()));
    }
    double least = kInfinity;
    double most = -kInfinity;
    for (const double cell : picture.cells) {
        least = std::isfinite(cell) ? std::min(least, cell) : least;
        most = std::isfinite(cell) ? std::max(most, cell) : most;
    }
    for (int row = 0; row < table_->rowCount(); ++row) {
        const QColor colour = jobColours(picture.rows[row]);
        QTableWidgetItem* heading = headingOf(picture.rows[row], fontMetrics(),
                                              fontMetrics().height() * (colour.isValid() ? 7 : 13));
        heading->setData(Qt::UserRole, colour);
        table_->setVerticalHeaderItem(row, heading);
        for (int column = 0; column < columns; ++column) {
            const double cell = picture.cells[row * columns + column];
            auto* item = new QTableWidgetItem(std::isfinite(cell) ? numberText(cell) : QString());
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            if (picture.shaded && std::isfinite(cell) && most > least) {
                item->setBackground(mixed(theme().surface, theme().mutedText,
                                          0.3 * (cell - least) / (most - least)));
            }
            table_->setItem(row, column, item);
        }
    }
    QFont bold = font();
    bold.setBold(true);
    QTableWidgetItem* newest = nullptr;
    for (const auto& cell : picture.marked) {
        newest = table_->item(cell.first, cell.second);
        const QColor fill =
            mixed(theme().surface, theme().accent, &cell == &picture.marked.back() ? 1 : 0.3);
        newest->setFont(bold);
        newest->setBackground(fill);
        newest->setForeground(labelColourOn(fill));
        newest->setData(Qt::AccessibleDescriptionRole, tr("chosen"));
    }
    table_->resizeColumnsToContents();
    table_->doItemsLayout();
    if (newest != nullptr) {
        table_->scrollToItem(newest);
    } else {
        table_->scrollToTop();
    }
}

} // namespace tempora::ui
