#include "core/model/limits.h"
#include "ui/document/machine_edits.h"
#include "ui/document/workspace.h"
#include "ui/editors/editor.h"
#include "ui/editors/effect/effect_fields.h"
#include "ui/editors/forms/controls.h"
#include "ui/editors/forms/form.h"
#include "ui/editors/forms/item_list.h"
#include "ui/theme/plain_text.h"

#include <QToolButton>

namespace tempora::ui {
namespace {

bool hasSeveral(const InstanceSpec& spec) {
    return spec.machines.size() > 1;
}

class MachinesEditor : public FormEditor {
    Q_DECLARE_TR_FUNCTIONS(MachinesEditor)

public:
    explicit MachinesEditor(Workspace& workspace) : FormEditor(workspace) {
        addShop();
        addList();
        form().entry({.label = tr("Name"),
                      .tip = tr("What the charts call this machine."),
                      .takes = Caption::Takes::Name},
                     {[this](const InstanceSpec& spec) {
                          return spec.machines.empty() ? QString() : qt(spec.machineName(picked()));
                      },
                      [this](InstanceSpec& spec, const QString& name) {
                          if (!spec.machines.empty()) {
                              renameMachine(spec, picked(), name.toStdString());
                          }
                      },
                      machine_(&MachineSpec::name, "name").place});
        form().entry({tr("Speed"),
                      tr("Normal times are divided by it: 2 is twice as fast. Usually 0.5 to 3."),
                      {},
                      Caption::Range{0.1, 4.1}},
                     machine_(&MachineSpec::speed, "speed").text());
        addDowntime();
        Form& rare =
            form().fold(tr("Capacity and own effect"),
                        machine_.holds([](const auto& m) { return m.capacity || m.effect; }));
        rare.entry({tr("Capacity"), tr("The most jobs that this machine takes: 0 or more."),
                    tr("any number of jobs")},
                   machine_(&MachineSpec::capacity, "capacity").text());
        addOwnEffectFields(rare, tr("This machine has its own effect"),
                           tr("It takes the place of the one under Effect."),
                           machine_(&MachineSpec::effect, "effect"));
    }

    void reveal(const QStringList& path) override {
        if (path.size() > 1) {
            list_->pick(path[1].toInt());
        }
        FormEditor::reveal(path);
    }

private:
    [[nodiscard]] int picked() const { return std::max(0, list_->picked()); }

    [[nodiscard]] QString summary(int index) const {
        const InstanceSpec& spec = workspace().document.spec();
        if (index >= std::ssize(spec.machines)) {
            return {};
        }
        const MachineSpec& machine = spec.machines[index];
        QStringList facts{qt(spec.machineName(index))};
        facts << (machine.speed != 1 ? tr("speed %1").arg(numberText(machine.speed)) : "")
              << (machine.downtime ? tr("downtime") : "")
              << (machine.effect ? tr("own effect") : "")
              << (machine.capacity ? tr("capacity %1").arg(*machine.capacity) : "");
        facts.removeAll("");
        return facts.join("  ·  ");
    }

    void addShop() {
        form().count(
            {tr("Machines"), tr("How many there are. Usually 1 to 10.")}, 1, limits::kMachines,
            {[](const InstanceSpec& spec) { return static_cast<int>(spec.machines.size()); },
             setMachineCount, [] { return QString("machines.count"); }});
        Binding<Shop> shop = binding(&InstanceSpec::shop, "shop");
        shop.set = setShop;
        const Condition isFlow = shop.holds([](Shop kind) { return kind == Shop::Flow; });
        Form& several =
            form().when([isFlow](const auto& spec) { return hasSeveral(spec) || isFlow(spec); });
        several.choice({tr("Each job runs"), tr("Parallel machines, or a permutation flow shop.")},
                       {tr("on one machine (parallel)"), tr("on each in turn (flow shop)")},
                       indexOf(shop));
        several.when(isFlow).note(tr("All machines take the jobs in one common order. A flow shop "
                                     "has no activities, downtime or capacity."));
        several.flag({tr("A job’s time differs from machine to machine"),
                      tr("The job table gets a column of times for each machine.")},
                     {[](const InstanceSpec& spec) {
                          const Column* times = spec.jobs.find("p");
                          return times != nullptr && times->mayDifferByMachine();
                      },
                      [](InstanceSpec& spec, bool on) { setColumnByMachine(spec, "p", on); },
                      [] { return QString("machines.unrelated"); }});
        form().entry({tr("Free from time"), tr("When the machines can begin: 0 or later.")},
                     binding(&InstanceSpec::start, "start").text());
    }

    void addList() {
        list_->setObjectName("machineList");
        list_->onPicked([this] { refresh(); });
        QToolButton* remove = toolButton(tr("Remove this machine"), {}, [this] {
            workspace().tryEdit(tr("remove a machine"),
                                [this](InstanceSpec& spec) { removeMachine(spec, picked()); });
        });
        remove->setObjectName("removeMachine");
        form().heading(tr("The machine"));
        form().add(list_, [this](const InstanceSpec& spec) {
            list_->setCount(static_cast<int>(spec.machines.size()));
            list_->setVisible(hasSeveral(spec));
        });
        form().when(hasSeveral).add(buttonRow({remove}));
    }

    void addDowntime() {
        using Part = std::optional<DowntimeSpec>;
        const Binding<Part> part = machine_(&MachineSpec::downtime, "downtime");
        const auto kind = [](const Part& down) {
            return !down ? 0 : down->work || down->rest ? 2 : 1;
        };
        const auto start = [](Part& down, int chosen) {
            const bool resumable = down && down->resumable;
            down = chosen == 0   ? Part()
                   : chosen == 1 ? DowntimeSpec{.periods = {{10, 15}}, .resumable = resumable}
                                 : DowntimeSpec{.work = 20, .rest = 4, .resumable = resumable};
        };
        form().choice({tr("Downtime"), tr("Times at which this machine cannot work.")},
                      {tr("None"), tr("At given times"), tr("Periodic: work, then rest")},
                      part.as<int>(kind, start));
        const Binding<DowntimeSpec> downtime = contents(part);
        form()
            .when(part.holds([kind](const Part& down) { return kind(down) == 1; }))
            .entry({tr("Down during"), tr("Periods that do not overlap, as in 10 - 12; 20 - 25."),
                    tr("10 - 12; 20 - 25")},
                   downtime(&DowntimeSpec::periods, "periods").text());
        Form& periodic =
            form().when(part.holds([kind](const Part& down) { return kind(down) == 2; }));
        periodic.entry({tr("Works for"),
                        tr("The time between two rests. Usually longer than the longest job."),
                        {},
                        Caption::Range{1, 100}},
                       contents(downtime(&DowntimeSpec::work, "work")).text());
        periodic.entry(
            {tr("Rests for"), tr("The length of each rest: 0 or more."), {}, Caption::Range{0, 40}},
            contents(downtime(&DowntimeSpec::rest, "rest")).text());
        Form& any = form().when(part.holds([](const Part& down) { return down.has_value(); }));
        any.flag({tr("A job may pause and resume"),
                  tr("Otherwise a job that does not fit whole waits until the downtime is over.")},
                 downtime(&DowntimeSpec::resumable, "resumable"));
        any.note(tr("Downtime undoes no wear. For that, add an activity."));
    }

    ItemList* list_ = new ItemList(tr("Machines"), [this](int row) { return summary(row); }, 4);
    Binding<MachineSpec> machine_ =
        element(&InstanceSpec::machines, "machines", [this] { return picked(); });
};

} // namespace

Editor* newMachinesEditor(Workspace& workspace) {
    return new MachinesEditor(workspace);
}

} // namespace tempora::ui
