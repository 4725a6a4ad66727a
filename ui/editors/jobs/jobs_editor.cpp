#include "core/model/input_error.h"
#include "ui/document/workspace.h"
#include "ui/editors/editor.h"
#include "ui/editors/forms/controls.h"
#include "ui/editors/jobs/job_clipboard.h"
#include "ui/editors/jobs/job_commands.h"
#include "ui/editors/jobs/job_model.h"
#include "ui/editors/jobs/job_view.h"
#include "ui/theme/plain_text.h"

#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace tempora::ui {
namespace {

class JobsEditor : public Editor {
    Q_DECLARE_TR_FUNCTIONS(JobsEditor)

public:
    explicit JobsEditor(Workspace& workspace)
        : Editor(workspace), view_(new JobView(workspace)), commands_(workspace, *view_) {
        addCommands();
        addMenus();
        addButtons();
        static_cast<QBoxLayout*>(layout())->addWidget(view_, 1);
        error_->setContentsMargins(16, 8, 16, 10);
        layout()->addWidget(error_);
        setFocusProxy(view_);
        connect(&workspace.selection, &Selection::jobsChanged, this, &JobsEditor::enableCommands);
        enableCommands();
    }

    void reveal(const QStringList& path) override {
        if (path.size() > 1) {
            const int place = view_->jobs().placeOf(path.mid(2).join('.').toStdString());
            view_->goTo(path[1].toInt(), std::max(place, 0));
        }
        view_->setFocus();
    }

protected:
    void refresh() override {
        const InputError* error = workspace().solving.error();
        const bool ours = error != nullptr && error->place().starts_with("jobs");
        error_->setText(ours ? sentence(error->cause()) : QString());
        error_->setVisible(ours);
    }

private:
    QAction* command(const QString& id, const QString& text, const QKeySequence& keys,
                     const std::function<void()>& act) {
        auto* action = new QAction(text, this);
        action->setObjectName(id);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        connect(action, &QAction::triggered, this, [this, act] {
            // This applies what is being typed in a cell.
            view_->setFocus();
            act();
        });
        addAction(action);
        return action;
    }

    void addCommands() {
        const auto copy = [this] { copyJobs(workspace(), *view_); };
        onSelection_ << command("jobs.cut", tr("Cu&t jobs"), QKeySequence::Cut, [this, copy] {
            copy();
            commands_.erase();
        });
        onSelection_ << command("jobs.copy", tr("&Copy jobs"), QKeySequence::Copy, copy);
        command("jobs.paste", tr("&Paste jobs"), QKeySequence::Paste, [this] {
            pasteJobs(workspace(), *view_);
        })->setShortcutContext(Qt::WindowShortcut);
        command("jobs.selectAll", tr("Select &all jobs"), QKeySequence::SelectAll,
                [this] { view_->selectAll(); });
        command("jobs.add", tr("Add a &job"), tr("Ctrl+J"), [this] {
            commands_.add();
        })->setShortcutContext(Qt::WindowShortcut);
        onSelection_ << command("jobs.duplicate", tr("&Duplicate jobs"), tr("Ctrl+D"),
                                [this] { commands_.duplicate(); });
        onSelection_ << command("jobs.erase", tr("De&lete jobs or cells"), QKeySequence::Delete,
                                [this] { commands_.erase(); });
    }

    void addButtons() {
        QToolButton* add = toolButton(tr("Add job"), tr("Add a job at the end (Ctrl+J)"),
                                      [this] { commands_.add(); });
        duplicate_ = toolButton(tr("Duplicate"), tr("Duplicate the selected jobs (Ctrl+D)"),
                                [this] { commands_.duplicate(); });
        remove_ = toolButton(tr("Delete"), tr("Delete the selected jobs"),
                             [this] { commands_.remove(); });
        QToolButton* columns = menuButton(
            tr("Columns"), tr("Add weights, dates or a column of your own; change the current one"),
            [this](QMenu& menu) {
                offerColumns(menu, std::max(0, view_->currentIndex().column()));
            });
        add->setObjectName("addJob");
        duplicate_->setObjectName("duplicateJobs");
        remove_->setObjectName("deleteJobs");
        columns->setObjectName("columns");
        QWidget* row = buttonRow({add, duplicate_, remove_, columns});
        row->setContentsMargins(16, 10, 16, 10);
        layout()->addWidget(row);
    }

    void offerColumns(QMenu& menu, int column) const {
        commands_.offerNewColumns(menu);
        if (column >= 0) {
            menu.addSeparator();
            commands_.offerColumn(menu, column);
        }
    }

    void addMenus() {
        QHeaderView* titles = view_->horizontalHeader();
        connect(titles, &QHeaderView::sectionClicked, this,
                [this](int column) { commands_.sort(column); });
        titles->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(titles, &QWidget::customContextMenuRequested, this, [this, titles](QPoint at) {
            popUpMenu(*titles, at,
                      [&](QMenu& menu) { offerColumns(menu, titles->logicalIndexAt(at)); });
        });
        view_->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view_, &QWidget::customContextMenuRequested, this, [this](QPoint at) {
            popUpMenu(*view_->viewport(), at, [this](QMenu& menu) { menu.addActions(actions()); });
        });
    }

    void enableCommands() {
        const bool any = !workspace().selection.jobs().empty();
        for (QAction* action : onSelection_) {
            action->setEnabled(any);
        }
        duplicate_->setEnabled(any);
        remove_->setEnabled(any);
    }

    JobView* view_;
    JobCommands commands_;
    QList<QAction*> onSelection_;
    QToolButton* duplicate_ = nullptr;
    QToolButton* remove_ = nullptr;
    QLabel* error_ = errorLabel();
};

} // namespace

Editor* newJobsEditor(Workspace& workspace) {
    return new JobsEditor(workspace);
}

} // namespace tempora::ui
