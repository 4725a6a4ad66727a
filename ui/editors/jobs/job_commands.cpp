#include "ui/editors/jobs/job_commands.h"

#include "core/model/input_error.h"
#include "ui/document/job_edits.h"
#include "ui/document/machine_edits.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/controls.h"
#include "ui/editors/jobs/job_model.h"
#include "ui/editors/jobs/job_view.h"
#include "ui/theme/plain_text.h"
#include "ui/window/prompts.h"

#include <QMenu>

namespace tempora::ui {
namespace {

/// Each row once, but each of the `chosen` ones `times` times.
void repeatJobs(InstanceSpec& spec, const std::vector<JobId>& chosen, int times) {
    std::vector<int> sources;
    auto next = chosen.begin();
    for (int row = 0; row < spec.jobs.size(); ++row) {
        const bool isChosen = next != chosen.end() && *next == row;
        next += isChosen ? 1 : 0;
        sources.insert(sources.end(), isChosen ? times : 1, row);
    }
    rearrangeJobs(spec, sources);
}

} // namespace

void JobCommands::edit(const QString& label, const std::function<void(InstanceSpec&)>& change,
                       const std::function<void()>& done) const {
    workspace_.editMany(label, workspace_.document.spec().jobs.size(), change, done);
}

void JobCommands::add() const {
    edit(
        tr("add a job"), [](InstanceSpec& spec) { appendJobs(spec, 1); },
        [this] {
            view_.goTo(view_.jobs().jobCount() - 1, 1);
            view_.setFocus();
        });
}

void JobCommands::duplicate() const {
    if (const std::vector<JobId> jobs = workspace_.selection.jobs(); !jobs.empty()) {
        edit(
            jobs.size() == 1 ? tr("duplicate a job") : tr("duplicate jobs"),
            [jobs](InstanceSpec& spec) { repeatJobs(spec, jobs, 2); },
            [this, copies = jobs]() mutable {
                for (int earlier = 0; JobId & copy : copies) {
                    copy += ++earlier;
                }
                workspace_.selection.setJobs(std::move(copies));
            });
    }
}

void JobCommands::remove() const {
    if (const std::vector<JobId> jobs = workspace_.selection.jobs(); !jobs.empty()) {
        edit(
            jobs.size() == 1 ? tr("delete a job") : tr("delete jobs"),
            [jobs](InstanceSpec& spec) { repeatJobs(spec, jobs, 0); },
            [this, first = jobs.front()] {
                view_.goTo(std::max(0, std::min(first, view_.jobs().jobCount() - 1)), 0);
            });
    }
}

void JobCommands::erase() const {
    const std::vector<int> columns = view_.selectedColumns();
    if (columns.empty() || columns.front() == 0) {
        return remove();
    }
    std::vector<QRect> blocks;
    for (const QItemSelectionRange& range : view_.selectionModel()->selection()) {
        blocks.emplace_back(range.left(), range.top(), range.width(), range.height());
    }
    edit(tr("empty cells"), [blocks](InstanceSpec& spec) {
        std::vector<CellChange> changes;
        for (const QRect& block : blocks) {
            for (int row = block.top(); row <= block.bottom() && row < spec.jobs.size(); ++row) {
                for (int column = block.left(); column <= block.right(); ++column) {
                    changes.push_back({row, column, {}});
                }
            }
        }
        setCells(spec, changes);
    });
}

void JobCommands::sort(int column) const {
    const ShownColumn by = view_.jobs().columns().at(column);
    edit(
        tr("sort the jobs"), [by](InstanceSpec& spec) { sortJobs(spec, by); },
        [this] { workspace_.selection.setJobs({}); });
}

void JobCommands::addColumn(const std::string& key) const {
    edit(
        tr("add a column"), [key](InstanceSpec& spec) { ensureColumn(spec, key, {}); },
        [this, key] {
            view_.goTo(0, view_.jobs().placeOf(key));
            view_.setFocus();
        });
}

void JobCommands::askColumnName(const QString& title, const std::string& old,
                                const std::function<void(const std::string&)>& named) const {
    const auto objection = [this, old](const QString& name) {
        try {
            if (name != qt(old) || old.empty()) {
                checkNewColumnName(workspace_.document.spec(), name.toStdString());
            }
            return QString();
        } catch (const InputError& error) {
            return sentence(error.cause());
        }
    };
    askText(&view_, title, tr("Effects and formulas can use the column by this name."), qt(old),
            objection, [named](const QString& name) { named(name.toStdString()); });
}

void JobCommands::offerNewColumns(QMenu& menu) const {
    const std::pair<std::string, QString> usual[] = {{"weight", tr("&Weight")},
                                                     {"due", tr("&Due date")},
                                                     {"release", tr("&Release date")},
                                                     {"reject", tr("&Cost of rejection")}};
    for (const auto& [key, text] : usual) {
        QAction* action = menu.addAction(text, &view_, [this, name = key] { addColumn(name); });
        action->setToolTip(plainTip(tipOf(key)));
        action->setEnabled(view_.jobs().placeOf(key) == kNone);
    }
    menu.addAction(tr("A column of your &own…"), &view_, [this] {
        askColumnName(tr("New column"), {}, [this](const std::string& name) { addColumn(name); });
    });
}

void JobCommands::offerColumn(QMenu& menu, int column) const {
    const ShownColumn shown = view_.jobs().columns().at(column);
    const std::string key = shown.key;
    const InstanceSpec& spec = workspace_.document.spec();
    const QString title = withoutMnemonic(shown.machine == kNone ? titleOf(spec, shown) : qt(key));
    menu.addAction(tr("&Sort by “%1”").arg(withoutMnemonic(titleOf(spec, shown))), &view_,
                   [this, column] { sort(column); });
    if (shown.isName()) {
        return;
    }
    const bool split = shown.machine == kNone;
    menu.addAction(split ? tr("Give “%1” a value for each &machine").arg(title)
                         : tr("Keep only the first &machine’s “%1”").arg(title),
                   &view_,
                   [this, key, split] {
                       edit(tr("change a column"),
                            [=](InstanceSpec& edited) { setColumnByMachine(edited, key, split); });
                   })
        ->setEnabled(!split || spec.machines.size() > 1);
    if (key == "p") {
        return;
    }
    menu.addAction(tr("Re&name “%1”…").arg(title), &view_, [this, key] {
        askColumnName(tr("Rename the column"), key, [this, key](const std::string& name) {
            edit(tr("rename a column"),
                 [=](InstanceSpec& edited) { renameColumn(edited, key, name); });
        });
    });
    menu.addAction(tr("De&lete “%1”").arg(title), &view_, [this, key] {
        edit(tr("delete a column"), [=](InstanceSpec& edited) { edited.jobs.removeColumn(key); });
    });
}

} // namespace tempora::ui
