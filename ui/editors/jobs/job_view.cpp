#include "ui/editors/jobs/job_view.h"

#include "ui/document/workspace.h"
#include "ui/editors/jobs/job_delegate.h"
#include "ui/editors/jobs/job_model.h"
#include "ui/theme/plain_text.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

#include <numeric>

namespace tempora::ui {
namespace {

constexpr int kRowsMeasured = 30;
constexpr int kColumnsMeasured = 30;
constexpr int kLeastWidth = 64;
constexpr int kMostWidth = 220;
constexpr int kMostAdded = 56;
constexpr int kRightMargin = 8;
/// Qt merges ranges pairwise. Past this many, marked jobs are only tinted.
constexpr int kMostRanges = 500;

/// The numbers below `end` that some range covers, ascending.
std::vector<int> covered(const QItemSelection& ranges, Qt::Orientation along, int end) {
    std::vector<std::pair<int, int>> spans;
    for (const QItemSelectionRange& range : ranges) {
        spans.push_back(along == Qt::Vertical ? std::pair(range.top(), range.bottom())
                                              : std::pair(range.left(), range.right()));
    }
    std::ranges::sort(spans);
    std::vector<int> numbers;
    int next = 0;
    for (const auto& [first, last] : spans) {
        for (next = std::max(next, first); next <= last && next < end; ++next) {
            numbers.push_back(next);
        }
    }
    return numbers;
}

} // namespace

JobView::JobView(Workspace& workspace)
    : workspace_(workspace), model_(new JobModel(workspace, this)) {
    setObjectName("jobTable");
    setAccessibleName(tr("Jobs"));
    QTableView::setModel(model_);
    setItemDelegate(new JobDelegate(workspace.selection, this));
    setFrameShape(NoFrame);
    setShowGrid(false);

    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    verticalHeader()->setMinimumWidth(30);
    horizontalHeader()->setDefaultSectionSize(96);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setHighlightSections(false);
        // With the table's own, a header would ask every row whether its column is selected.
        header->setSelectionModel(new QItemSelectionModel(model_, header));
    }
    // A click on a title sorts; it does not select.
    disconnect(horizontalHeader(), &QHeaderView::sectionPressed, this, nullptr);
    disconnect(horizontalHeader(), &QHeaderView::sectionEntered, this, nullptr);

    connect(&workspace.selection, &Selection::jobsChanged, this, &JobView::selectMarkedJobs);
    connect(&workspace.solving, &Solving::stateChanged, this, [this] { viewport()->update(); });
    connect(&workspace.document, &Document::changed, this, &JobView::fitColumns);
    connect(model_, &JobModel::modelReset, this, [this] {
        // Typing needs a current cell, even if none is selected.
        selectionModel()->setCurrentIndex(model_->index(0, 0), QItemSelectionModel::NoUpdate);
        selectMarkedJobs();
    });
    connect(model_, &JobModel::rowsInserted, this, &JobView::markSelectedJobs);
}

std::vector<int> JobView::selectedColumns() const {
    return covered(selectionModel()->selection(), Qt::Horizontal, model_->columnCount({}));
}

void JobView::goTo(int row, int column) {
    selectionModel()->setCurrentIndex(model_->index(std::min(row, model_->jobCount()), column),
                                      QItemSelectionModel::ClearAndSelect);
    scrollTo(currentIndex());
}

void JobView::selectionChanged(const QItemSelection& selected, const QItemSelection& dropped) {
    QTableView::selectionChanged(selected, dropped);
    markSelectedJobs();
}

void JobView::markSelectedJobs() {
    if (!syncing_) {
        const QScopedValueRollback syncing(syncing_, true);
        const int count = std::min(model_->jobCount(), workspace_.document.spec().jobs.size());
        workspace_.selection.setJobs(covered(selectionModel()->selection(), Qt::Vertical, count));
    }
}

void JobView::selectMarkedJobs() {
    viewport()->update();
    if (syncing_) {
        return;
    }
    const QScopedValueRollback syncing(syncing_, true);
    const std::vector<JobId>& jobs = workspace_.selection.jobs();
    QItemSelection rows;
    for (std::size_t first = 0, last = 0; first < jobs.size() && rows.size() < kMostRanges;
         first = ++last) {
        while (last + 1 < jobs.size() && jobs[last + 1] == jobs[last] + 1) {
            ++last;
        }
        rows.select(model_->index(jobs[first], 0),
                    model_->index(jobs[last], model_->columnCount({}) - 1));
    }
    if (!jobs.empty()) {
        selectionModel()->setCurrentIndex(
            model_->index(jobs.front(), std::max(0, currentIndex().column())),
            QItemSelectionModel::NoUpdate);
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void JobView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const QModelIndex edited = currentIndex();
    const int began = std::exchange(firstTabbed_, -1);
    if (hint == QAbstractItemDelegate::EditNextItem) {
        firstTabbed_ = began < 0 ? edited.column() : began;
    }
    QTableView::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::SubmitModelCache && edited.isValid()) {
        goTo(edited.row() + 1, began < 0 ? edited.column() : began);
    }
}

void JobView::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && state() != EditingState && currentIndex().isValid()) {
        edit(currentIndex(), AllEditTriggers, nullptr);
    } else if (event->key() == Qt::Key_Escape) {
        clearSelection();
    } else {
        QTableView::keyPressEvent(event);
    }
}

/// The lines between the rows go on past the last column, and spare room shows the notes.
void JobView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    QPainter painter(viewport());
    const int left = horizontalHeader()->length() - horizontalOffset();
    for (int row = std::max(0, rowAt(0));
         row <= model_->jobCount() && rowViewportPosition(row) < height(); ++row) {
        painter.fillRect(left, rowViewportPosition(row) + rowHeight(row) - 1, width(), 1,
                         palette().midlight());
    }
    const int top = rowViewportPosition(model_->jobCount()) + rowHeight(0) + 12;
    const QRect room = viewport()->rect().adjusted(JobDelegate::kPadding, top, -16, -4);
    const QString words = model_->jobCount() == 0
                              ? tr("Type a name, Tab, a time and Enter for each job, or paste rows "
                                   "from a spreadsheet.")
                              : qt(workspace_.document.spec().notes);
    if (room.isValid() && room.contains(painter.boundingRect(room, Qt::TextWordWrap, words))) {
        painter.setPen(palette().placeholderText().color());
        painter.drawText(room, Qt::TextWordWrap, words);
    }
}

/// Shifting the pixels would drag the notes along sideways.
void JobView::scrollContentsBy(int across, int down) {
    QTableView::scrollContentsBy(across, down);
    viewport()->update();
}

bool JobView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fitColumns();
    }
    return QTableView::viewportEvent(event);
}

/// Each column gets the room that its first cells need, and an equal share of what is left.
void JobView::fitColumns() {
    const int count = std::min(model_->columnCount({}), kColumnsMeasured);
    std::vector<int> widths(count, kLeastWidth);
    for (int column = 0; column < count; ++column) {
        int text = fontMetrics().horizontalAdvance(
            model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        for (int row = 0; row < std::min(model_->rowCount({}), kRowsMeasured); ++row) {
            const QModelIndex index = model_->index(row, column);
            const QString shown = index.data().toString();
            text = std::max(text,
                            fontMetrics().horizontalAdvance(
                                shown.isEmpty() ? index.data(JobModel::Hint).toString() : shown));
        }
        const int room =
            2 * JobDelegate::kPadding + 2 + (column == 0 ? JobDelegate::kSwatchRoom : 0);
        widths[column] = std::clamp(text + room, kLeastWidth, kMostWidth);
    }
    const int spare =
        viewport()->width() - kRightMargin - std::reduce(widths.begin(), widths.end());
    for (int column = 0; column < count; ++column) {
        setColumnWidth(column, widths[column] + std::clamp(spare / count, 0, kMostAdded));
    }
}

} // namespace tempora::ui
