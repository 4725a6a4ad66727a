#pragma once

#include "core/model/effect.h"
#include "core/model/spec.h"

#include <deque>
#include <map>
#include <set>
#include <string>

namespace tempora {

/// Throws InputError unless the number is finite and at least 0. Returns it.
double atLeastZero(double number, const std::string& place, std::string_view what);
/// The same for a number above 0.
double aboveZero(double number, const std::string& place, std::string_view what);

/// Turns a spec's values and formulas into numbers for one machine at a time, and owns the
/// storage that the results view. Every member throws InputError at the place it is given.
class Resolver {
public:
    /// The names that a formula may use.
    struct Scope {
        std::string_view variable;
        bool columns = true;
        bool history = true;
        bool groupJobs = false;
    };

    /// The spec must outlive the resolver.
    explicit Resolver(const InstanceSpec& spec);

    /// Says on which machine the following values hold; with kNone they may not differ by machine.
    void useMachine(MachineId machine);
    /// Whether anything resolved since `useMachine` could come out otherwise on another machine.
    [[nodiscard]] bool dependedOnMachine() const { return dependedOnMachine_; }
    [[nodiscard]] MachineId machineId(const std::string& name, const std::string& place) const;

    /// A job without an entry gets `fallback`, or else the column's own default, or is an error.
    JobValues column(const std::string& name, const std::string& place,
                     std::optional<double> fallback = {});
    /// Also refuses a negative entry, as the job's `what`.
    JobValues columnAtLeastZero(const std::string& name, std::string_view what,
                                std::optional<double> fallback = {});
    JobValues value(const Value& value, const std::string& place);
    /// For a value that belongs to no job.
    double number(const Value& value, const std::string& place);
    /// One table for all jobs, or one for each; none longer than the number of jobs.
    std::vector<std::span<const double>> tables(const Value& value, const std::string& place);
    Formula formula(const std::string& text, const Scope& scope, const std::string& place);

    std::span<const double> keep(std::vector<double> numbers);

private:
    const Term& term(const Value& value, const std::string& place);
    const Column* findColumn(const std::string& name, const std::string& place, bool required);
    JobValues gather(const Column& column, std::optional<double> fallback);
    [[noreturn]] void refuseCell(const Column& column, JobId job, std::string_view wanted) const;
    Formula::Symbol symbol(const std::string& name, const Scope& scope, const std::string& place);

    const InstanceSpec& spec_;
    std::vector<std::string> machineNames_;
    std::map<std::string, MachineId> machineIds_;
    MachineId machine_ = kNone;
    bool dependedOnMachine_ = false;
    /// By column, machine (kNone if it makes no difference) and whether gaps were filled.
    std::map<std::tuple<const Column*, MachineId, bool>, JobValues> gathered_;
    /// Values and columns whose machine names are known to exist.
    std::set<const void*> checked_;
    std::deque<std::vector<double>> kept_;
};

} // namespace tempora
