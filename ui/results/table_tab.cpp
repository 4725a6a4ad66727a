#include "core/analysis/notation.h"
#include "ui/results/job_plot.h"
#include "ui/results/page.h"
#include "ui/results/schedule_model.h"
#include "ui/results/tabs.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

#include <algorithm>
#include <numeric>

namespace tempora::ui {
namespace {

using Column = ScheduleTable::Column;

class TableTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(TableTab)

public:
    explicit TableTab(Workspace& workspace)
        : Page(workspace, 150), model_(new ScheduleModel(workspace.selection, this)) {
        introduce(*copy_, QStringLiteral("copyTable"), copy_->text(),
                  tr("Copy all rows, to paste into a spreadsheet"));
        side().addWidget(newChartChooser());
        side().addWidget(note_, 1);
        side().addWidget(copy_);
        setUpView();
        body().addWidget(view_);

        auto* copyRows = new QAction(tr("&Copy the selected rows"), this);
        view_->addAction(copyRows);
        connect(copyRows, &QAction::triggered, this, [this] { copy(chosenRows()); });
        connect(copy_, &QPushButton::clicked, this, [this] { copy({}); });
        connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this] { passSelectionOn(); });
        connect(&workspace.selection, &Selection::jobsChanged, this, [this] { followSelection(); });
    }

protected:
    void present(const Shown& shown) override {
        copy_->setEnabled(shown.result().timetable.has_value());
        if (lacksSchedule(shown)) {
            return note_->setMarkup({});
        }
        prepare([this, shown](const Errand::Link&) -> Sequel {
            return [this, shown,
                    table = std::make_shared<const ScheduleTable>(shown.instance(),
                                                                  shown.entry().result)] {
                note_->setMarkup(
                    html::muted(capitalised(objectiveName(shown.comparison->solver.analysis()))) +
                    "<br>" + html::strong(numberText(shown.result().value())));
                setTable(table);
            };
        });
    }

    void showEvent(QShowEvent* event) override {
        Page::showEvent(event);
        followSelection();
        justShown_ = true;
    }

    bool eventFilter(QObject* /*view*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            fitColumns();
        }
        // Left to itself, the view would copy one cell.
        const bool copies = event->type() == QEvent::KeyPress &&
                            static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy);
        if (copies) {
            copy(chosenRows());
        }
        return copies;
    }

private:
    void setUpView() {
        view_->setObjectName(QStringLiteral("scheduleTable"));
        view_->setAccessibleName(tr("The schedule as a table"));
        view_->setModel(model_);
        view_->setFrameShape(QFrame::NoFrame);
        view_->setShowGrid(false);
        view_->setWordWrap(false);
        view_->setAlternatingRowColors(true);
        view_->setTabKeyNavigation(false);
        view_->setIconSize({10, 10});
        view_->setSelectionBehavior(QAbstractItemView::SelectRows);
        view_->setContextMenuPolicy(Qt::ActionsContextMenu);
        view_->installEventFilter(this);
        view_->verticalHeader()->hide();
        view_->verticalHeader()->setMinimumSectionSize(1);
        view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
        QHeaderView* header = view_->horizontalHeader();

        header->setSectionsClickable(false);
        header->setHighlightSections(false);
    }

    void setTable(const std::shared_ptr<const ScheduleTable>& table) {
        const int place = view_->verticalScrollBar()->value();
        model_->setTable(table);
        fitColumns();
        view_->doItemsLayout();
        view_->verticalScrollBar()->setValue(place);
        if (std::exchange(justShown_, false)) {
            followSelection();
        }
    }

    /// Judged by rows from all over the table, since times grow longer towards its end.
    [[nodiscard]] int widthOf(int column) const {
        constexpr int kSamples = 100;
        const QFontMetrics metrics = view_->fontMetrics();
        const int rows = model_->rowCount({});
        int widest = 0;
        for (int row = rows - 1; row >= 0; row -= 1 + rows / kSamples) {
            const QString text = model_->index(row, column).data().toString();
            widest = std::max(widest, metrics.horizontalAdvance(text));
        }
        const int dot = model_->table()->columns()[column] == Column::Name ? 18 : 0;
        return std::max(widest + dot + 14, view_->horizontalHeader()->sectionSizeHint(column));
    }

    /// Numbers get the width that they need, names what is left, and all share any more.
    void fitColumns() {
        QHeaderView* header = view_->horizontalHeader();
        for (int index = 0; index < header->count(); ++index) {
            header->resizeSection(index, widthOf(index));
        }
        int spare = view_->width() - header->length() - 18;
        for (int index = 0; index < header->count(); ++index) {
            const int width = header->sectionSize(index);
            const bool text = ScheduleModel::isText(model_->table()->columns()[index]);
            const int cut = text ? std::clamp(-spare, 0, std::max(0, width - 90)) : 0;
            spare += cut;
            header->resizeSection(index, width - cut);
        }
        for (int index = 0; spare > 0 && index < header->count(); ++index) {
            header->resizeSection(index, header->sectionSize(index) + spare / header->count());
        }
    }

    /// Those selected here, else those of the jobs marked elsewhere.
    [[nodiscard]] std::vector<int> chosenRows() const {
        std::vector<int> rows;
        for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
            for (int row = range.top(); row <= range.bottom(); ++row) {
                rows.push_back(row);
            }
        }
        const bool marked = rows.empty();
        for (int row = 0; marked && row < model_->rowCount({}); ++row) {
            if (model_->isMarked(row)) {
                rows.push_back(row);
            }
        }
        std::ranges::sort(rows);
        return rows;
    }

    void passSelectionOn() {
        if (syncing_) {
            return;
        }
        std::vector<JobId> jobs;
        if (view_->selectionModel()->hasSelection()) {
            for (const int row : chosenRows()) {
                jobs.push_back(model_->table()->jobAt(row));
            }
        }
        std::erase(jobs, kNone);
        syncing_ = true;
        selectJobs(workspace(), std::move(jobs));
        syncing_ = false;
    }

    void followSelection() {
        view_->viewport()->update();
        if (std::exchange(syncing_, true)) {
            return;
        }
        view_->clearSelection();
        if (const std::vector<int> rows = isVisible() ? chosenRows() : std::vector<int>();
            !rows.empty()) {
            view_->selectionModel()->setCurrentIndex(model_->index(rows.front(), 0),
                                                     QItemSelectionModel::NoUpdate);
            view_->scrollTo(view_->currentIndex());
        }
        syncing_ = false;
    }

    /// With no rows, all.
    void copy(std::vector<int> rows) {
        if (!model_->table()) {
            return;
        }
        if (rows.empty()) {
            rows.resize(model_->rowCount({}));
            std::iota(rows.begin(), rows.end(), 0);
        }
        inBackground(this, [this, table = model_->table(), rows = std::move(rows)]() -> Sequel {
            return [this, count = rows.size(), text = table->text(rows)] {
                QGuiApplication::clipboard()->setText(text);
                workspace().announce(count == 1 ? tr("Copied one row")
                                                : tr("Copied %1 rows").arg(count));
            };
        });
    }

    ScheduleModel* model_;
    QTableView* view_ = new QTableView;
    RichText* note_ = new RichText(QStringLiteral("tableNote"), tr("Value"));
    QPushButton* copy_ = new QPushButton(tr("Copy the table"));
    /// Whether the view and the shared selection are being brought into line.
    bool syncing_ = false;
    bool justShown_ = false;
};

} // namespace

ResultTab tableTab() {
    return {QStringLiteral("table"), TableTab::tr("Table"), create<TableTab>};
}

} // namespace tempora::ui
