#include "ui/window/notation_label.h"

#include "ui/window/header_words.h"

namespace tempora::ui {

NotationLabel::NotationLabel() {
    setTextFormat(Qt::RichText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void NotationLabel::setNotation(const QString& notation) {
    if (notation != notation_) {
        notation_ = notation;
        setAccessibleName(notation);
        typeset();
    }
}

void NotationLabel::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    typeset();
}

// Indices make the typeset text narrower than the plain one, so it may fit where that does not.
void NotationLabel::typeset() {
    setText(notationHtml(notation_));
    if (sizeHint().width() > width()) {
        setText(notationHtml(fontMetrics().elidedText(notation_, Qt::ElideMiddle, width())));
    }
}

} // namespace tempora::ui
