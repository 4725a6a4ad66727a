#pragma once

#include "core/model/activity.h"
#include "core/model/machine.h"
#include "core/model/objective.h"
#include "core/model/precedence.h"
#include "core/model/schedule.h"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tempora {

struct InstanceSpec;
struct ScheduleSpec;

/// A checked instance with every name and value resolved. It never changes, so threads may share
/// it, and a copy is cheap. It may have no jobs.
class Instance {
public:
    /// Throws InputError.
    explicit Instance(InstanceSpec spec);

    [[nodiscard]] const InstanceSpec& spec() const;

    [[nodiscard]] int jobCount() const { return jobCount_; }
    /// 0, 1, …, to be sorted.
    [[nodiscard]] std::vector<JobId> jobIds() const;
    /// At least 0.
    [[nodiscard]] const JobValues& weight() const { return weight_; }
    /// Infinite for a job that has none, which only objectives without due dates permit.
    [[nodiscard]] const JobValues& due() const { return due_; }
    [[nodiscard]] const JobValues& release() const { return release_; }
    /// At least 0; infinite for a job that must run.
    [[nodiscard]] const JobValues& rejectionCost() const { return rejectionCost_; }
    [[nodiscard]] bool mayReject(JobId job) const { return rejectionCost_[job] < kInfinity; }
    [[nodiscard]] const Precedence& precedence() const { return *precedence_; }

    [[nodiscard]] int machineCount() const { return static_cast<int>(machines_.size()); }
    [[nodiscard]] const Machine& machine(MachineId machine) const { return machines_[machine]; }
    [[nodiscard]] std::span<const Machine> machines() const { return machines_; }
    /// Only with two machines or more: a flow shop of one is simply one machine.
    [[nodiscard]] bool isFlowShop() const { return flowShop_; }
    /// How many sequences a Schedule has.
    [[nodiscard]] int sequenceCount() const { return flowShop_ ? 1 : machineCount(); }
    /// At least 0.
    [[nodiscard]] Time start() const { return start_; }

    [[nodiscard]] int activityCount() const { return static_cast<int>(activities_.size()); }
    [[nodiscard]] const Activity& activity(ActivityId id) const { return activities_[id]; }
    [[nodiscard]] std::span<const Activity> activities() const { return activities_; }
    [[nodiscard]] const ActivityOnMachine& activityOn(ActivityId id, MachineId machine) const {
        return activitiesOnMachines_[static_cast<std::size_t>(id) * machines_.size() + machine];
    }
    [[nodiscard]] bool activitiesListed() const { return activitiesListed_; }

    [[nodiscard]] const Objective& objective() const { return *objective_; }
    /// This instance with other offsets to its `max_cost`, and the same criterion and spec.
    [[nodiscard]] Instance withOffsets(std::vector<double> offsets) const;
    /// One scenario of a `max_cost` instance: these offsets, and no criterion. The spec stays.
    [[nodiscard]] Instance inScenario(std::vector<double> offsets) const;

    [[nodiscard]] std::string jobName(JobId job) const;
    [[nodiscard]] std::string activityName(ActivityId activity) const;
    [[nodiscard]] std::string stepName(Step step) const;
    [[nodiscard]] std::optional<Step> findStep(std::string_view name) const;
    /// Names that this instance lacks, and lists past its last machine, are passed over.
    [[nodiscard]] Schedule resolve(const ScheduleSpec& named) const;
    [[nodiscard]] ScheduleSpec named(const Schedule& schedule, std::string name) const;

private:
    friend class InstanceBuilder;
    struct Storage;

    [[nodiscard]] Instance withMaxCost(std::vector<double> offsets,
                                       std::optional<Criterion> criterion) const;

    std::shared_ptr<const Storage> storage_;
    std::shared_ptr<const Objective> objective_;
    const Precedence* precedence_ = nullptr;
    std::span<const Machine> machines_;
    std::span<const Activity> activities_;
    std::span<const ActivityOnMachine> activitiesOnMachines_;
    JobValues weight_;
    JobValues due_;
    JobValues release_;
    JobValues rejectionCost_;
    Time start_ = 0;
    int jobCount_ = 0;
    bool flowShop_ = false;
    bool activitiesListed_ = false;
};

} // namespace tempora
