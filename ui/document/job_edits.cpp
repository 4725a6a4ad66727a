#include "ui/document/job_edits.h"

#include "core/base/text.h"
#include "core/model/ids.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "ui/document/spec_walk.h"

#include <algorithm>
#include <charconv>
#include <numeric>
#include <unordered_map>
#include <unordered_set>

namespace tempora::ui {
namespace {

/// From old names to new ones; an empty new name deletes.
using Renaming = std::unordered_map<std::string, std::string>;

void follow(InstanceSpec& spec, const Renaming& renaming) {
    if (renaming.empty()) {
        return;
    }
    const auto rename = [&](std::string& name) {
        if (const auto found = renaming.find(name); found != renaming.end()) {
            name = found->second;
        }
    };
    for (auto& [before, after] : spec.precedence) {
        rename(before);
        rename(after);
    }
    std::erase_if(spec.precedence,
                  [](const auto& arc) { return arc.first.empty() || arc.second.empty(); });
    for (ScheduleSpec& schedule : spec.schedules) {
        for (std::vector<std::string>& steps : schedule.machines) {
            std::ranges::for_each(steps, rename);
            std::erase(steps, std::string());
        }
    }
}

std::string defaultJobName(long long row) {
    return "J" + std::to_string(row + 1);
}

/// No job or activity is called "Jk" for any k above this.
long long highestJobNumber(const InstanceSpec& spec) {
    long long highest = spec.jobs.size();
    const auto consider = [&](std::string_view name) {
        int number = 0;
        if (name.starts_with('J')) {
            std::from_chars(name.data() + 1, name.data() + name.size(), number);
        }
        highest = std::max<long long>(highest, number);
    };
    const Column* names = spec.jobs.find("name");
    for (int row = 0; names != nullptr && row < spec.jobs.size(); ++row) {
        consider(names->text(row));
    }
    for (const ActivitySpec& activity : spec.activities) {
        consider(activity.name);
    }
    return highest;
}

/// Writes the name only where the row's default would not do.
void nameJob(JobTable& jobs, int row, const std::string& name) {
    if (jobs.name(row) != name) {
        jobs.edit("name").setText(row, name);
    }
}

void scheduleLast(InstanceSpec& spec, const std::string& job) {
    for (ScheduleSpec& schedule : spec.schedules) {
        if (spec.shop == Shop::Flow) {
            schedule.machines.resize(1);
        }
        if (!schedule.machines.empty()) {
            std::ranges::min_element(schedule.machines, {}, &std::vector<std::string>::size)
                ->push_back(job);
        }
    }
}

void fillNewJob(JobTable& jobs, int row, const JobTable& old) {
    jobs.edit("p").setNumber(row, 1);
    const int last = old.size() - 1;
    for (int index = 0; last >= 0 && index < old.columnCount(); ++index) {
        const Column& column = old.column(index);
        const std::string& name = column.name();
        const bool dispensable = name == "weight" || name == "release" || name == "reject";
        if (name != "p" && !dispensable && column.kind(last) != CellKind::Text) {
            jobs.edit(name).set(row, column.cell(last));
        }
    }
}

std::unordered_set<std::string> namesInUse(const InstanceSpec& spec) {
    std::unordered_set<std::string> names;
    for (int row = 0; row < spec.jobs.size(); ++row) {
        names.insert(spec.jobs.name(row));
    }
    for (int index = 0; index < std::ssize(spec.activities); ++index) {
        names.insert(spec.activityName(index));
    }
    return names;
}

/// How many jobs and activities have one of these names.
std::size_t bearers(const InstanceSpec& spec, const std::unordered_set<std::string>& names) {
    std::size_t count = 0;
    for (int row = 0; row < spec.jobs.size(); ++row) {
        count += names.count(spec.jobs.name(row));
    }
    for (int index = 0; index < std::ssize(spec.activities); ++index) {
        count += names.count(spec.activityName(index));
    }
    return count;
}

[[noreturn]] void refuseName(const std::string& name) {
    throw InputError("", "another job or activity is called " + inQuotes(name));
}

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isWordCharacter(char c) {
    return isLetter(c) || (c >= '0' && c <= '9') || c == '_';
}

void renameInFormula(std::string& formula, const std::string& from, const std::string& to) {
    for (std::size_t at = formula.find(from); at != std::string::npos;
         at = formula.find(from, at + 1)) {
        const std::size_t end = at + from.size();
        if ((at == 0 || !isWordCharacter(formula[at - 1])) && !isWordCharacter(formula[end])) {
            formula.replace(at, from.size(), to);
        }
    }
}

void pinActivityNames(InstanceSpec& spec, int first, int last) {
    for (int index = first; index <= last; ++index) {
        spec.activities[index].name = spec.activityName(index);
    }
}

} // namespace

void rearrangeJobs(InstanceSpec& spec, std::span<const int> sources) {
    if (std::ssize(sources) > limits::kJobs) {
        throw InputError("", "there may be at most " + counted(limits::kJobs, "job"));
    }
    const JobTable old = spec.jobs;
    long long highest = highestJobNumber(spec);
    std::vector<bool> kept(old.size());
    spec.jobs.rearrange(sources);
    for (int row = 0; row < std::ssize(sources); ++row) {
        const int source = sources[row];
        if (source >= 0 && !kept[source]) {
            kept[source] = true;
            if (source != row) {
                nameJob(spec.jobs, row, old.name(source));
            }
            continue;
        }
        if (source < 0) {
            fillNewJob(spec.jobs, row, old);
        }
        const std::string name = defaultJobName(highest++);
        nameJob(spec.jobs, row, name);
        scheduleLast(spec, name);
    }
    Renaming deleted;
    const bool referred = !spec.precedence.empty() || !spec.schedules.empty();
    for (int row = 0; referred && row < old.size(); ++row) {
        if (!kept[row]) {
            deleted[old.name(row)] = {};
        }
    }
    follow(spec, deleted);
}

void appendJobs(InstanceSpec& spec, int count) {
    std::vector<int> sources(spec.jobs.size());
    std::iota(sources.begin(), sources.end(), 0);
    sources.insert(sources.end(), count, kNone);
    rearrangeJobs(spec, sources);
}

void appendJobs(InstanceSpec& spec, const InstanceSpec& other) {
    const int first = spec.jobs.size();
    const std::unordered_set<std::string> taken = namesInUse(spec);
    long long highest = std::max(highestJobNumber(spec), highestJobNumber(other));
    spec.jobs.resize(first + other.jobs.size());
    for (int index = 0; index < other.jobs.columnCount(); ++index) {
        const Column& from = other.jobs.column(index);
        Column& to = spec.jobs.edit(from.name());
        for (int row = 0; row < other.jobs.size(); ++row) {
            to.set(first + row, from.cell(row));
        }
    }
    Renaming renaming;
    for (int row = 0; row < other.jobs.size(); ++row) {
        std::string name = other.jobs.name(row);
        if (taken.contains(name)) {
            name = renaming[name] = defaultJobName(highest++);
        }
        nameJob(spec.jobs, first + row, name);
        scheduleLast(spec, name);
    }
    InstanceSpec arcs{.precedence = other.precedence};
    follow(arcs, renaming);
    spec.precedence.insert(spec.precedence.end(), arcs.precedence.begin(), arcs.precedence.end());
}

void renameJobs(InstanceSpec& spec, const std::map<int, std::string>& names) {
    Renaming renaming;
    std::unordered_set<std::string> given;
    for (const auto& [row, name] : names) {
        const std::string old = spec.jobs.name(row);
        const std::string now = name.empty() ? defaultJobName(row) : name;
        if (now != old) {
            spec.jobs.edit("name").set(row, name.empty() ? Cell() : Cell(name));
            renaming[old] = now;
            if (!given.insert(now).second) {
                refuseName(now);
            }
        }
    }
    if (!given.empty() && bearers(spec, given) > given.size()) {
        if (given.size() == 1) {
            refuseName(*given.begin());
        }
        throw InputError("", "other jobs or activities have some of these names");
    }
    follow(spec, renaming);
}

void checkNewColumnName(const InstanceSpec& spec, const std::string& name) {
    if (name.empty() || !isLetter(name.front()) || !std::ranges::all_of(name, isWordCharacter)) {
        throw InputError("", "a column's name is a letter, followed by letters, digits or _");
    }
    if (name == "name" || name == "p" || spec.jobs.find(name) != nullptr) {
        throw InputError("", "there is a column " + inQuotes(name) + " already");
    }
    for (const char* variable : {"r", "t", "Q", "C"}) {
        if (name == variable) {
            throw InputError("", "formulas use " + inQuotes(name) + " as a variable");
        }
    }
}

void renameColumn(InstanceSpec& spec, const std::string& from, const std::string& to) {
    if (from == to) {
        return;
    }
    checkNewColumnName(spec, to);
    spec.jobs.edit(from).rename(to);
    const auto renameTerm = [&](Term& term) {
        if (term == Term(from)) {
            term = to;
        }
    };
    walkSpec(
        spec,
        [&](Value& value) {
            renameTerm(value.common);
            for (auto& entry : value.byMachine) {
                renameTerm(entry.second);
            }
        },
        [&](std::string& formula) { renameInFormula(formula, from, to); });
    for (std::optional<std::string>* offset : {&spec.objective.low, &spec.objective.high}) {
        if (*offset == from) {
            *offset = to;
        }
    }
}

void ensureColumn(InstanceSpec& spec, const std::string& name, const Cell& cell) {
    if (spec.jobs.find(name) == nullptr) {
        Column& column = spec.jobs.edit(name);
        for (int row = spec.jobs.size() - 1; row >= 0; --row) {
            column.set(row, cell);
        }
    }
}

std::string freeColumnName(const InstanceSpec& spec, const std::string& stem) {
    std::string name = stem;
    for (int number = 2; spec.jobs.find(name) != nullptr; ++number) {
        name = stem + std::to_string(number);
    }
    return name;
}

void addActivity(InstanceSpec& spec, ActivitySpec activity) {
    const std::string stem = activity.name;
    for (int number = 2; bearers(spec, {activity.name}) > 0; ++number) {
        activity.name = stem + " " + std::to_string(number);
    }
    spec.activities.push_back(std::move(activity));
}

void removeActivity(InstanceSpec& spec, int index) {
    pinActivityNames(spec, index, static_cast<int>(spec.activities.size()) - 1);
    follow(spec, {{spec.activityName(index), ""}});
    spec.activities.erase(spec.activities.begin() + index);
}

void swapActivities(InstanceSpec& spec, int first, int second) {
    pinActivityNames(spec, std::min(first, second), std::max(first, second));
    std::swap(spec.activities[first], spec.activities[second]);
}

void renameActivity(InstanceSpec& spec, int index, const std::string& name) {
    const std::string old = spec.activityName(index);
    spec.activities[index].name = name;
    const std::string now = spec.activityName(index);
    if (now != old && bearers(spec, {now}) > 1) {
        refuseName(now);
    }
    follow(spec, {{old, now}});
}

} // namespace tempora::ui
