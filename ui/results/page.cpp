#include "ui/results/page.h"

#include <QComboBox>
#include <QLabel>
#include <QScrollBar>

#include <algorithm>

namespace tempora::ui {

QColor Shown::colourOf(int index) const {
    using Role = Comparison::Role;
    const Role role = comparison->entries[index].role;
    if (index <= Selection::kBestChart) {
        return role == Role::Spt ? theme->spt : role == Role::Lpt ? theme->lpt : theme->best;
    }
    const bool firstOwn = role == Role::Own && comparison->entries[index - 1].role != Role::Own;
    return firstOwn ? theme->own : theme->series(index + 1);
}

Page::Page(Workspace& workspace, int sideWidth)
    : ResultView(workspace), message_(plainLabel()), errand_([this](const QString& cause) {
          showMessage(tr("This view could not be prepared: %1").arg(cause));
      }) {
    side_->setFixedWidth(sideWidth * fontInfo().pixelSize() / 13);
    sideLayout_->setContentsMargins(10, 8, 4, 6);
    sideLayout_->setSpacing(6);
    bodyLayout_->setContentsMargins(0, 0, 0, 0);
    bodyLayout_->setSpacing(0);
    message_->setObjectName(QStringLiteral("message"));
    message_->setAlignment(Qt::AlignCenter);
    message_->setWordWrap(true);
    message_->setMargin(12);
    message_->setForegroundRole(QPalette::PlaceholderText);
    // No tab may hold the splitter or the window open.
    for (QWidget* part : std::initializer_list<QWidget*>{body_, message_}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(side_);
    row->addWidget(body_, 1);
    row->addWidget(message_, 1);
    message_->hide();
    connect(&workspace.document, &Document::replaced, this, [this] {
        side_->hide();
        showMessage({});
        for (const QAbstractScrollArea* part : findChildren<QAbstractScrollArea*>()) {
            part->verticalScrollBar()->setValue(0);
        }
    });
}

QComboBox* Page::newChartChooser() {
    chooser_ = new QComboBox;
    introduce(*chooser_, QStringLiteral("chartChooser"), tr("Schedule"),
              tr("The schedule shown here. A click in a chart chooses it too."));
    chooser_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(chooser_, &QComboBox::activated, this, [this](int chart) {
        const auto comparison = workspace().solving.comparison();
        if (comparison && chart < std::ssize(comparison->entries)) {
            workspace().selection.setChart(chart);
        }
    });
    return chooser_;
}

void Page::showMessage(const QString& message) {
    errand_.cancel();
    message_->setText(message);
    body_->hide();
    message_->show();
}

bool Page::lacksSchedule(const Shown& shown) {
    if (!shown.result().timetable) {
        showMessage(tr("There is no feasible schedule to show for %1. %2")
                        .arg(qt(shown.entry().title), qt(shown.result().explanation)));
    }
    return !shown.result().timetable;
}

void Page::refresh(const Comparison& comparison) {
    const bool hasJobs = comparison.instance().jobCount() > 0;
    side_->setVisible(hasJobs && side_->maximumWidth() > 0);
    if (!hasJobs) {
        return showMessage(tr("Add a job, and there will be something to show here."));
    }
    message_->hide();
    body_->show();
    if (chooser_ != nullptr) {
        listCharts(comparison);
    }
    present({workspace().solving.comparison(), workspace().selection.chart(), &theme()});
}

void Page::listCharts(const Comparison& comparison) {
    QStringList titles;
    for (const Comparison::Entry& entry : comparison.entries) {
        titles << shortened(entry.title, 14);
    }
    setChoices(*chooser_, titles);
    chooser_->setCurrentIndex(workspace().selection.chart());
}

bool isCharted(const Workspace& workspace, std::string_view method) {
    const std::vector<std::string>& charted = workspace.solving.settings().furtherMethods;
    return std::ranges::find(charted, method) != charted.end();
}

void setCharted(Workspace& workspace, std::string_view method, bool charted) {
    SolveSettings settings = workspace.solving.settings();
    std::erase(settings.furtherMethods, method);
    if (charted) {
        settings.furtherMethods.emplace_back(method);
    }
    workspace.solving.setSettings(settings);
}

void introduce(QWidget& control, const QString& id, const QString& name, const QString& tip) {
    control.setObjectName(id);
    control.setAccessibleName(name);
    control.setToolTip(plainTip(tip));
}

void setChoices(QComboBox& box, const QStringList& choices) {
    bool same = box.count() == choices.size();
    for (int index = 0; same && index < box.count(); ++index) {
        same = box.itemText(index) == choices[index];
    }
    if (!same) {
        const int chosen = box.currentIndex();
        box.clear();
        box.addItems(choices);
        box.setCurrentIndex(chosen > 0 && chosen < box.count() ? chosen : 0);
    }
}

} // namespace tempora::ui
