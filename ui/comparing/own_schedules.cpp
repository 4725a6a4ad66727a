#include "ui/comparing/own_schedules.h"

#include "core/model/instance.h"
#include "core/model/spec.h"
#include "ui/document/workspace.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>
#include <QInputDialog>

#include <algorithm>

namespace tempora::ui {
namespace {

struct Texts {
    Q_DECLARE_TR_FUNCTIONS(OwnSchedules)
};

bool isTaken(const InstanceSpec& spec, const std::string& name) {
    return std::ranges::find(spec.schedules, name, &ScheduleSpec::name) != spec.schedules.end();
}

/// With a number after it, if another schedule or the working one has that name.
std::string freeName(const InstanceSpec& spec, const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; name == kYours || isTaken(spec, name); ++number) {
        name = wanted + " " + std::to_string(number);
    }
    return name;
}

void put(InstanceSpec& spec, const std::string& replaced, const ScheduleSpec& schedule) {
    const auto old = std::ranges::find(spec.schedules, replaced, &ScheduleSpec::name);
    if (replaced.empty() || old == spec.schedules.end()) {
        spec.schedules.push_back(schedule);
    } else {
        *old = schedule;
    }
}

} // namespace

void setYours(Workspace& workspace, const Instance& instance, const Schedule& schedule,
              const QString& label) {
    workspace.document.edit(
        label, [&](InstanceSpec& spec) { put(spec, kYours, instance.named(schedule, kYours)); });
}

void askToKeep(QWidget* parent, Workspace& workspace, const Instance& instance,
               const Schedule& schedule, const std::string& replaced) {
    const bool renames = !replaced.empty() && replaced != kYours;
    auto* dialog = new QInputDialog(parent);
    dialog->setObjectName(QStringLiteral("keepSchedule"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(renames ? Texts::tr("Rename the schedule")
                                   : Texts::tr("Keep the schedule"));
    dialog->setLabelText(Texts::tr("It stays beside the others, and is saved in the file, as:"));
    dialog->setTextValue(
        qt(renames ? replaced
                   : freeName(workspace.document.spec(), Texts::tr("My schedule").toStdString())));
    QObject::connect(
        dialog, &QInputDialog::textValueSelected, &workspace,
        [&workspace, kept = instance.named(schedule, {}), replaced, renames](const QString& typed) {
            const std::string name = typed.simplified().toStdString();
            if (name.empty() || name == replaced) {
                return;
            }
            workspace.document.edit(renames ? Texts::tr("Rename a schedule")
                                            : Texts::tr("Keep a schedule"),
                                    [&](InstanceSpec& spec) {
                                        put(spec, replaced, {freeName(spec, name), kept.machines});
                                    });
        });
    dialog->open();
}

void discardSchedule(Workspace& workspace, const std::string& name) {
    workspace.document.edit(Texts::tr("Discard a schedule"), [&](InstanceSpec& spec) {
        const auto found = std::ranges::find(spec.schedules, name, &ScheduleSpec::name);
        if (found != spec.schedules.end()) {
            spec.schedules.erase(found);
        }
    });
}

} // namespace tempora::ui
