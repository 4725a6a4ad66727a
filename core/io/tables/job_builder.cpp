#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/scanning.h"
#include "core/io/tables/cells.h"
#include "core/io/tables/values.h"

#include <unordered_set>

namespace tempora::tables {
namespace {

bool meansNone(std::string_view text) {
    return text.size() <= 4 &&
           io::isOneOf(io::lowered(text), {"", "-", "--", "–", "—", "none", "n/a", "na", "null"});
}

/// "007" is a label, which a number would spoil.
bool isCode(std::string_view text) {
    return text.size() > 1 && text.front() == '0' && std::ranges::all_of(text, io::isDigit);
}

class JobBuilder {
public:
    explicit JobBuilder(const Import& import)
        : import_(import), columns_(import.table.columns), rows_(import.table.jobRows),
          values_(import), spec_(import.model) {}

    InstanceSpec build() {
        limits::requireTable(std::ssize(rows_), std::ssize(columns_));
        spec_.jobs = {};
        spec_.jobs.resize(jobCount());
        for (const TableColumn& column : columns_) {
            if (column.target != kSkippedColumn && column.target != kPredecessorsColumn) {
                spec_.jobs.edit(isTime(column.target) ? "p" : column.target);
            }
        }
        // The processing times go first: theirs is the unit of time.
        if (const TableColumn* times = import_.find("p")) {
            addStandardNumbers(static_cast<int>(times - columns_.data()));
        } else {
            addMachineTimes();
        }
        for (int column = 0; column < std::ssize(columns_); ++column) {
            const std::string& target = columns_[column].target;
            if (isTime(target) || target == kSkippedColumn || target == kPredecessorsColumn) {
                continue;
            }
            if (isStandardNumber(target)) {
                addStandardNumbers(column);
            } else {
                addOwnColumn(column);
            }
        }
        if (const TableColumn* predecessors = import_.find(kPredecessorsColumn)) {
            addPrecedence(*predecessors);
        }
        return std::move(spec_);
    }

private:
    [[nodiscard]] int jobCount() const { return static_cast<int>(rows_.size()); }

    [[noreturn]] void refuse(int row, const TableColumn& column) const {
        const std::string_view text = import_.cell(row, column);
        throw InputError(import_.placeOf(row, column),
                         text.empty() ? "the processing time is missing."
                                      : inQuotes(text) + " is not a number" +
                                            (readNumber(text) ? " with that decimal mark." : "."));
    }

    void addStandardNumbers(int index) {
        const TableColumn& source = columns_[index];
        Column& column = spec_.jobs.edit(source.target);
        int blanks = 0;
        for (int job = 0; job < jobCount(); ++job) {
            const std::string_view text = import_.cell(rows_[job], source);
            if (const std::optional<double> number = values_.standardNumber(rows_[job], index)) {
                column.setNumber(job, *number);
            } else if (text.starts_with("{\"")) {
                column.set(job, parseCell(text));
            } else if (source.target == "p" || !meansNone(text)) {
                refuse(rows_[job], source);
            } else {
                ++blanks;
            }
        }
        if (blanks > 0 && source.target == "weight") {
            import_.remark(counted(blanks, "job") + " without a weight got the weight 1.");
        }
    }

    void addMachineTimes() {
        NumberByMachine times;
        for (const int index : import_.machineColumns) {
            times.emplace_back(machineOf(columns_[index].target), 0);
        }
        if (spec_.machines == InstanceSpec().machines) {
            spec_.machines.resize(times.size());
            for (int machine = 0; machine < std::ssize(times); ++machine) {
                if (times[machine].first != spec_.machineName(machine)) {
                    spec_.machines[machine].name = times[machine].first;
                }
            }
        }
        Column& column = spec_.jobs.edit("p");
        Cell cell = std::move(times);
        for (int job = 0; job < jobCount(); ++job) {
            auto entry = std::get<NumberByMachine>(cell).begin();
            for (const int index : import_.machineColumns) {
                const std::optional<double> time = values_.standardNumber(rows_[job], index);
                if (!time) {
                    refuse(rows_[job], columns_[index]);
                }
                (entry++)->second = *time;
            }
            column.set(job, cell);
        }
    }

    void addOwnColumn(int index) {
        const TableColumn& source = columns_[index];
        Column& column = spec_.jobs.edit(source.target);
        const bool names = source.target == "name";
        const bool numeric = !names && import_.isNumeric(source);
        for (int job = 0; job < jobCount(); ++job) {
            const std::string_view text = import_.cell(rows_[job], source);
            const std::optional<double> number = names || isCode(text) ? std::nullopt
                                                 : numeric ? values_.amount(rows_[job], index)
                                                           : io::plainNumber(text);
            if (number) {
                column.setNumber(job, *number);
            } else if (!names && (text.starts_with('[') || text.starts_with('{'))) {
                column.set(job, parseCell(text));
            } else if (!text.empty()) {
                column.setText(job, text);
            }
        }
    }

    void addPrecedence(const TableColumn& source) {
        std::unordered_set<std::string> names;
        for (int job = 0; job < jobCount(); ++job) {
            names.insert(spec_.jobs.name(job));
        }
        for (int job = 0; job < jobCount(); ++job) {
            addArcs(import_.cell(rows_[job], source), ";, ", job, source, names);
        }
    }

    /// Names may hold spaces and commas, so a list is cut no further than it takes to find them.
    void addArcs(std::string_view list, std::string_view separators, int job,
                 const TableColumn& source, const std::unordered_set<std::string>& names) {
        const std::string name(list);
        if (names.contains(name) || names.contains("J" + name)) {
            spec_.precedence.emplace_back(names.contains(name) ? name : "J" + name,
                                          spec_.jobs.name(job));
        } else if (!separators.empty()) {
            constexpr std::size_t kMostPartsOfName = 4;
            const std::vector<std::string_view> parts = io::splitAt(list, separators.substr(0, 1));
            for (std::size_t first = 0, last = 0; first < parts.size(); first = last + 1) {
                const auto run = [&] {
                    return std::string(parts[first].begin(), parts[last].end());
                };
                last = std::min(first + kMostPartsOfName, parts.size()) - 1;
                while (last > first && !names.contains(run())) {
                    --last;
                }
                addArcs(run(), separators.substr(1), job, source, names);
            }
        } else if (!meansNone(list) && list != "0") {
            throw InputError(import_.placeOf(rows_[job], source),
                             "there is no job called " + inQuotes(list) + ".");
        }
    }

    const Import& import_;
    const std::vector<TableColumn>& columns_;
    const std::vector<int>& rows_;
    ValueReader values_;
    InstanceSpec spec_;
};

} // namespace

InstanceSpec buildSpec(const Import& import) {
    return JobBuilder(import).build();
}

} // namespace tempora::tables
