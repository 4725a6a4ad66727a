#pragma once

#include <QLabel>

namespace tempora::ui {

/// Three-field notation, typeset on one line. Where room is short, it leaves out the middle, so
/// that the machines and the objective stay.
class NotationLabel : public QLabel {
public:
    NotationLabel();

    void setNotation(const QString& notation);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void typeset();

    QString notation_;
};

} // namespace tempora::ui
