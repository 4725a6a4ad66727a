#pragma once

#include "core/base/random.h"
#include "core/search/local/lanes.h"

#include <array>

namespace tempora::local {

/// Draws random changes to a schedule: steps moved, swapped or reversed, within and between
/// machines; activities added, dropped or exchanged; jobs rejected and taken back.
class Moves {
public:
    /// All three must outlive it.
    Moves(const Instance& instance, const Lanes& lanes, Random& random);

    /// After the lanes were loaded anew.
    void recount();
    /// False if the draw came to nothing, or would break a rule on counts, capacity or order.
    bool draw();
    [[nodiscard]] std::span<const LaneChange> changes() const {
        return {changes_.data(), changed_};
    }
    [[nodiscard]] double rejectionChange() const;
    /// The move that was drawn last has been applied.
    void accept();

private:
    struct Place {
        int lane = 0;
        int position = 0;
    };

    Lane& edit(int lane);
    Place anyPlace(int extra);
    Place placeNear(Place place, int extra);
    Item onMachine(Step step, int lane, MachineId usual);
    void insert(Place place, Step step, MachineId usual);
    bool relocate();
    bool swap();
    bool reverse();
    bool changeActivities();
    bool changeRejection();
    bool keepsRules();

    const Instance& instance_;
    const Lanes& lanes_;
    Random& random_;
    bool hasRules_;
    std::array<LaneChange, 2> changes_;
    std::size_t changed_ = 0;
    std::vector<JobId> rejected_;
    std::vector<int> uses_;
    JobId leaving_ = kNone;
    /// A place in `rejected_`.
    int returning_ = kNone;
    ActivityId added_ = kNone;
    ActivityId dropped_ = kNone;
    std::vector<ActivityId> seen_;
};

} // namespace tempora::local
