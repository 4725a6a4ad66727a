#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/foreign/foreign.h"
#include "core/io/foreign/lisa_syntax.h"
#include "core/io/scanning.h"

#include <array>
#include <numeric>

namespace tempora::foreign {
namespace {

using Section = LisaDocument::Section;

struct Goal {
    std::string_view word;
    ObjectiveKind kind;
    bool usesWeights;
    bool usesDueDates;
};
constexpr std::array<Goal, 8> kGoals{{
    {"cmax", ObjectiveKind::Makespan, false, false},
    {"lmax", ObjectiveKind::MaxLateness, false, true},
    {"sumci", ObjectiveKind::TotalCompletion, false, false},
    {"sumwici", ObjectiveKind::WeightedCompletion, true, false},
    {"sumui", ObjectiveKind::LateJobs, false, true},
    {"sumwiui", ObjectiveKind::LateJobs, true, true},
    {"sumti", ObjectiveKind::WeightedTardiness, false, true},
    {"sumwiti", ObjectiveKind::WeightedTardiness, true, true},
}};

const Goal& goalOf(const std::string& gamma) {
    std::string word = io::lowered(gamma);
    std::erase(word, '_');
    const auto goal = std::ranges::find(kGoals, word, &Goal::word);
    if (goal == kGoals.end()) {
        refuseOutside("", "the objective " + inQuotes(gamma));
    }
    return *goal;
}

/// 1, P, Q, R or F, which a number of machines or an m may follow.
char environmentOf(std::string_view alpha) {
    const std::string_view kind = alpha.substr(0, 1);
    std::string_view rest = alpha.substr(kind.size());
    io::takeWhile(rest, io::isDigit);
    if (!io::isOneOf(kind, {"1", "P", "Q", "R", "F"}) || !io::isOneOf(rest, {"", "m"})) {
        refuseOutside("", kind == "O"   ? "an open shop"
                          : kind == "J" ? "a job shop"
                          : kind == "X" ? "a mixed shop"
                          : kind == "G" ? "a general shop"
                                        : "the machine environment " + inQuotes(alpha));
    }
    return kind.front();
}

void checkConstraint(const std::string& entry, const Goal& goal) {
    if (io::isOneOf(entry, {"d_i", "due_dates"})) {
        if (!goal.usesDueDates) {
            refuseOutside("", "deadlines (due dates that every job must meet)");
        }
    } else if (io::isOneOf(entry, {"prec", "intree", "outtree", "tree", "sp_graph", "chains"})) {
        throw InputError("",
                         "the problem has precedence constraints, but LiSA's files hold no arcs.");
    } else if (!io::isOneOf(entry, {"r_i", "release_times", "processing_times", "n"}) &&
               !entry.starts_with("p_ij=") && !entry.starts_with("n=")) {
        refuseOutside("",
                      entry == "pmtn" ? "preemption (pmtn)" : "the constraint " + inQuotes(entry));
    }
}

int countOf(const Section& section, const std::string& key, int most, std::string_view things) {
    const auto entry = section.find(key);
    const int count =
        entry == section.end() ? 0 : io::plainCount(io::trimmed(entry->second)).value_or(0);
    if (count == 0) {
        throw InputError(key, "must be the number of " + std::string(things) + ", from 1.");
    }
    limits::require(count, most, things);
    return count;
}

/// The numbers in a matrix in braces, row after row; none if the key is absent.
Numbers numbersOf(const Section& section, const std::string& key, long long count) {
    const auto entry = section.find(key);
    if (entry == section.end()) {
        return {};
    }
    std::string text = entry->second;
    std::ranges::replace_if(text, [](char c) { return c == '{' || c == '}'; }, ' ');
    Numbers numbers;
    std::string_view rest = text;
    for (std::string_view word = io::takeWord(rest); !word.empty(); word = io::takeWord(rest)) {
        const std::optional<double> number = io::plainNumber(word);
        if (!number) {
            throw InputError(key, inQuotes(word) + " is not a number.");
        }
        numbers.push_back(*number);
    }
    if (std::ssize(numbers) != count) {
        throw InputError(key, "has " + counted(std::ssize(numbers), "number") + ", not " +
                                  std::to_string(count) + ".");
    }
    return numbers;
}

void addTimes(OpenedFile& file, const Section& values, char environment, int jobs, int machines) {
    const long long cells = static_cast<long long>(jobs) * machines;
    const Numbers times = numbersOf(values, "PT", cells);
    if (times.empty()) {
        throw InputError("", "the file has no processing times.");
    }
    if (environment == '1' && machines > 1) {
        throw InputError("m", "must be 1 in a problem on one machine.");
    }
    if (std::ranges::count(numbersOf(values, "SIJ", cells), 0) > 0) {
        refuseOutside("", "jobs that leave out a machine");
    }
    if (environment == 'F' && machines > 1) {
        const Numbers routes = numbersOf(values, "MO", cells);
        for (std::size_t k = 0; k < routes.size(); ++k) {
            if (routes[k] != static_cast<double>(k % machines + 1)) {
                refuseOutside("", "a job shop (a route other than the machines' own order)");
            }
        }
        makeFlowShop(file);
    }
    file.spec.machines.resize(machines);
    setMachineTimes(file.spec, times);
}

/// A schedule gives each operation a rank or an end, either of which orders a machine's jobs.
void addSchedule(OpenedFile& file, const Section& section, const std::string& name) {
    const JobTable& jobs = file.spec.jobs;
    const auto machines = std::ssize(file.spec.machines);
    const Numbers ranks =
        numbersOf(section, section.contains("LR") ? "LR" : "CIJ", jobs.size() * machines);
    if (ranks.empty() || (machines > 1 && file.spec.shop != Shop::Flow)) {
        file.remarks.push_back("The schedule " + inQuotes(name) +
                               " is not kept: it gives no order of the jobs on each machine.");
        return;
    }
    ScheduleSpec schedule{.name = name};
    for (int machine = 0; machine < machines; ++machine) {
        std::vector<int> order(jobs.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {},
                                 [&](int job) { return ranks[job * machines + machine]; });
        std::ranges::transform(order, std::back_inserter(schedule.machines.emplace_back()),
                               [&](int job) { return jobs.name(job); });
    }
    keepSchedule(file, std::move(schedule));
}

} // namespace

OpenedFile readLisa(std::string_view text) {
    const LisaDocument document = parseLisa(text);
    const char environment = environmentOf(document.alpha);
    const Goal& goal = goalOf(document.gamma);
    for (const std::string& entry : document.beta) {
        checkConstraint(entry, goal);
    }
    const int jobs = countOf(document.values, "n", limits::kJobs, "jobs");
    const int machines = countOf(document.values, "m", limits::kMachines, "machines");

    OpenedFile file{.format = FileFormat::Lisa};
    file.spec.objective.kind = goal.kind;
    addTimes(file, document.values, environment, jobs, machines);
    // Weights that LiSA's objective ignores must not count in ours.
    const std::map<std::string, std::string> columns{
        {"RD", "release"},
        {"DD", "due"},
        {"WI", goal.usesWeights ? "weight" : "unused_weight"},
        {"WI2", "second_weight"},
        {"EXTRA", "extra"}};
    for (const auto& [key, value] : document.values) {
        if (columns.contains(key)) {
            file.spec.jobs.setNumbers(columns.at(key), numbersOf(document.values, key, jobs));
        } else if (!io::isOneOf(key, {"m", "n", "PT", "SIJ", "MO"})) {
            refuseOutside("", "the values " + inQuotes(key));
        }
    }
    for (int count = 0; const Section& schedule : document.schedules) {
        addSchedule(file, schedule, ++count == 1 ? "LiSA" : "LiSA " + std::to_string(count));
    }
    return file;
}

} // namespace tempora::foreign
