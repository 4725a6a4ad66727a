#pragma once

#include "core/search/exact/flow/flow_tables.h"
#include "core/search/exact/states/layer.h"
#include "core/search/exact/states/relaxation.h"
#include "core/search/exact/states/set_table.h"

namespace tempora::exact {

/// The bounds that were prepared for a sweep; any may be null.
struct Guides {
    const Relaxation* relaxation = nullptr;
    const FlowTables* flow = nullptr;
    const SetTable* sets = nullptr;
};

/// Judges labels by what lies ahead of them, for schedules better than the best one so far.
class Outlook {
public:
    /// With `partOfShop`, other machines may take any of the open jobs.
    Outlook(const StateSpace& space, Guides guides, bool partOfShop);

    /// Gives each label of the group its bound and its rank, which is infinite if it can go.
    void judge(Shard& shard, std::vector<int>& group, Counts& counts) const;

private:
    [[nodiscard]] double summedBound(const Label& label, Time now) const;
    /// The summed costs of the open jobs, on any machines.
    [[nodiscard]] double elsewhere(JobSet done) const;
    [[nodiscard]] double peakBound(const Label& label, Time now, Time lastEnd) const;
    /// Moves the label to a node of the diagram that gives a better bound, if there is one.
    void anchor(Label& label, const double* point) const;
    void judge(Label& label, const double* point, double openPrices, double delayRate) const;

    const StateSpace& space_;
    const Problem& problem_;
    Guides guides_;
    bool partOfShop_;
    /// For a bottleneck objective: the jobs that must run, by the time before which each must end.
    std::vector<JobId> byDeadline_;
    std::vector<Time> deadlines_;
    /// For part of a shop: the jobs that must run, each with its least time.
    std::vector<std::pair<JobId, Time>> bySmithsRule_;
};

} // namespace tempora::exact
