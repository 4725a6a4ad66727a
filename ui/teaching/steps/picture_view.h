#pragma once

#include "ui/teaching/steps/diagram.h"

#include <QCoreApplication>
#include <QStackedWidget>

class QTableWidget;

namespace tempora::ui {

/// Shows any of a method's pictures, scrolled to what the step is about.
class PictureView : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(PictureView)

public:
    PictureView();

    void setPicture(const Picture& picture, JobColours jobColours);

private:
    class DiagramView;

    void showTable(const TablePicture& picture, const JobColours& jobColours);

    QWidget* blank_ = new QWidget;
    QTableWidget* table_;
    DiagramView* diagram_;
};

} // namespace tempora::ui
