#include "ui/editors/jobs/job_clipboard.h"

#include "core/io/escaping.h"
#include "core/io/export.h"
#include "core/io/tables/cells.h"
#include "core/model/input_error.h"
#include "ui/document/background.h"
#include "ui/document/job_edits.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/value_text.h"
#include "ui/editors/jobs/job_model.h"
#include "ui/editors/jobs/job_view.h"
#include "ui/import/import.h"
#include "ui/theme/plain_text.h"

#include <QClipboard>
#include <QGuiApplication>

namespace tempora::ui {
namespace {

using Block = std::vector<std::vector<std::string>>;

bool coversEveryJob(const Workspace& workspace) {
    return std::ssize(workspace.selection.jobs()) == workspace.document.spec().jobs.size();
}

std::string blockText(const InstanceSpec& spec, const std::vector<JobId>& jobs,
                      const std::vector<int>& places) {
    const std::vector<ShownColumn> columns = shownColumns(spec);
    std::string text;
    for (const JobId job : jobs) {
        for (const int place : places) {
            const Cell cell = cellAt(spec, job, columns[place]);
            const auto* words = std::get_if<std::string>(&cell);
            text += words != nullptr ? csvField(*words) : cellText(cell);
            text += place == places.back() ? '\n' : '\t';
        }
    }
    return text;
}

bool isNumeric(const std::string& text) {
    const Cell cell = cellIn(qt(text));
    return std::holds_alternative<double>(cell) || std::holds_alternative<Numbers>(cell);
}

/// Whether the first lines show more than bare cells that fit into `room` columns.
bool looksLikeTable(const Block& start, int room) {
    if (std::ssize(start.front()) > room) {
        return true;
    }
    if (start.size() < 2 || std::ranges::any_of(start[0], isNumeric)) {
        return false;
    }
    const bool otherSeparator = start[1].size() == 1 && !isNumeric(start[1][0]) &&
                                start[1][0].find_first_of(",;") != std::string::npos;
    return otherSeparator || std::ranges::any_of(start[1], isNumeric);
}

void pasteTable(Workspace& workspace, JobView& view, const QString& text) {
    const bool replaces = coversEveryJob(workspace);
    importPastedJobs(workspace, &view, text, [&workspace, replaces](const InstanceSpec& read) {
        const int count = read.jobs.size();
        workspace.editMany(
            JobView::tr("paste jobs"), count + workspace.document.spec().jobs.size(),
            [read, replaces](InstanceSpec& spec) {
                spec.machines = read.machines;
                if (!replaces) {
                    return appendJobs(spec, read);
                }
                spec.jobs = read.jobs;
                spec.precedence = read.precedence;
                spec.schedules.clear();
            },
            [&workspace, replaces, count] {
                workspace.announce(replaces ? JobView::tr("Jobs pasted: %1").arg(count)
                                            : JobView::tr("Jobs added below the others: %1. To "
                                                          "replace those, select them all first.")
                                                  .arg(count));
            });
    });
}

void pasteBlock(InstanceSpec& spec, const Block& block, const std::vector<JobId>& rows,
                int firstRow, int firstColumn) {
    const std::vector<ShownColumn> columns = shownColumns(spec);
    std::vector<CellChange> changes;
    const auto put = [&](int row, const std::vector<std::string>& texts) {
        if (firstColumn + texts.size() > columns.size()) {
            throw InputError("", "the pasted cells reach past the last column");
        }
        for (int place = firstColumn; const std::string& text : texts) {
            changes.push_back(
                {row, place, typedCell(columns[place], qt(withoutSpreadsheetGuard(text)))});
            ++place;
        }
    };
    if (block.size() == 1 && firstColumn > 0 && rows.size() > 1) {
        for (const JobId row : rows) {
            put(row, block.front());
        }
    } else {
        for (int row = firstRow; const std::vector<std::string>& texts : block) {
            put(row++, texts);
        }
    }
    setCells(spec, changes);
}

} // namespace

void copyJobs(Workspace& workspace, JobView& view) {
    const std::vector<int> places = view.selectedColumns();
    const bool whole = coversEveryJob(workspace) && places.size() == view.jobs().columns().size();
    inBackground(&view,
                 [spec = workspace.document.snapshot(), jobs = workspace.selection.jobs(), places,
                  whole]() -> Sequel {
                     return [text = qt(whole ? jobsAsTsv(spec->jobs, jobs)
                                             : blockText(*spec, jobs, places))] {
                         QGuiApplication::clipboard()->setText(text);
                     };
                 });
}

void pasteJobs(Workspace& workspace, JobView& view) {
    constexpr int kSampleLength = 100'000;
    const QString text = QGuiApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) {
        return workspace.announce(JobView::tr("There is no text to paste."));
    }
    const std::vector<JobId>& rows = workspace.selection.jobs();
    const std::vector<int> places = view.selectedColumns();
    int column = places.empty() ? 0 : places.front();
    // Quotes are dropped, since the sample may end within a quoted cell.
    const Block start =
        pastedCells(text.left(kSampleLength).section('\n', 0, 1).replace('"', ' ').toStdString());
    const int room = view.jobs().columnCount({}) - column;
    if (start.empty() || looksLikeTable(start, room)) {
        return pasteTable(workspace, view, text);
    }
    // Numbers that leave a column to spare are times, not names.
    if (column == 0 && std::ssize(start[0]) < room && !start[0].empty() && isNumeric(start[0][0])) {
        column = 1;
    }
    const int row = rows.empty() ? view.jobs().jobCount() : rows.front();
    workspace.editMany(JobView::tr("paste cells"), text.count('\n') + view.jobs().jobCount(),
                       [text, rows, row, column](InstanceSpec& spec) {
                           pasteBlock(spec, pastedCells(text.toStdString()), rows, row, column);
                       });
}

} // namespace tempora::ui
