#pragma once

#include "ui/window/main_window.h"

#include <QTabWidget>

#include <vector>

namespace tempora::ui {

/// The tabs below the charts. A page is made when it is first shown.
class ResultTabs : public QTabWidget {
public:
    explicit ResultTabs(Workspace& workspace);

    void add(const ResultTab& tab);
    /// Null if there is no such tab, or it is not on offer.
    QWidget* bringUp(const QString& id);

private:
    QWidget* page(int index);
    void offerRelevant();

    Workspace& workspace_;
    std::vector<ResultTab> tabs_;
};

} // namespace tempora::ui
