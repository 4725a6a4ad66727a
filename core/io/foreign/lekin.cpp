#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/foreign/foreign.h"
#include "core/io/scanning.h"

#include <map>

namespace tempora::foreign {
namespace {

/// A line "Key: value".
struct Entry {
    std::string_view file;
    int line = 0;
    /// In lower case.
    std::string key;
    std::string_view value;

    [[nodiscard]] std::string place() const {
        return io::linePlace(line) + " of the " + std::string(file);
    }
    [[noreturn]] void fail(const std::string& cause) const { throw InputError(place(), cause); }
    [[noreturn]] void failAsUnknown() const { fail(inQuotes(key) + " is not expected here."); }

    [[nodiscard]] double number(std::string_view text) const {
        const std::optional<double> parsed = io::plainNumber(text);
        if (!parsed) {
            fail(inQuotes(text) + " is not a number.");
        }
        return *parsed;
    }
    [[nodiscard]] double number() const { return number(value); }
};

template <class Visit>
void forEachEntry(std::string_view text, std::string_view file, Visit visit) {
    for (int line = 1; !text.empty(); ++line) {
        std::string_view rest = io::trimmed(io::takeLine(text));
        const std::string_view key = io::takeWhile(rest, [](char c) { return c != ':'; });
        io::skip(rest, ":");
        const Entry entry{file, line, io::lowered(io::trimmed(key)), io::trimmed(rest)};
        // Colours and comments have no bearing on a schedule.
        if (!io::isOneOf(entry.key, {"", "rgb", "comment"})) {
            visit(entry);
        }
    }
}

struct Unit {
    std::string name;
    double release = 0;
    double speed = 1;
};

struct Workcenter {
    Unit own;
    std::vector<Unit> machines;
};

/// Each entry of a set-up matrix is "from;to;time".
void refuseSetups(const Entry& entry) {
    for (std::string_view rest = entry.value; !rest.empty();) {
        if (entry.number(io::splitAt(io::takeWord(rest), ";").back()) != 0) {
            refuseOutside(entry.place(), "setup times (set-ups that depend on the job before)");
        }
    }
}

std::vector<Workcenter> readWorkcenters(std::string_view text) {
    std::vector<Workcenter> centers;
    int machines = 0;
    forEachEntry(text, ".mch file", [&](const Entry& entry) {
        if (io::isOneOf(entry.key, {"ordinary", "flexible", "single", "status"})) {
            return;
        }
        if (entry.key == "workcenter") {
            limits::require(std::ssize(centers) + 1, limits::kMachines, "machines");
            centers.push_back({.own = {.name = std::string(entry.value)}});
            return;
        }
        if (centers.empty()) {
            entry.failAsUnknown();
        }
        Workcenter& center = centers.back();
        Unit& unit = center.machines.empty() ? center.own : center.machines.back();
        if (entry.key == "machine") {
            limits::require(++machines, limits::kMachines, "machines");
            center.machines.push_back({std::string(entry.value), center.own.release});
        } else if (entry.key == "release") {
            unit.release = std::max(unit.release, entry.number());
        } else if (entry.key == "speed") {
            unit.speed = entry.number();
        } else if (entry.key == "setup") {
            refuseSetups(entry);
        } else if (entry.key != "batch") {
            entry.failAsUnknown();
        } else if (entry.number() > 1) {
            refuseOutside(entry.place(), "a machine that takes batches");
        }
    });
    if (centers.empty()) {
        throw InputError("", "the .mch file has no workcenter.");
    }
    return centers;
}

class LekinReader {
public:
    explicit LekinReader(std::string_view machines) : centers_(readWorkcenters(machines)) {}

    OpenedFile read(std::string_view jobs, std::string_view schedules) {
        forEachEntry(jobs, ".job file", [&](const Entry& entry) { addJobEntry(entry); });
        if (file_.spec.jobs.size() == 0) {
            throw InputError("", "the .job file has no job.");
        }
        endJob();
        if (route_.size() > 1) {
            makeFlowShop(file_);
        }
        addMachines();
        if (route_.size() > 1) {
            setMachineTimes(file_.spec, times_);
        } else {
            file_.spec.jobs.setNumbers("p", times_);
        }
        forEachEntry(schedules, ".seq file", [&](const Entry& entry) { addScheduleEntry(entry); });
        endSchedule();
        return std::move(file_);
    }

private:
    void addJobEntry(const Entry& entry) {
        JobTable& jobs = file_.spec.jobs;
        if (entry.key == "shop") {
            if (io::lowered(entry.value) == "job" && centers_.size() > 1) {
                refuseOutside(entry.place(), "a job shop");
            }
        } else if (entry.key == "job") {
            endJob();
            limits::requireTable(jobs.size() + 1, std::ssize(route_));
            jobs.resize(jobs.size() + 1);
            jobs.edit("name").setText(jobs.size() - 1, entry.value);
            jobs.edit("p");
            job_ = entry;
        } else if (job_ && io::isOneOf(entry.key, {"release", "due", "weight"})) {
            jobs.edit(entry.key).setNumber(jobs.size() - 1, entry.number());
        } else if (job_ && entry.key == "oper") {
            const std::vector<std::string_view> parts = io::splitAt(entry.value, ";");
            if (parts.size() < 2) {
                entry.fail("an operation is \"workcenter;time;status\".");
            }
            limits::require(std::ssize(visited_), limits::kMachines, "operations in a job");
            visited_.push_back(parts[0]);
            times_.push_back(entry.number(parts[1]));
        } else {
            entry.failAsUnknown();
        }
    }

    void endJob() {
        if (!job_) {
            return;
        }
        if (visited_.empty()) {
            job_->fail("the job " + inQuotes(job_->value) + " has no operation.");
        }
        if (!route_.empty() && visited_ != route_) {
            refuseOutside(job_->place(), "a job shop (jobs with different routes)");
        }
        route_ = std::exchange(visited_, {});
    }

    /// In the order of the route, or the machines of the only workcenter.
    std::vector<Unit> unitsOnRoute() {
        std::vector<Unit> units;
        for (const std::string_view name : route_) {
            const auto center = std::ranges::find_if(
                centers_, [&](const Workcenter& each) { return each.own.name == name; });
            if (center == centers_.end()) {
                throw InputError("", "the .mch file has no workcenter " + inQuotes(name) + ".");
            }
            if (!machineIds_.emplace(name, units.size()).second) {
                refuseOutside("", "a job shop (jobs that come back to a workcenter)");
            }
            if (route_.size() > 1 && center->machines.size() > 1) {
                refuseOutside("", "a flexible flow shop (several machines at one stage)");
            }
            if (center->machines.empty()) {
                units.push_back(center->own);
            }
            for (const Unit& machine : center->machines) {
                machineIds_[center->own.name + ";" + machine.name] = units.size();
                units.push_back(machine);
            }
        }
        return units;
    }

    void addMachines() {
        const std::vector<Unit> units = unitsOnRoute();
        InstanceSpec& spec = file_.spec;
        spec.start = std::ranges::min(units, {}, &Unit::release).release;
        spec.machines.clear();
        for (const Unit& unit : units) {
            spec.machines.push_back({.name = unit.name, .speed = unit.speed});
            if (unit.release > spec.start && spec.shop == Shop::Flow) {
                refuseOutside("", "a flow shop whose machines are released at different times");
            }
            if (unit.release > spec.start) {
                spec.machines.back().downtime = {.periods = {{0, unit.release}}};
            }
        }
    }

    void addScheduleEntry(const Entry& entry) {
        if (entry.key == "schedule") {
            endSchedule();
            schedule_ = {.name = std::string(entry.value)};
            schedule_->machines.resize(file_.spec.machines.size());
            limits::require(++schedules_ * std::ssize(file_.spec.machines), limits::kJobs,
                            "schedules times machines");
        } else if (entry.key == "machine" && schedule_) {
            const auto machine = machineIds_.find(entry.value);
            if (machine == machineIds_.end()) {
                entry.fail("there is no machine " + inQuotes(entry.value) + ".");
            }
            sequence_ = &schedule_->machines[machine->second];
        } else if (entry.key == "oper" && sequence_ != nullptr) {
            sequence_->emplace_back(io::splitAt(entry.value, ";").front());
        } else if (entry.key != "time") {
            entry.failAsUnknown();
        }
    }

    void endSchedule() {
        if (schedule_) {
            keepSchedule(file_, std::move(*schedule_));
        }
        schedule_.reset();
        sequence_ = nullptr;
    }

    std::vector<Workcenter> centers_;
    OpenedFile file_{.format = FileFormat::Lekin};
    /// The job being read, and the workcenters that it has visited.
    std::optional<Entry> job_;
    std::vector<std::string_view> visited_;
    std::vector<std::string_view> route_;
    Numbers times_;
    /// By "workcenter" and by "workcenter;machine".
    std::map<std::string, std::size_t, std::less<>> machineIds_;
    std::optional<ScheduleSpec> schedule_;
    std::vector<std::string>* sequence_ = nullptr;
    long long schedules_ = 0;
};

} // namespace

OpenedFile readLekin(std::string_view jobs, std::string_view machines, std::string_view schedules) {
    return LekinReader(machines).read(jobs, schedules);
}

} // namespace tempora::foreign
