#include "core/engines/load_table.h"

#include "core/engines/common_unit.h"
#include "core/engines/vectorised.h"

#include <cmath>

namespace tempora {
namespace {

constexpr double kMostWidth = 1 << 22;
constexpr double kSecondsPerCell = 7e-10;

/// The least cost of each load from `first` on; infinite where no choice gives it.
struct Row {
    int first = 0;
    std::vector<double> costs;

    [[nodiscard]] int last() const { return first + static_cast<int>(costs.size()) - 1; }
    [[nodiscard]] double at(int load) const {
        return load < first || load > last() ? kInfinity : costs[load - first];
    }
};

/// An item in whole units.
struct Move {
    int size = 0;
    int capacity = 0;
    double take = 0;
    double takeRate = 0;
    double leave = 0;
    double leaveRate = 0;
    /// The size of all earlier items.
    double earlier = 0;

    [[nodiscard]] double taking(int load) const { return take + takeRate * load; }
    [[nodiscard]] double leaving(int load) const { return leave + leaveRate * (earlier - load); }
};

std::vector<Move> movesOf(const SplitProblem& problem, double width) {
    const double unit = *problem.unit;
    std::vector<Move> moves;
    moves.reserve(problem.items.size());
    double earlier = 0;
    for (const SplitItem& item : problem.items) {
        const double size = std::round(item.size / unit);
        const double capacity = std::clamp(wholeUnits(item.capacity, unit), -1.0, width - 1);
        moves.push_back({static_cast<int>(std::min(size, width)), static_cast<int>(capacity),
                         item.take, item.takeRate * unit, item.leave, item.leaveRate * unit,
                         earlier});
        earlier += size;
    }
    return moves;
}

/// The next row, in three runs without branches, which compilers turn into vector code.
TEMPORA_VECTORISED void advance(const Row& row, Move move, Row& next) {
    const int first = row.first;
    const int last = row.last();
    const int firstTaken = first + move.size;
    const int lastTaken = std::min(last + move.size, move.capacity);
    const int end = lastTaken >= firstTaken ? std::max(last, lastTaken) : last;
    next.first = first;
    next.costs.resize(end - first + 1);
    const double* in = row.costs.data();
    double* out = next.costs.data();
    const int lastOfBoth = std::min(last, lastTaken);
    const auto leaveOnly = [&](int from, int to) {
        for (int y = from; y <= to; ++y) {
            out[y - first] = in[y - first] + move.leaving(y);
        }
    };
    leaveOnly(first, std::min(last, firstTaken - 1));
    for (int y = firstTaken; y <= lastOfBoth; ++y) {
        const double left = in[y - first] + move.leaving(y);
        const double taken = in[y - firstTaken] + move.taking(y - move.size);
        out[y - first] = taken < left ? taken : left;
    }
    leaveOnly(std::max(firstTaken, lastOfBoth + 1), last);
    for (int y = last + 1; y <= end; ++y) {
        out[y - first] =
            y < firstTaken ? kInfinity : in[y - firstTaken] + move.taking(y - move.size);
    }
}

/// Works a block of items out again from the row before it, on just the loads that can lead to
/// `load`, and follows the choices back. Returns the load before the block.
int retrace(const Row& saved, std::span<const Move> block, int load, std::size_t firstItem,
            std::vector<bool>& taken) {
    int least = load;
    for (const Move& move : block) {
        least = std::max(0, least - move.size);
    }
    std::vector<Row> rows(block.size());
    rows[0] = {
        least,
        {saved.costs.begin() + least, saved.costs.begin() + std::min(load, saved.last()) + 1}};
    for (std::size_t i = 1; i < block.size(); ++i) {
        Move move = block[i - 1];
        move.capacity = std::min(move.capacity, load);
        advance(rows[i - 1], move, rows[i]);
    }
    for (std::size_t i = block.size(); i-- > 0;) {
        const Move& move = block[i];
        const int before = load - move.size;
        if (load <= move.capacity &&
            rows[i].at(before) + move.taking(before) <= rows[i].at(load) + move.leaving(load)) {
            taken[firstItem + i] = true;
            load = before;
        }
    }
    return load;
}

} // namespace

double tableWidth(const SplitProblem& problem) {
    double most = 0;
    for (const SplitItem& item : problem.items) {
        most = std::max(most, std::min(most + std::round(item.size / *problem.unit),
                                       wholeUnits(item.capacity, *problem.unit)));
    }
    return most + 1;
}

Workload tableWorkload(double items, double width) {
    if (width > kMostWidth) {
        return {kInfinity, kInfinity};
    }
    const double bytes = (2 * std::sqrt(items) + 4) * width * sizeof(double) + items * sizeof(Move);
    return {items * (width + 50) * kSecondsPerCell + bytes * 2e-10, bytes};
}

bool improveByTable(const SplitProblem& problem, const Deadline& deadline, Split& best) {
    const std::vector<Move> moves = movesOf(problem, tableWidth(problem));
    // Only every √n-th row is saved, which keeps both the memory and the inner loop small.
    const auto stride = static_cast<std::size_t>(std::sqrt(moves.size())) + 1;
    std::vector<Row> saved;
    Row row{0, {problem.constant}};
    Row next;
    for (std::size_t i = 0; i < moves.size(); ++i) {
        if (deadline.reached()) {
            return false;
        }
        if (i % stride == 0) {
            saved.push_back(row);
        }
        advance(row, moves[i], next);
        std::swap(row, next);
    }
    if (const auto cheapest = std::ranges::min_element(row.costs); *cheapest < best.cost) {
        std::vector<bool> taken(moves.size());
        int load = static_cast<int>(cheapest - row.costs.begin());
        for (std::size_t block = saved.size(); block-- > 0;) {
            if (deadline.reached()) {
                return false;
            }
            const std::size_t first = block * stride;
            const auto items =
                std::span(moves).subspan(first, std::min(stride, moves.size() - first));
            load = retrace(saved[block], items, load, first, taken);
        }
        best.cost = *cheapest;
        best.taken = std::move(taken);
    }
    best.bound = best.cost;
    return true;
}

} // namespace tempora
