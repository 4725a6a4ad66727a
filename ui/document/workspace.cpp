#include "ui/document/workspace.h"

#include "core/model/input_error.h"
#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "ui/document/background.h"

namespace tempora::ui {
namespace {

constexpr long long kMostRowsAtOnce = 50'000;

} // namespace

// These connections come before any view's, so that views never see a selection out of range.
Workspace::Workspace() {
    connect(&document, &Document::replaced, this, [this] {
        selection.setJobs({});
        selection.setChart(Selection::kBestChart);
    });
    connect(&document, &Document::changed, this, [this] {
        const int count = document.spec().jobs.size();
        if (!selection.jobs().empty() && selection.jobs().back() >= count) {
            std::vector<JobId> jobs = selection.jobs();
            std::erase_if(jobs, [count](JobId job) { return job >= count; });
            selection.setJobs(std::move(jobs));
        }
    });
    connect(&solving, &Solving::comparisonChanged, this, [this] {
        const auto comparison = solving.comparison();
        if (!comparison || selection.chart() >= std::ssize(comparison->entries)) {
            selection.setChart(Selection::kBestChart);
        }
    });
}

bool Workspace::tryEdit(const QString& label, const Document::Change& change) {
    try {
        document.edit(label, change);
        return true;
    } catch (const InputError& error) {
        announce(tr("Not done: %1").arg(QString::fromStdString(error.cause())));
        return false;
    }
}

void Workspace::editMany(const QString& label, long long rows, const Document::Change& change,
                         const std::function<void()>& done) {
    if (rows <= kMostRowsAtOnce) {
        if (tryEdit(label, change) && done) {
            done();
        }
        return;
    }
    announce(tr("Working…"));
    inBackground(
        this,
        [this, label, change, done, before = document.snapshot()]() -> Sequel {
            const auto after = std::make_shared<InstanceSpec>(*before);
            change(*after);
            return [this, label, done, before, after] {
                if (document.snapshot() != before) {
                    return announce(tr("Not done: the instance was edited meanwhile"));
                }
                announce({});
                editMany(label, 0, [&](InstanceSpec& spec) { spec = std::move(*after); }, done);
            };
        },
        [this](const QString& cause) { announce(tr("Not done: %1").arg(cause)); });
}

} // namespace tempora::ui
