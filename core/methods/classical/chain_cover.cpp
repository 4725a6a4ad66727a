#include "core/methods/classical/chain_cover.h"

#include <algorithm>
#include <bit>

namespace tempora::classical {
namespace {

constexpr unsigned kKeyBits = 64;

/// The jobs by their depth, which keeps each close to its predecessors; nothing if so many share a
/// depth that their chains could not fit a key.
std::vector<JobId> orderByDepth(const Instance& instance) {
    std::vector<JobId> order = instance.precedence().topologicalOrder();
    std::vector<int> depth(order.size());
    std::vector<unsigned> width(order.size());
    for (const JobId job : order) {
        for (const JobId before : instance.precedence().predecessors(job)) {
            depth[job] = std::max(depth[job], depth[before] + 1);
        }
        if (++width[depth[job]] > kKeyBits / 2) {
            return {};
        }
    }
    std::ranges::stable_sort(order, {}, [&](JobId job) { return depth[job]; });
    return order;
}

} // namespace

ChainCover::ChainCover(const Analysis& analysis) {
    const std::vector<JobId> order = orderByDepth(analysis.instance());
    if (!order.empty() && cover(analysis.instance().precedence(), order)) {
        findAncestors(analysis.instance().precedence(), order);
    }
}

/// Each chain is what is left of the path that passes the most jobs not yet covered.
bool ChainCover::cover(const Precedence& precedence, std::span<const JobId> order) {
    chainOf_.assign(order.size(), kNone);
    std::vector<int> gathered(order.size());
    std::vector<JobId> previous(order.size());
    unsigned shift = 0;
    for (std::size_t left = order.size(); left > 0; left -= chains_.back().jobs.size()) {
        JobId end = order.front();
        for (const JobId job : order) {
            const std::span<const JobId> before = precedence.predecessors(job);
            const auto best =
                std::ranges::max_element(before, {}, [&](JobId other) { return gathered[other]; });
            previous[job] = before.empty() ? kNone : *best;
            gathered[job] =
                (before.empty() ? 0 : gathered[*best]) + (chainOf_[job] == kNone ? 1 : 0);
            end = gathered[job] > gathered[end] ? job : end;
        }
        std::vector<JobId> jobs;
        for (JobId job = end; job != kNone; job = previous[job]) {
            if (chainOf_[job] == kNone) {
                chainOf_[job] = chainCount();
                jobs.push_back(job);
            }
        }
        std::ranges::reverse(jobs);
        const auto bits = static_cast<unsigned>(std::bit_width(jobs.size()));
        if (shift + bits >= kKeyBits) {
            return false;
        }
        chains_.push_back({std::move(jobs), shift, (Key{1} << bits) - 1});
        guards_ |= Key{1} << (shift + bits);
        shift += bits + 1;
    }
    return true;
}

/// Also counts: a set whose last job in `order` is j lies between j's ancestors and all before j.
void ChainCover::findAncestors(const Precedence& precedence, std::span<const JobId> order) {
    ancestors_.assign(order.size(), 0);
    initialSets_ = 1;
    Key earlier = 0;
    for (const JobId job : order) {
        double sets = 1;
        for (int chain = 0; chain < chainCount(); ++chain) {
            Key needed = 0;
            for (const JobId before : precedence.predecessors(job)) {
                needed =
                    std::max(needed, count(ancestors_[before] + step(chainOf_[before]), chain));
            }
            ancestors_[job] += needed * step(chain);
            sets *= static_cast<double>(count(earlier, chain) - needed + 1);
        }
        initialSets_ += sets;
        earlier += step(chainOf_[job]);
    }
}

} // namespace tempora::classical
