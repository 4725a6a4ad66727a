#pragma once

#include "core/base/deadline.h"
#include "core/engines/assignment.h"
#include "core/methods/groups/structures/backward_pass.h"

namespace tempora::groups {

struct Approach {
    /// Sorting matches jobs to weights; otherwise each structure takes a linear assignment.
    bool matched = true;
    /// The sizes of the machines' first groups are left open: each offers as many slots as all
    /// together hold. Sound where a weight depends only on what follows its slot and closing a gap
    /// never costs (Strusevich and Rustogi, 2017, Lemma 20.2).
    bool pooled = false;
};

/// Gives the jobs the slots of one structure after another. For one thread.
class StructurePricer {
public:
    /// `fallingTimes` are the jobs' `p`, longest first, if the approach is `matched`.
    StructurePricer(const Analysis& analysis, Approach approach,
                    std::span<const double> fallingTimes, const Deadline& deadline);

    /// The structure's best value; perhaps infinity if that is above `cutoff` or time has run out.
    /// With fewer slots than jobs, a matching places only the shortest jobs.
    double price(const Layout& layout, std::span<const int> sizes, double cutoff = kInfinity);
    /// The job in each slot, or kNone, after an assignment with a finite price; else empty.
    [[nodiscard]] std::span<const JobId> assigned() const { return assigned_; }
    /// The same for a matching.
    std::vector<JobId> matched(const Layout& layout, std::span<const int> sizes);

    Schedule schedule(const Layout& layout, std::span<const int> sizes,
                      std::span<const JobId> jobAt);

private:
    /// The slots that each group offers.
    std::span<const int> offered(const Layout& layout, std::span<const int> sizes);
    void prepare(const Layout& layout, std::span<const int> sizes);
    double match(int jobs);
    double assign(const Layout& layout, double cutoff);

    const Instance& instance_;
    Approach approach_;
    bool jobFree_;
    std::span<const double> fallingTimes_;
    const Deadline& deadline_;
    BackwardPass pass_;
    std::vector<int> offered_;
    std::vector<double> weights_;
    std::vector<double> spare_;
    std::vector<int> runs_;
    CostMatrix costs_;
    AssignmentSolver solver_;
    std::span<const JobId> assigned_;
};

} // namespace tempora::groups
