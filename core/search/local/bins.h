#pragma once

#include "core/base/random.h"
#include "core/model/instance.h"

#include <array>
#include <vector>

namespace tempora::local {

struct Bin {
    std::vector<JobId> jobs;
    Time load = 0;
};

/// Shares a random handful of two bins' jobs anew between them, by meeting in the middle. It needs
/// no whole times, and its cost does not grow with the bins.
class Repacker {
public:
    /// Both must outlive it.
    Repacker(const Machine& machine, Random& random) : machine_(machine), random_(random) {}

    /// Chooses the jobs that may move.
    void open(Bin& first, Bin& second);
    /// The greatest load of the first bin that is not above `limit`; −∞ if there is none.
    Time fill(Time limit);
    /// The load of the first bin that is nearest to `target`.
    Time approach(Time target);
    /// Carries out the split that was found last.
    void commit();

private:
    struct Subset {
        Time sum = 0;
        unsigned members = 0;
    };

    void take(Bin& bin, int count);
    void enumerate(int from, int to, std::vector<Subset>& subsets);
    template <class Badness> Time search(Time pivot, const Badness& badness);

    const Machine& machine_;
    Random& random_;
    std::array<Bin*, 2> bins_{};
    std::array<int, 2> taken_{};
    std::vector<JobId> loose_;
    /// The load of the first bin's jobs that stay.
    Time staying_ = 0;
    std::array<std::vector<Subset>, 2> halves_;
    std::vector<Subset> spare_;
    Subset chosen_;
};

} // namespace tempora::local
