#include "core/engines/priority_order.h"

#include "core/base/numbers.h"
#include "core/engines/sorting.h"

#include <cmath>

namespace tempora {
namespace {

constexpr int kEmpty = -1;

/// Skew heaps (Sleator and Tarjan, 1986) over one pool of nodes, the least key on top.
class Heaps {
public:
    void reserve(std::size_t count) { nodes_.reserve(count); }
    void add(double key) { nodes_.push_back({key}); }

    int merge(int a, int b) {
        int root = kEmpty;
        int* link = &root;
        while (a != kEmpty && b != kEmpty) {
            if (nodes_[b].key < nodes_[a].key) {
                std::swap(a, b);
            }
            Node& top = nodes_[a];
            *link = a;
            a = std::exchange(top.right, top.left);
            link = &top.left;
        }
        *link = a == kEmpty ? b : a;
        return root;
    }

    /// The heap without the dead nodes on its top.
    int skipDead(int root, const std::vector<bool>& dead) {
        while (root != kEmpty && dead[root]) {
            root = merge(nodes_[root].left, nodes_[root].right);
        }
        return root;
    }

private:
    struct Node {
        double key = 0;
        int left = kEmpty;
        int right = kEmpty;
    };
    std::vector<Node> nodes_;
};

/// Keeps, for each node of the tree, blocks whose priorities fall strictly along every arc.
class Sequencer {
public:
    Sequencer(std::vector<Block> items, Magnified magnified)
        : magnified_(magnified), blocks_(std::move(items)), next_(blocks_.size(), kEmpty) {
        const std::size_t most = 2 * blocks_.size();
        blocks_.reserve(most);
        runs_.reserve(most);
        sets_.reserve(most);
        lowFirst_.reserve(most);
        highFirst_.reserve(most);
        for (int item = 0; item < std::ssize(next_); ++item) {
            enter({item, item, 1, blocks_[item].priority()});
            sets_.push_back({item, item});
        }
    }

    void compose(const SeriesParallelTree::Branch& branch) {
        Set before = sets_[branch.first];
        Set after = sets_[branch.second];
        if (branch.series && priority(lowest(before)) <= priority(highest(after))) {
            const int block = joinAcross(before, after);
            after = unite(after, {block, block});
        }
        sets_.push_back(unite(before, after));
    }

    PriorityOrder finish() {
        std::vector<int> live;
        std::vector<double> priorities;
        for (int block = 0; block < std::ssize(runs_); ++block) {
            if (!dead_[block]) {
                live.push_back(block);
                priorities.push_back(priority(block));
            }
        }
        for (const int index : fallingOrder(priorities)) {
            for (int item = runs_[live[index]].head; item != kEmpty; item = next_[item]) {
                result_.items.push_back(item);
            }
        }
        return std::move(result_);
    }

private:
    /// A block's items, as a list linked through `next_`.
    struct Run {
        int head = 0;
        int tail = 0;
        int length = 0;
        double priority = 0;
    };
    /// The same blocks in two heaps; a joined block leaves each when it comes to the top.
    struct Set {
        int low = kEmpty;
        int high = kEmpty;
    };

    [[nodiscard]] double priority(int block) const { return runs_[block].priority; }
    int lowest(Set& set) { return set.low = lowFirst_.skipDead(set.low, dead_); }
    int highest(Set& set) { return set.high = highFirst_.skipDead(set.high, dead_); }
    Set unite(Set a, Set b) {
        return {lowFirst_.merge(a.low, b.low), highFirst_.merge(a.high, b.high)};
    }

    void enter(Run run) {
        const Block& block = blocks_[runs_.size()];
        result_.overflowed |= !std::isfinite(block.gain) || !std::isfinite(block.size);
        runs_.push_back(run);
        dead_.push_back(false);
        lowFirst_.add(run.priority);
        highFirst_.add(-run.priority);
    }

    int joinAcross(Set& before, Set& after) {
        int block = join(before.low, after.high);
        while (true) {
            if (lowest(before) != kEmpty && priority(before.low) <= priority(block)) {
                block = join(before.low, block);
            } else if (highest(after) != kEmpty && priority(after.high) >= priority(block)) {
                block = join(block, after.high);
            } else {
                return block;
            }
        }
    }

    int join(int first, int second) {
        const Block a = blocks_[first];
        const Block b = blocks_[second];
        const double onA = magnified_ == Magnified::Earlier ? b.growth : 1;
        const double onB = magnified_ == Magnified::Later ? a.growth : 1;
        blocks_.push_back(
            {onA * a.gain + onB * b.gain, onA * a.size + onB * b.size, a.growth * b.growth});
        const Run front = runs_[first];
        const Run back = runs_[second];
        next_[front.tail] = back.head;
        dead_[first] = true;
        dead_[second] = true;
        enter({front.head, back.tail, front.length + back.length, blocks_.back().priority()});
        result_.joins.push_back({static_cast<int>(sets_.size()), front.head, front.length,
                                 back.length, front.priority, back.priority,
                                 runs_.back().priority});
        return static_cast<int>(runs_.size()) - 1;
    }

    Magnified magnified_;
    std::vector<Block> blocks_;
    std::vector<int> next_;
    std::vector<Run> runs_;
    std::vector<bool> dead_;
    std::vector<Set> sets_;
    Heaps lowFirst_;
    Heaps highFirst_;
    PriorityOrder result_;
};

} // namespace

double Block::priority() const {
    const double ratio = size == 0 ? gain * kInfinity : gain / size;
    return std::isnan(ratio) ? 0 : ratio;
}

PriorityOrder orderByPriority(const SeriesParallelTree& tree, std::vector<Block> items,
                              Magnified magnified) {
    Sequencer sequencer(std::move(items), magnified);
    for (const SeriesParallelTree::Branch& branch : tree.branches) {
        sequencer.compose(branch);
    }
    return sequencer.finish();
}

} // namespace tempora
