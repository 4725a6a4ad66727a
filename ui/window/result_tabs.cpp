#include "ui/window/result_tabs.h"

#include "ui/document/workspace.h"

#include <QVBoxLayout>

namespace tempora::ui {

ResultTabs::ResultTabs(Workspace& workspace) : workspace_(workspace) {
    setObjectName("resultTabs");
    setDocumentMode(true);
    connect(this, &QTabWidget::currentChanged, this, &ResultTabs::page);
    connect(&workspace.solving, &Solving::comparisonChanged, this, &ResultTabs::offerRelevant);
}

void ResultTabs::add(const ResultTab& tab) {
    tabs_.push_back(tab);
    auto* holder = new QWidget;
    (new QVBoxLayout(holder))->setContentsMargins(0, 0, 0, 0);
    setTabVisible(addTab(holder, tab.title), !tab.isRelevant);
    offerRelevant();
}

QWidget* ResultTabs::bringUp(const QString& id) {
    for (int index = 0; index < count(); ++index) {
        if (tabs_[index].id == id && isTabVisible(index)) {
            setCurrentIndex(index);
            return page(index);
        }
    }
    return nullptr;
}

QWidget* ResultTabs::page(int index) {
    if (index < 0) {
        return nullptr;
    }
    QLayout* holder = widget(index)->layout();
    if (holder->count() == 0) {
        QWidget* made = tabs_[index].create(workspace_);
        made->setObjectName(tabs_[index].id);
        holder->addWidget(made);
        made->show();
    }
    return holder->itemAt(0)->widget();
}

void ResultTabs::offerRelevant() {
    const auto comparison = workspace_.solving.comparison();
    for (int index = 0; comparison && index < count(); ++index) {
        const bool offered = !tabs_[index].isRelevant || tabs_[index].isRelevant(*comparison);
        if (offered != isTabVisible(index)) {
            if (!offered && index == currentIndex()) {
                setCurrentIndex(0);
            }
            setTabVisible(index, offered);
        }
    }
}

} // namespace tempora::ui
