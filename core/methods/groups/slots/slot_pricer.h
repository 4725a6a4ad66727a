#pragma once

#include "core/base/deadline.h"
#include "core/methods/groups/effect_parts.h"

#include <cstdint>

namespace tempora::groups {

/// How the jobs find their slots.
enum class Placer : std::uint8_t {
    /// Nothing but multipliers that all jobs share: every job follows the last activity.
    LastGroup,
    /// No wear within a group: each job joins the group that is cheapest for it.
    CheapestGroup,
    /// Weights that all jobs share: the longest job takes the cheapest slot.
    Heap,
    Assignment,
};

/// The jobs in running order, with kNone in the place of each activity.
using Lineup = std::vector<JobId>;

/// The jobs, longest first.
struct LongestFirst {
    explicit LongestFirst(const Instance& instance, bool sorted);

    std::vector<JobId> jobs;
    /// tail[k] sums the `p` of the jobs from the k-th on; from the short end, to keep precision.
    std::vector<double> tail;
};

/// A group as a column of slots whose weights never fall.
struct Lane {
    const Effect* effect = nullptr;
    /// (1 + ζ)·factor·multipliers / speed.
    double scale = 1;
    /// Under wear by time, the ratio of each weight to the one behind it.
    double ratio = 1;

    [[nodiscard]] bool countsFromRear() const { return static_cast<bool>(effect->added); }
    [[nodiscard]] double weight(JobId job, int depth) const;
    bool operator==(const Lane&) const = default;
};

/// The groups of a selection, as this job sees them.
std::vector<Lane> lanesOf(const Instance& instance, std::span<const ActivityId> selection,
                          JobId job);

/// Prices one selection after another. For one thread.
class SlotPricer {
public:
    SlotPricer(const Instance& instance, Placer placer, const LongestFirst& order,
               const Deadline& deadline);

    /// The least makespan, counting every activity even if no job follows it; perhaps infinity if
    /// that is above `cutoff` or time has run out. Only an assignment gives up when asked for a
    /// lineup.
    double price(std::span<const ActivityId> selection, double cutoff = kInfinity,
                 Lineup* lineup = nullptr);

private:
    /// Lanes that are equal and adjacent, and so are dealt their jobs in turn.
    struct Bundle {
        Lane lane;
        int first = 0;
        int copies = 1;
        PositionTables::Table* positions = nullptr;
    };
    struct Offer {
        double weight = 0;
        int bundle = 0;
        int depth = 0;
    };
    using Groups = std::vector<std::vector<JobId>>;

    double lastGroup(std::span<const ActivityId> selection, Groups* groups) const;
    double cheapestGroups(std::span<const ActivityId> selection, double cutoff,
                          Groups* groups) const;
    double cheapestSlots(std::span<const ActivityId> selection, double cutoff, Groups* groups);
    /// With a stride above 1, so many slots in a row count as the first of them: a lower bound.
    double drain(int stride, Groups* groups);
    double assign(std::span<const ActivityId> selection, double cutoff, Groups* groups);

    const Instance& instance_;
    Placer placer_;
    const LongestFirst& order_;
    const Deadline& deadline_;
    PositionTables tables_;
    std::vector<Bundle> bundles_;
    std::vector<Offer> heap_;
    std::vector<double> ratios_;
};

} // namespace tempora::groups
