#include "core/search/local/bins.h"

#include <algorithm>
#include <cmath>

namespace tempora::local {

/// Moves `count` random jobs to the back of the bin, and lists them as loose.
void Repacker::take(Bin& bin, int count) {
    const int size = static_cast<int>(bin.jobs.size());
    for (int i = 1; i <= count; ++i) {
        std::swap(bin.jobs[size - i], bin.jobs[random_.below(size - i + 1)]);
        loose_.push_back(bin.jobs[size - i]);
    }
}

void Repacker::open(Bin& first, Bin& second) {
    const int most = random_.between(4, 14);
    const int firstSize = static_cast<int>(first.jobs.size());
    const int secondSize = static_cast<int>(second.jobs.size());
    bins_ = {&first, &second};
    taken_[0] = std::min(firstSize, std::max(most / 2, most - secondSize));
    taken_[1] = std::min(secondSize, most - taken_[0]);
    loose_.clear();
    take(first, taken_[0]);
    staying_ = first.load;
    for (const JobId job : loose_) {
        staying_ -= machine_.baseTime(job);
    }
    take(second, taken_[1]);
    random_.shuffle(loose_);
    const int count = static_cast<int>(loose_.size());
    enumerate(0, count / 2, halves_[0]);
    enumerate(count / 2, count, halves_[1]);
}

/// All subsets of these loose jobs, by rising sum.
void Repacker::enumerate(int from, int to, std::vector<Subset>& subsets) {
    subsets.assign(1, {});
    for (int i = from; i < to; ++i) {
        const std::size_t size = subsets.size();
        for (std::size_t k = 0; k < size; ++k) {
            subsets.push_back(
                {subsets[k].sum + machine_.baseTime(loose_[i]), subsets[k].members | 1U << i});
        }
        spare_.resize(2 * size);
        std::ranges::merge(std::span(subsets).first(size), std::span(subsets).last(size),
                           spare_.begin(), {}, &Subset::sum, &Subset::sum);
        subsets.swap(spare_);
    }
}

/// Walks along the loads nearest to `pivot`. Of equally good ones it takes one at random.
template <class Badness> Time Repacker::search(Time pivot, const Badness& badness) {
    double least = kInfinity;
    int ties = 0;
    chosen_.sum = -kInfinity;
    std::size_t low = 0;
    std::size_t high = halves_[1].size();
    while (low < halves_[0].size() && high > 0) {
        const Subset& a = halves_[0][low];
        const Subset& b = halves_[1][high - 1];
        const Time load = staying_ + a.sum + b.sum;
        const double bad = badness(load);
        ties = bad < least ? 0 : ties;
        if (bad <= least && bad < kInfinity && random_.below(++ties) == 0) {
            least = bad;
            chosen_ = {load, a.members | b.members};
        }
        (load > pivot ? --high : ++low);
    }
    return chosen_.sum;
}

Time Repacker::fill(Time limit) {
    return search(limit, [&](Time load) { return load > limit ? kInfinity : limit - load; });
}

Time Repacker::approach(Time target) {
    return search(target, [&](Time load) { return std::abs(load - target); });
}

void Repacker::commit() {
    for (int side = 0; side < 2; ++side) {
        bins_[side]->jobs.resize(bins_[side]->jobs.size() - taken_[side]);
    }
    for (std::size_t i = 0; i < loose_.size(); ++i) {
        bins_[(chosen_.members >> i & 1U) != 0 ? 0 : 1]->jobs.push_back(loose_[i]);
    }
    bins_[1]->load += bins_[0]->load - chosen_.sum;
    bins_[0]->load = chosen_.sum;
}

} // namespace tempora::local
