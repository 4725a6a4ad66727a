#include "core/model/limits.h"
#include "ui/document/job_edits.h"
#include "ui/document/workspace.h"
#include "ui/editors/editor.h"
#include "ui/editors/effect/effect_fields.h"
#include "ui/editors/effect/effect_words.h"
#include "ui/editors/forms/controls.h"
#include "ui/editors/forms/form.h"
#include "ui/editors/forms/item_list.h"
#include "ui/theme/plain_text.h"

#include <QMenu>
#include <QToolButton>

#include <cmath>

namespace tempora::ui {
namespace {

using Takes = Caption::Takes;
using Range = Caption::Range;

/// A whole time within which any one job fits twice, for the first windows.
double roomyTime(const InstanceSpec& spec) {
    double longest = 1;
    const Column* times = spec.jobs.find("p");
    for (int row = 0; times != nullptr && row < spec.jobs.size(); ++row) {
        longest = std::fmax(longest, times->number(row));
    }
    return std::ceil(2 * longest);
}

class ActivitiesEditor : public FormEditor {
    Q_DECLARE_TR_FUNCTIONS(ActivitiesEditor)

public:
    explicit ActivitiesEditor(Workspace& workspace) : FormEditor(workspace) {
        addList();
        Form& one = form().when([](const InstanceSpec& spec) { return !spec.activities.empty(); });
        addUse(one);
        addDuration(one);
        one.heading(tr("What it changes"));
        one.entry(
            {tr("Later times ×"),
             tr("Multiplies the time of every later job on the machine: 0.8 makes them a fifth "
                "shorter. Usually 0.3 to 1."),
             "1", Range{0.1, 1.5}, Takes::Value, "multiplier"},
            activity_(&ActivitySpec::multiplier, "multiplier").text());
        addOwnEffectFields(one, tr("The jobs after it have another effect"),
                           tr("Otherwise the machine’s effect starts afresh, as if it were new."),
                           activity_(&ActivitySpec::effect, "effect"));
        addLimits(one.fold(tr("When and where it may run"), activity_.holds([](const auto& a) {
            return a.earliest || a.latestStart || a.latestEnd || a.jobsBefore || a.beforeLastJob ||
                   a.machines || a.perMachine;
        })));
    }

    void reveal(const QStringList& path) override {
        if (path.size() > 1) {
            list_->pick(path[1].toInt());
        }
        FormEditor::reveal(path);
    }

private:
    [[nodiscard]] const InstanceSpec& current() const { return workspace().document.spec(); }

    [[nodiscard]] QString summary(int index) const {
        if (index >= std::ssize(current().activities)) {
            return {};
        }
        const ActivitySpec& activity = current().activities[index];
        const QString uses[] = {tr("optional"), tr("required"), tr("recurring")};
        const int count = activity.count.value_or(1);
        return qt(current().activityName(index)) + "  ·  " + uses[static_cast<int>(activity.use)] +
               (count != 1 ? QString("  ·  ×%1").arg(count) : QString());
    }

    void append(const ActivitySpec& activity) {
        workspace().tryEdit(tr("add an activity"),
                            [&](InstanceSpec& spec) { addActivity(spec, activity); });
        list_->pick(static_cast<int>(current().activities.size()) - 1);
    }

    void offerCases(QMenu& menu) {
        const double roomy = roomyTime(current());
        const DurationSpec brief{.constant = {2.0}};
        const std::pair<QString, ActivitySpec> cases[] = {
            {tr("A repair: undoes wear, if it pays"),
             {.name = tr("Repair").toStdString(), .duration = brief}},
            {tr("A repair that takes longer after more work"),
             {.name = tr("Repair").toStdString(),
              .duration = {.constant = {1.0}, .rate = Value{0.1}}}},
            {tr("An upgrade: makes later jobs faster"),
             {.name = tr("Upgrade").toStdString(), .duration = brief, .multiplier = Value{0.7}}},
            {tr("Maintenance that must end by a deadline"),
             {.name = tr("Service").toStdString(),
              .duration = brief,
              .use = Use::Required,
              .latestEnd = roomy + 2}},
            {tr("Periodic maintenance: never too long without it"),
             {.name = tr("Service").toStdString(),
              .duration = brief,
              .use = Use::Recurring,
              .latestStart = roomy}},
        };
        for (const auto& [text, activity] : cases) {
            menu.addAction(text, this, [this, chosen = activity] { append(chosen); });
        }
    }

    QToolButton* mover(const QString& text, const QString& tip, int step) {
        return toolButton(text, tip, [this, step] {
            const int from = list_->picked();
            workspace().tryEdit(tr("move an activity"), [&](InstanceSpec& spec) {
                swapActivities(spec, from, from + step);
            });
            list_->pick(from + step);
        });
    }

    void addList() {
        QToolButton* add = menuButton(tr("Add"), tr("Add a repair, an upgrade or maintenance"),
                                      [this](QMenu& menu) { offerCases(menu); });
        QToolButton* copy = toolButton(tr("Duplicate"), {}, [this] {
            ActivitySpec twin = activity_.get(current());
            twin.name = current().activityName(list_->picked());
            append(twin);
        });
        QToolButton* remove = toolButton(tr("Remove"), {}, [this] {
            workspace().tryEdit(tr("remove an activity"), [this](InstanceSpec& spec) {
                removeActivity(spec, list_->picked());
            });
        });
        QToolButton* up = mover("↑", tr("Move it up the list"), -1);
        QToolButton* down = mover("↓", tr("Move it down the list"), 1);
        add->setObjectName("addActivity");
        copy->setObjectName("duplicateActivity");
        remove->setObjectName("removeActivity");
        list_->setObjectName("activityList");
        list_->onPicked([this] { refresh(); });
        form().add(buttonRow({add, copy, remove, up, down}), [=, this](const InstanceSpec& spec) {
            const int count = static_cast<int>(spec.activities.size());
            list_->setCount(count);
            list_->setVisible(count > 0);
            copy->setEnabled(count > 0);
            remove->setEnabled(count > 0);
            up->setEnabled(list_->picked() > 0);
            down->setEnabled(list_->picked() + 1 < count);
        });
        form().add(list_, {}, [] { return QString("activities"); });
        form()
            .when([](const InstanceSpec& spec) { return spec.activities.empty(); })
            .note(
                tr("An activity is a repair, a rest or an upgrade. It takes time on a machine, and "
                   "then wear and learning start afresh. The solver decides whether and when to "
                   "run it.\n\nFor breaks at fixed times, give a machine downtime instead."));
        form()
            .when([](const InstanceSpec& spec) {
                return spec.activities.size() > 1 || spec.activityOrder == ActivityOrder::Listed;
            })
            .flag({tr("Those on one machine keep this order"),
                   tr("Otherwise the solver chooses their order too.")},
                  binding(&InstanceSpec::activityOrder, "activity_order")
                      .as<bool>([](ActivityOrder order) { return order == ActivityOrder::Listed; },
                                [](ActivityOrder& order, bool listed) {
                                    order = listed ? ActivityOrder::Listed : ActivityOrder::Any;
                                }));
    }

    void addUse(Form& fields) {
        fields.entry(
            {.label = tr("Name"), .tip = tr("What the charts call it."), .takes = Takes::Name},
            {[this](const InstanceSpec& spec) {
                 return list_->picked() < 0 ? QString() : qt(spec.activityName(list_->picked()));
             },
             [this](InstanceSpec& spec, const QString& name) {
                 if (list_->picked() >= 0) {
                     renameActivity(spec, list_->picked(), name.toStdString());
                 }
             },
             activity_(&ActivitySpec::name, "name").place});
        fields.choice({tr("It runs"), tr("Optional, required or recurring.")},
                      {tr("only if it pays"), tr("in any case"), tr("again and again, as needed")},
                      activity_.as<int>([](const auto& a) { return static_cast<int>(a.use); },
                                        [](ActivitySpec& a, int chosen) {
                                            a.use = static_cast<Use>(chosen);
                                            a.count =
                                                a.use == Use::Recurring ? std::nullopt : a.count;
                                        },
                                        "use"));
        fields
            .when(activity_.holds([](const auto& a) { return a.use != Use::Recurring || a.count; }))
            .entry(
                {tr("How many"), tr("How many there are, over all machines. Usually 1 to 5."), "1"},
                activity_(&ActivitySpec::count, "count").text());
        fields
            .when(activity_.holds([](const auto& a) {
                return a.use == Use::Required && !a.beforeLastJob && !a.latestStart && !a.latestEnd;
            }))
            .note(tr("Only jobs count towards the objective, so it may run after the last job for "
                     "free, unless you rule that out below."));
    }

    void addDuration(Form& fields) {
        const Binding<DurationSpec> duration = activity_(&ActivitySpec::duration, "duration");
        fields.heading(tr("How long it takes"));
        fields.when(duration.holds([](const auto& d) { return d.rate || !d.carry.empty(); }))
            .formula(
                [get = duration.get](const auto& spec) { return durationFormula(get(spec)); },
                [](const auto&) { return tr("W is the time worked since the last activity."); });
        Form& linear = fields.when(duration.holds([](const auto& d) { return !d.formula; }));
        linear.entry({tr("Fixed part"),
                      tr("The time that it takes in any case: 0 or more."),
                      {},
                      Range{0, 40},
                      Takes::ValueByMachine},
                     duration(&DurationSpec::constant, {}).text());
        linear.entry(
            {tr("Per unit of work"),
             tr("The time added for each unit worked since the last activity. Usually 0 to 1."),
             "0", Range{0, 2}, Takes::Value, "load"},
            duration(&DurationSpec::rate, "rate").text());
        Form& rare = fields.fold(
            tr("Earlier groups, or a formula"),
            duration.holds([](const auto& d) { return d.formula || !d.carry.empty(); }));
        rare.when(duration.holds([](const auto& d) { return !d.formula; }))
            .entry(
                {tr("Carried over"),
                 tr("The time added for each unit of the length of the machine’s first, second, … "
                    "group, as in 0.1; 0.05. Usually 0 to 0.5."),
                 tr("nothing from earlier groups")},
                duration(&DurationSpec::carry, "carry").text());
        rare.entry(
            {tr("Formula"),
             tr("The whole duration, in terms of t (its start, from the last activity), n (the "
                "jobs since then), and F1, n1, … (the lengths and sizes of the groups). It "
                "replaces the other fields."),
             tr("such as 2 + sqrt(t)")},
            duration
                .as<std::optional<std::string>>(
                    [](const DurationSpec& d) { return d.formula; },
                    [](DurationSpec& d, const auto& formula) { d = {.formula = formula}; },
                    "formula")
                .text());
    }

    void addLimits(Form& fields) {
        const QString none = tr("no limit");
        fields.entry(
            {tr("Earliest start"), tr("The machine waits for this time: 0 or more."), none},
            activity_(&ActivitySpec::earliest, "earliest").text());
        fields.entry({tr("Latest start"), tr("It must begin by this time: 0 or more."), none},
                     activity_(&ActivitySpec::latestStart, "latest_start").text());
        fields.entry({tr("Latest end"), tr("It must be over by this time: 0 or more."), none},
                     activity_(&ActivitySpec::latestEnd, "latest_end").text());
        fields.when(activity_.holds([](const auto& a) { return a.use == Use::Recurring; }))
            .note(tr("For a recurring activity these times count from the last activity, and even "
                     "the last jobs must end before it would be due again."));
        fields.entry({tr("Least jobs before"),
                      tr("The fewest jobs since the last activity: 0 to the number of jobs."),
                      none},
                     jobsBefore(&std::pair<int, int>::first, "least").text());
        fields.entry({tr("Most jobs before"),
                      tr("The most jobs since the last activity: 0 to the number of jobs."), none},
                     jobsBefore(&std::pair<int, int>::second, "most").text());
        fields.add(new QWidget, {}, activity_(&ActivitySpec::jobsBefore, "jobs_before").place);
        fields.flag(
            {tr("A job must follow it"), tr("It cannot be put off until all jobs are done.")},
            activity_(&ActivitySpec::beforeLastJob, "before_last_job"));
        fields.entry({tr("On the machines"), tr("The machines that it can run on, as in M1; M3."),
                      tr("all")},
                     activity_(&ActivitySpec::machines, "machines").text());
        fields.entry({tr("Most per machine"),
                      tr("The most times that it runs on any one machine. Usually 1."), none},
                     activity_(&ActivitySpec::perMachine, "per_machine").text());
    }

    /// One end of the range; an end that limits nothing is shown empty.
    Binding<std::optional<int>> jobsBefore(int std::pair<int, int>::* end,
                                           const QString& key) const {
        static constexpr std::pair<int, int> kAny{0, limits::kJobs};
        return activity_(&ActivitySpec::jobsBefore, "jobs_before")
            .as<std::optional<int>>(
                [end](const auto& range) {
                    return range && (*range).*end != kAny.*end ? std::optional((*range).*end)
                                                               : std::nullopt;
                },
                [end](auto& range, const std::optional<int>& given) {
                    std::pair<int, int> ends = range.value_or(kAny);
                    ends.*end = given.value_or(kAny.*end);
                    range = ends == kAny ? std::nullopt : std::optional(ends);
                },
                key);
    }

    ItemList* list_ = new ItemList(tr("Activities"), [this](int row) { return summary(row); }, 5);
    Binding<ActivitySpec> activity_ =
        element(&InstanceSpec::activities, "activities", [this] { return list_->picked(); });
};

} // namespace

Editor* newActivitiesEditor(Workspace& workspace) {
    return new ActivitiesEditor(workspace);
}

} // namespace tempora::ui
