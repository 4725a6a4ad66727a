#include "core/methods/groups/effect_parts.h"

#include "core/analysis/affine.h"
#include "core/analysis/shape.h"

#include <algorithm>
#include <cmath>

namespace tempora::groups {

std::optional<double> commonRate(const Curve& added) {
    if (!added) {
        return 0.0;
    }
    if (added.dependsOnJob() || added.historyDepth() > 0 || !isAffine(added)) {
        return std::nullopt;
    }
    const Line line = lineOf(added, 0, 0);
    return line.constant == 0 && std::isfinite(line.slope) ? std::optional(line.slope)
                                                           : std::nullopt;
}

std::vector<const Effect*> effectsOn(const Instance& instance, MachineId machine) {
    std::vector<const Effect*> effects = {instance.machine(machine).effect};
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const ActivityOnMachine& activity = instance.activityOn(id, machine);
        if (activity.allowed && activity.effect != effects.front()) {
            effects.push_back(activity.effect);
        }
    }
    return effects;
}

void PositionTables::Table::grow(int positions) {
    const int wanted = std::max(positions, std::min(owner_->jobs_, positions_ + positions_ / 4));
    const History history{.counts = counts_};
    for (int r = positions_ + 1; r <= wanted; ++r) {
        for (JobId job = 0; job < stride_; ++job) {
            values_.push_back(*position_ ? position_->at(job, r, history) : 1);
        }
    }
    owner_->stored_ += static_cast<std::size_t>(wanted - positions_) * stride_;
    positions_ = wanted;
}

PositionTables::Table& PositionTables::of(const Position& position,
                                          std::span<const double> counts) {
    key_.first = position ? reinterpret_cast<std::uintptr_t>(&position) : 0;
    std::vector<double>& used = key_.second;
    used.clear();
    if (position.form == PositionForm::Formula) {
        for (const Formula::Node& node : position.formula.nodes()) {
            if (node.op == Formula::Op::FinishedJobs && node.index < std::ssize(counts)) {
                used.resize(std::max<std::size_t>(used.size(), node.index + 1));
                used[node.index] = counts[node.index];
            }
        }
    }
    const auto [entry, isNew] = tables_.try_emplace(key_);
    Table& table = entry->second;
    if (isNew) {
        table.owner_ = this;
        table.position_ = &position;
        table.counts_ = entry->first.second;
        table.stride_ = position.dependsOnJob() ? jobs_ : 1;
        stored_ += sizeof(*entry) / sizeof(double) + used.size();
    }
    return table;
}

void PositionTables::trim() {
    constexpr std::size_t kMostStored = 8'000'000;
    if (stored_ > kMostStored + 2 * static_cast<std::size_t>(jobs_)) {
        tables_.clear();
        stored_ = 0;
    }
}

} // namespace tempora::groups
