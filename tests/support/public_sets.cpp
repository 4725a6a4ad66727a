#include "tests/support/public_sets.h"

#include "core/io/open.h"
#include "tests/support/paths.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

namespace tempora::bench {
namespace {

using Row = std::vector<std::string>;

/// The fields of each line after the header, split at commas and white space.
std::vector<Row> rowsOf(const std::string& path) {
    std::string text = test::contentsOf(path);
    std::ranges::replace_if(
        text, [](char c) { return c == ',' || c == '"' || c == '[' || c == ']'; }, ' ');
    std::istringstream lines(text.substr(text.find('\n') + 1));
    std::vector<Row> rows;
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line);
        rows.emplace_back();
        for (std::string word; words >> word;) {
            rows.back().push_back(word);
        }
    }
    std::erase(rows, Row());
    return rows;
}

InstanceSpec withTimes(const Row& row, std::size_t first) {
    Numbers times(row.size() - first);
    std::transform(row.begin() + first, row.end(), times.begin(),
                   [](const std::string& word) { return std::stod(word); });
    InstanceSpec spec;
    spec.jobs.setNumbers("p", times);
    return spec;
}

InstanceSpec periodic(InstanceSpec spec, double work, double rest) {
    spec.machines[0].downtime = DowntimeSpec{.work = work, .rest = rest};
    return spec;
}

std::function<InstanceSpec()> opener(const std::string& path, const ReadOptions& options) {
    return [=] { return openFile(path, options).spec; };
}

PublicSet tardiness(const std::string& folder, int jobs, const std::string& optima) {
    PublicSet set{fmt::format("tardiness-{}", jobs), "the optimum on 97 %"};
    std::istringstream values(test::contentsOf(folder + optima));
    int index = 1;
    for (double optimum = 0; values >> optimum; ++index) {
        set.instances.push_back(
            {std::to_string(index),
             opener(fmt::format("{}wt{}.txt", folder, jobs),
                    {.format = FileFormat::WeightedTardiness, .index = index, .jobCount = jobs}),
             optimum});
    }
    return set;
}

PublicSet commonDueDate(const std::string& folder) {
    PublicSet set{"due-date", "the optimum on 90 %, at most 0.1 % above"};
    for (const Row& row : rowsOf(folder + "optima.csv")) {
        set.instances.push_back(
            {fmt::format("{}-{}-{}", row[0], row[1], row[2]),
             opener(fmt::format("{}sch{}.txt", folder, row[0]),
                    {.index = std::stoi(row[1]), .dueFactor = std::stod(row[2])}),
             std::stod(row[5])});
    }
    return set;
}

PublicSet flowShop(const std::string& folder) {
    PublicSet set{"flow-shop", "on average within 0.3 %"};
    for (const Row& row : rowsOf(folder + "optima.csv")) {
        set.instances.push_back({row[1], opener(folder + row[0], {}), std::stod(row[2])});
    }
    return set;
}

PublicSet parallelMakespan(const std::string& folder) {
    PublicSet set{"parallel", "the optimum on 90 %, at most 0.5 % above"};
    for (const Row& row : rowsOf(folder + "instances.csv")) {
        const auto load = [row] {
            InstanceSpec spec = withTimes(row, 4);
            spec.machines.resize(std::stoi(row[1]));
            return spec;
        };
        set.instances.push_back({row[0], load, std::stod(row[3])});
    }
    return set;
}

PublicSet periodicMaintenance(const std::string& folder) {
    PublicSet set{"periodic", "the optimum on 80 %, on average within 0.5 %"};
    const std::vector<Row> rows = rowsOf(folder + "LOW_set_instances.csv");
    for (const Row& bounds : rowsOf(folder + "bounds.csv")) {
        const auto load = [row = rows[std::stoi(bounds[1]) - 1]] {
            return periodic(withTimes(row, 3), std::stod(row[1]), std::stod(row[2]));
        };
        if (bounds[3] == bounds[4]) {
            set.instances.push_back({bounds[1], load, std::stod(bounds[4])});
        }
    }
    return set;
}

PublicSet binPacking(const std::string& folder) {
    constexpr double kRest = 10;
    PublicSet set{"bin-packing", "at most one period above"};
    for (const Row& row : rowsOf(folder + "optima.csv")) {
        const std::string text = test::contentsOf(folder + row[0]);
        std::istringstream words(text.substr(text.find(row[1]) + row[1].size()));
        double capacity = 0;
        std::size_t count = 0;
        int stated = 0;
        words >> capacity >> count >> stated;
        Row sizes(count);
        for (std::string& size : sizes) {
            words >> size;
        }
        if (count <= 500) {
            set.instances.push_back(
                {row[1], [=] { return periodic(withTimes(sizes, 0), capacity, kRest); },
                 std::stod(row[2]) * (capacity + kRest) - kRest, capacity + kRest});
        }
    }
    return set;
}

} // namespace

std::vector<PublicSet> publicSets(const std::string& folder) {
    return {tardiness(folder + "/weighted-tardiness/", 40, "wtopt40.txt"),
            tardiness(folder + "/weighted-tardiness/", 100, "wtbest100b.txt"),
            commonDueDate(folder + "/common-due-date/"),
            flowShop(folder + "/flow-shop/"),
            parallelMakespan(folder + "/parallel-makespan/"),
            periodicMaintenance(folder + "/periodic-maintenance/"),
            binPacking(folder + "/bin-packing/")};
}

} // namespace tempora::bench
