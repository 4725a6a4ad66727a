#pragma once

#include "core/search/exact/key_index.h"
#include "core/search/exact/states/state_space.h"

namespace tempora::exact {

/// How a label arose: the step, and the label that it extends, by shard and place.
struct Link {
    std::uint32_t parent = 0;
    Step step;
};

/// A partial schedule, as far as its future depends on it. Its point is kept beside it.
struct Label {
    /// The jobs that have run or were rejected.
    JobSet done = 0;
    Tally tally;
    /// Lower is more promising.
    double rank = 0;
    Link link;
    Mark mark;
    /// In the diagram, if there is one.
    int node = 0;
    /// The next label with the same key.
    int next = kNone;
    /// A lower bound on its completions, rounded down.
    float bound = 0;
};

/// A part of the labels that have the same number of steps. It keeps those that no other outdoes.
class Shard {
public:
    /// With `anyPeak`, all peaks count as equal: each will do if it is below the cutoff.
    Shard(const StateSpace& space, bool anyPeak)
        : space_(&space), width_(space.width()), anyPeak_(anyPeak) {}

    /// Returns by how many the labels in use were fewer than those offered: the dominated ones.
    int insert(const Label& label, const double* point);
    /// Calls `visit` with the places of each set of comparable labels.
    template <class Visit> void forEachGroup(const Visit& visit) {
        std::vector<int> group;
        for (const KeyIndex::Slot& slot : index_.slots()) {
            group.clear();
            for (int at = slot.index; at != kNone; at = labels_[at].next) {
                group.push_back(at);
            }
            if (!group.empty() && !visit(group)) {
                return;
            }
        }
    }
    /// Keeps the labels whose rank is below the limit, and `ties` of those at it; returns the least
    /// bound of the others. No label can be inserted afterwards.
    double keep(double limit, std::size_t ties);

    /// Whether `a` outdoes `b` once their first numbers are priced at these rates.
    [[nodiscard]] bool outweighs(int a, int b, Range delayCost) const;

    [[nodiscard]] int size() const { return static_cast<int>(labels_.size()); }
    Label& operator[](int at) { return labels_[at]; }
    const Label& operator[](int at) const { return labels_[at]; }
    [[nodiscard]] const double* point(int at) const { return &points_[at * width_]; }

private:
    [[nodiscard]] bool comparable(const Label& a, const Label& b) const {
        return a.done == b.done && a.mark == b.mark &&
               (anyPeak_ || atMost(a.tally.peak, b.tally.peak));
    }

    const StateSpace* space_;
    std::size_t width_;
    bool anyPeak_;
    std::vector<Label> labels_;
    std::vector<double> points_;
    KeyIndex index_;
    /// The first of the places that are no longer in use.
    int free_ = kNone;
};

} // namespace tempora::exact
