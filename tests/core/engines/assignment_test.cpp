#include "core/engines/assignment.h"

#include "core/base/random.h"
#include "core/engines/assignment/forced_row.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace tempora {
namespace {

CostMatrix matrixOf(int rows, int columns, const std::function<double(int, int)>& cost) {
    CostMatrix costs(rows, columns);
    for (int i = 0; i < rows; ++i) {
        for (int j = 0; j < columns; ++j) {
            costs(i, j) = cost(i, j);
        }
    }
    return costs;
}

/// Few values, of both signs, with forbidden pairs spelt both ways.
CostMatrix awkwardMatrix(Random& random, int rows, int columns) {
    return matrixOf(rows, columns, [&](int, int) -> double {
        if (random.chance(0.3)) {
            return random.chance(0.5) ? kInfinity : kUndefined;
        }
        return random.between(-3, 3);
    });
}

double cheapestByEnumeration(const CostMatrix& costs) {
    std::vector<int> columns(std::max(costs.rows(), costs.columns()));
    std::iota(columns.begin(), columns.end(), 0);
    double cheapest = kInfinity;
    do {
        double sum = 0;
        for (int i = 0; i < costs.rows(); ++i) {
            sum += columns[i] < costs.columns() ? costs(i, columns[i]) : 0;
        }
        cheapest = std::min(cheapest, sum);
    } while (std::ranges::next_permutation(columns).found);
    return cheapest;
}

/// Feasible duals that sum to the cost of the pairs prove them optimal.
void expectCertified(const CostMatrix& costs, const Assignment& found) {
    ASSERT_TRUE(found.optimal());
    double cost = 0;
    double size = 0;
    double duals = 0;
    double violation = 0;
    int pairs = 0;
    for (int i = 0; i < costs.rows(); ++i) {
        if (const int j = found.columnOf[i]; j != kUnassigned) {
            ASSERT_EQ(found.rowOf[j], i);
            cost += costs(i, j);
            size += std::abs(costs(i, j));
            ++pairs;
        }
        duals += found.rowDual[i];
        violation = std::max(violation, costs.rows() > costs.columns() ? found.rowDual[i] : 0);
        for (int j = 0; j < costs.columns(); ++j) {
            violation = std::max(violation, found.rowDual[i] + found.columnDual[j] - costs(i, j));
        }
    }
    for (const double dual : found.columnDual) {
        duals += dual;
        violation = std::max(violation, costs.rows() < costs.columns() ? dual : 0);
    }
    EXPECT_EQ(pairs, std::min(costs.rows(), costs.columns()));
    EXPECT_NEAR(found.cost, cost, 1e-12 * size);
    EXPECT_NEAR(duals, cost, 1e-11 * size);
    EXPECT_LE(violation, 1e-13 * size);
}

CostMatrix learningMatrix(Random& random, int rows, int columns, double least, double most) {
    double p = 0;
    double power = 0;
    return matrixOf(rows, columns, [&](int, int r) {
        if (r == 0) {
            p = random.between(1, 100);
            power = random.real(least, most);
        }
        return (columns - r) * p * std::pow(r + 1, power);
    });
}

TEST(Assignment, MatchesEnumerationColdAndWarm) {
    Random random(1);
    AssignmentSolver warm;
    int infeasible = 0;
    for (int round = 0; round < 1500; ++round) {
        SCOPED_TRACE(round);
        const bool square = round >= 1000;
        const CostMatrix costs =
            awkwardMatrix(random, square ? 4 : random.below(6), square ? 4 : random.below(6));
        const double cheapest = cheapestByEnumeration(costs);
        infeasible += cheapest == kInfinity ? 1 : 0;
        for (const Assignment& found : {solveAssignment(costs), warm.solve(costs)}) {
            if (cheapest == kInfinity) {
                EXPECT_EQ(found.status, AssignmentStatus::Infeasible);
            } else {
                EXPECT_EQ(found.cost, cheapest);
                expectCertified(costs, found);
            }
        }
    }
    EXPECT_GT(infeasible, 20);
}

TEST(Assignment, CertifiesLargeMatricesOfEveryKind) {
    Random random(2);
    const int n = 150;
    const CostMatrix learning = learningMatrix(random, n, n, -0.5, 0);
    const std::vector<CostMatrix> matrices{
        learning,
        learningMatrix(random, n, n, 0, 3),
        learningMatrix(random, 100, n, -0.3, 0.3),
        learningMatrix(random, n, 100, -0.3, 0.3),
        learningMatrix(random, 40, n, -0.3, 0.3),
        matrixOf(n, n, [&](int i, int j) { return learning(j, i); }),
        matrixOf(n, n, [&](int i, int j) { return random.chance(0.3) ? 1e18 : learning(i, j); }),
        matrixOf(n, n, [&](int i, int j) { return (i + 1) * std::pow(2 + i % 3, j); }),
        matrixOf(n, n, [&](int i, int j) { return j > i ? kInfinity : random.real(); }),
        matrixOf(n, n, [&](int, int) { return random.real(-1e-9, 1e-9); }),
        matrixOf(n, n, [](int, int) { return 7; }),
        awkwardMatrix(random, n, n)};
    AssignmentSolver warm;
    for (const CostMatrix& costs : matrices) {
        SCOPED_TRACE(&costs - matrices.data());
        expectCertified(costs, solveAssignment(costs));
        expectCertified(costs, warm.solve(costs));
    }
}

TEST(Assignment, FindsThatALargeMatrixHasNoAssignment) {
    Random random(3);
    // Three rows have only two columns between them.
    const CostMatrix costs = matrixOf(
        120, 120, [&](int i, int j) { return i < 3 && j > 1 ? kInfinity : random.real(); });
    EXPECT_EQ(solveAssignment(costs).status, AssignmentStatus::Infeasible);
}

TEST(Assignment, CutsOffExactlyWhatIsNoCheaper) {
    Random random(4);
    AssignmentSolver solver;
    for (int round = 0; round < 200; ++round) {
        const CostMatrix costs = matrixOf(5, 5, [&](int, int) { return random.below(30); });
        const double cheapest = cheapestByEnumeration(costs);
        const double cutoff = cheapest + random.between(-2, 2);
        EXPECT_EQ(solver.solve(costs, {}, cutoff).status,
                  cheapest < cutoff ? AssignmentStatus::Optimal : AssignmentStatus::CutOff);
    }
}

TEST(Assignment, HugeOldDualsDoNotRoundSmallCostsAway) {
    Random random(5);
    AssignmentSolver solver;
    const CostMatrix small = matrixOf(6, 6, [&](int, int) { return random.real(); });
    const double cheapest = cheapestByEnumeration(small);
    for (const double cutoff : {kInfinity, cheapest + 1e-3}) {
        ASSERT_TRUE(
            solver.solve(matrixOf(6, 6, [](int i, int j) { return 1e18 * i * j; })).optimal());
        const Assignment& found = solver.solve(small, {}, cutoff);
        ASSERT_TRUE(found.optimal());
        EXPECT_NEAR(found.cost, cheapest, 1e-12);
    }
}

TEST(Assignment, StopsAtTheDeadline) {
    Random random(6);
    const std::atomic<bool> stop = true;
    for (const int n : {5, 120}) {
        EXPECT_EQ(solveAssignment(learningMatrix(random, n, n, -1, 0), Deadline(60, &stop)).status,
                  AssignmentStatus::Stopped);
    }
}

TEST(GrowingAssignment, IsOptimalAfterEveryRowAndRefusesAnImpossibleOne) {
    Random random(7);
    for (int round = 0; round < 200; ++round) {
        const CostMatrix costs = awkwardMatrix(random, 6, 5);
        GrowingAssignment growing(6, 5);
        for (int offered = 0; offered < 6; ++offered) {
            const int rows = growing.rows();
            const CostMatrix with = matrixOf(rows + 1, 5, [&](int i, int j) {
                return i < rows ? growing.cost(i, j) : costs(offered, j);
            });
            const bool possible = rows < 5 && cheapestByEnumeration(with) < kInfinity;
            ASSERT_EQ(growing.addRow(costs.row(offered)) != kUnassigned, possible);
            if (possible) {
                expectCertified(with, growing.current());
            }
        }
    }
}

/// Paths through all rows once doubled a rounding error each time, and lost the optimum.
TEST(GrowingAssignment, KeepsItsDualsFeasibleOverManyLongPaths) {
    Random random(2);
    const CostMatrix costs = learningMatrix(random, 400, 400, -0.3, 0.3);
    GrowingAssignment growing(400, 400);
    for (int row = 0; row < 400; ++row) {
        growing.addRow(costs.row(row));
    }
    expectCertified(costs, growing.current());
}

TEST(GrowingAssignment, NeedsOnlyEachMachinesFirstFreePlace) {
    Random random(8);
    const int n = 12;
    const int m = 3;
    for (int round = 0; round < 30; ++round) {
        const CostMatrix p = matrixOf(n, m, [&](int, int) { return random.below(20); });
        const CostMatrix all = matrixOf(n, (n + 1) * m, [&](int job, int place) {
            const int fromEnd = place / m + 1;
            return fromEnd * p(job, place % m);
        });
        GrowingAssignment growing(n, m, n + m);
        std::vector<int> places{0, 1, 2};
        for (int job = 0; job < n; ++job) {
            const CostMatrix row =
                matrixOf(1, growing.columns(), [&](int, int j) { return all(job, places[j]); });
            const int next = places[growing.addRow(row.row(0))] + m;
            places.push_back(next);
            const CostMatrix column =
                matrixOf(1, job + 1, [&](int, int i) { return all(i, next); });
            growing.addColumn(column.row(0));
        }
        EXPECT_EQ(growing.current().cost, solveAssignment(all).cost);
    }
}

TEST(ForcedRow, MatchesEnumerationForEveryColumn) {
    Random random(9);
    int checked = 0;
    for (int round = 0; round < 150; ++round) {
        const CostMatrix costs = awkwardMatrix(random, 5, 5);
        const Assignment optimum = solveAssignment(costs);
        if (!optimum.optimal()) {
            continue;
        }
        const int row = random.below(5);
        const assignment::ForcedRow forced(costs, optimum, row);
        for (int column = 0; column < 5; ++column, ++checked) {
            const double cheapest = cheapestByEnumeration(matrixOf(5, 5, [&](int i, int j) {
                return i == row && j != column ? kInfinity : costs(i, j);
            }));
            ASSERT_EQ(forced.costWith(column), cheapest);
            if (cheapest < kInfinity) {
                const std::vector<int> columns = forced.columnsWith(column);
                double sum = 0;
                for (int i = 0; i < 5; ++i) {
                    sum += costs(i, columns[i]);
                }
                EXPECT_TRUE(std::ranges::is_permutation(columns, optimum.columnOf));
                EXPECT_EQ(columns[row], column);
                EXPECT_EQ(sum, cheapest);
            }
        }
    }
    EXPECT_GT(checked, 400);
}

} // namespace
} // namespace tempora
