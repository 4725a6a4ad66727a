#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/scanning.h"
#include "core/io/tables/import_state.h"
#include "core/io/tables/layout.h"
#include "core/io/tables/quantities.h"

#include <unordered_set>

namespace tempora::tables {
namespace {

constexpr std::size_t kMostChoices = 12;

std::string headerOf(const Import& import, int source) {
    const Grid& grid = import.table.grid;
    const int row = import.table.headerRow;
    if (row == kNone) {
        return {};
    }
    // A heading merged over two rows stands in the upper one.
    const bool inherits =
        grid.cell(row, source).empty() && row > 0 && grid.line(row - 1) + 1 == grid.line(row) &&
        shapeOf(grid, row - 1).filled > 1 && shapeOf(grid, row - 1).quantities == 0;
    return std::string(grid.cell(inherits ? row - 1 : row, source));
}

void listColumns(const Import& import) {
    TablePreview& table = import.table;
    std::vector<bool> filled(table.grid.columnCount());
    for (const int row : table.jobRows) {
        for (int source = 0; source < table.grid.width(row); ++source) {
            filled[source] = filled[source] || !table.grid.cell(row, source).empty();
        }
    }
    limits::require(std::count(filled.begin(), filled.end(), true), limits::kColumns, "columns");
    if (table.separator == ' ' && table.headerRow != kNone &&
        table.orientation == Orientation::JobsInRows &&
        table.grid.width(table.headerRow) !=
            std::find(filled.rbegin(), filled.rend(), true).base() - filled.begin()) {
        throw InputError(import.placeOf(table.headerRow),
                         "the header's words do not match the cells below them. Put tabs or commas "
                         "between the cells.");
    }
    for (int source = 0; source < std::ssize(filled); ++source) {
        if (filled[source]) {
            table.columns.push_back({.source = source, .header = headerOf(import, source)});
        }
    }
}

class TargetChooser {
public:
    explicit TargetChooser(Import& import) : import_(import), columns_(import.table.columns) {}

    void choose() {
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            meanings_.push_back(meaningOf(i));
            import_.units.push_back(meanings_.back().unit);
        }
        preferIdentifiers();
        settleClaims();
        guessNames();
        nameTheRest();
        if (contested_) {
            askBetween(contested_->first, contested_->second);
        }
        if (std::ranges::none_of(columns_, isTime, &TableColumn::target)) {
            guessTimes();
        }
    }

private:
    [[nodiscard]] std::string chosen(std::size_t i) const {
        return import_.options.columns.empty() ? "" : import_.options.columns[i];
    }

    [[nodiscard]] Meaning meaningOf(std::size_t i) const {
        const TableColumn& column = columns_[i];
        Meaning meaning = import_.vocabulary.meaningOf(column.header);
        if (import_.unitsRow != kNone && meaning.unit == 0) {
            meaning.unit = secondsIn(usableName(import_.cell(import_.unitsRow, column)));
        }
        if (const std::string target = chosen(i); !target.empty()) {
            const Meaning meant = import_.vocabulary.meaningOf(target);
            const bool literal = meant.claim == Claim::None || meant.target == target;
            return {literal ? target : meant.target, literal ? Claim::ChosenExact : Claim::Chosen,
                    meaning.unit};
        }
        if (meaning.claim <= Claim::Weak && isStandardNumber(meaning.target) &&
            !import_.isNumeric(column)) {
            meaning.claim = Claim::None;
        }
        return meaning;
    }

    /// Beside "ID" and "Name", predecessors are given by ID, which stands first.
    void preferIdentifiers() {
        const auto first = std::ranges::find(meanings_, "name", &Meaning::target);
        if (first != meanings_.end() &&
            std::ranges::count(meanings_, kPredecessorsColumn, &Meaning::target) > 0) {
            first->claim = std::max(first->claim, Claim::Exact);
        }
    }

    /// Each target goes to its firmest claim. A time for all machines competes with times for each.
    void settleClaims() {
        std::map<std::string, std::size_t> winners;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const Meaning& meaning = meanings_[i];
            if (meaning.target == kSkippedColumn) {
                columns_[i].target = kSkippedColumn;
            } else if (meaning.claim != Claim::None) {
                std::size_t& winner = winners.try_emplace(meaning.target, i).first->second;
                winner = firmer(winner, i);
            }
        }
        const auto common = winners.find("p");
        const auto own = std::ranges::find_if(
            winners, [](const auto& winner) { return !machineOf(winner.first).empty(); });
        if (common != winners.end() && own != winners.end()) {
            const bool commonWins = firmer(common->second, own->second) == common->second;
            std::erase_if(winners, [&](const auto& winner) {
                return isTime(winner.first) && (winner.first == "p") != commonWins;
            });
        }
        for (const auto& [target, i] : winners) {
            columns_[i].target = target;
            if (meanings_[i].claim == Claim::Loose) {
                import_.remark(labelOf(columns_[i]) + " was read as " + inQuotes(target) + ".");
            }
        }
    }

    std::size_t firmer(std::size_t holder, std::size_t rival) {
        const Meaning& held = meanings_[holder];
        const Claim claim = meanings_[rival].claim;
        if (holder != rival && claim == held.claim) {
            if (claim >= Claim::Chosen) {
                throw InputError("--columns",
                                 "two columns are given as " + inQuotes(held.target) + ".");
            }
            const bool outranked = std::ranges::any_of(meanings_, [&](const Meaning& other) {
                return other.target == held.target && other.claim > claim;
            });
            if (held.target != "name" && !outranked) {
                contested_ = {holder, rival};
            }
        }
        return claim > held.claim ? rival : holder;
    }

    /// The first column names the jobs if nothing else does, and it is text or has no header.
    void guessNames() {
        TableColumn& first = columns_.front();
        const bool corner = import_.table.headerRow != kNone && first.header.empty();
        if (import_.find("name") != nullptr || !first.target.empty() || columns_.size() == 1 ||
            (import_.isNumeric(first) && !corner) ||
            io::isOneOf(usableName(first.header), {"note", "notes", "comment", "comments", "remark",
                                                   "remarks", "description", "color", "colour"})) {
            return;
        }
        std::unordered_set<std::string_view> seen;
        if (std::ranges::all_of(import_.table.jobRows, [&](int row) {
                const std::string_view name = import_.cell(row, first);
                return !name.starts_with('[') && (name.empty() || seen.insert(name).second);
            })) {
            first.target = "name";
        }
    }

    void nameTheRest() {
        std::set<std::string> taken{
            "name", "p", "weight", "due", "release", "reject", std::string(kPredecessorsColumn)};
        for (const TableColumn& column : columns_) {
            taken.insert(column.target);
        }
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            TableColumn& column = columns_[i];
            if (!column.target.empty()) {
                continue;
            }
            const std::string number = std::to_string(i + 1);
            column.target = usableName(chosen(i).empty() ? column.header : chosen(i));
            column.target = column.target.empty() ? "column_" + number : column.target;
            while (!taken.insert(column.target).second) {
                column.target += "_" + number;
            }
            if (meanings_[i].claim >= Claim::Strong && isStandardNumber(meanings_[i].target)) {
                import_.remark(labelOf(column) + " is kept as " + inQuotes(column.target) +
                               ", since another column gives " + meanings_[i].target + ".");
            }
            free_.push_back(i);
        }
    }

    [[nodiscard]] std::vector<std::string> targets() const {
        std::vector<std::string> all;
        all.reserve(columns_.size());
        for (const TableColumn& column : columns_) {
            all.push_back(column.target);
        }
        return all;
    }

    /// The present targets, but with column `i` as `target`.
    [[nodiscard]] Choice choiceOf(std::size_t i, const std::string& target) const {
        std::vector<std::string> all = targets();
        for (std::size_t other = 0; other < all.size(); ++other) {
            const bool clashes = all[other] == target || (isTime(all[other]) && isTime(target) &&
                                                          (all[other] == "p") != (target == "p"));
            all[other] = other == i ? target : clashes ? std::string(kSkippedColumn) : all[other];
            // The machines that lost to a common time come back together.
            if (!machineOf(target).empty() && other != i && all[other] != kSkippedColumn &&
                !machineOf(meanings_[other].target).empty() && meanings_[other].target != target) {
                all[other] = meanings_[other].target;
            }
        }
        return {labelOf(columns_[i]), "--columns", io::joined(all, ",")};
    }

    [[noreturn]] void askBetween(std::size_t a, std::size_t b) const {
        const std::string& target = meanings_[a].target;
        ask("Both " + labelOf(columns_[a]) + " and " + labelOf(columns_[b]) + " could give " +
                (isTime(target) ? "the processing times" : inQuotes(target)) + ".",
            {choiceOf(a, target), choiceOf(b, meanings_[b].target)});
    }

    void guessTimes() {
        std::vector<std::size_t> numeric = free_;
        std::erase_if(numeric, [&](std::size_t i) { return !import_.isNumeric(columns_[i]); });
        if (numeric.empty()) {
            throw InputError("",
                             "no column holds processing times. Head one \"p\" or \"Duration\".");
        }
        const bool headed = import_.table.headerRow != kNone;
        if (columns_.size() == (import_.find("name") != nullptr ? 2U : 1U)) {
            columns_[numeric.front()].target = "p";
            if (headed || columns_.size() > 1) {
                import_.remark("The processing times were taken from " +
                               labelOf(columns_[numeric.front()]) + ".");
            }
            return;
        }
        std::vector<Choice> choices = headed ? std::vector<Choice>() : usualOrders(numeric);
        for (std::size_t k = 0; headed && k < std::min(numeric.size(), kMostChoices); ++k) {
            choices.push_back(choiceOf(numeric[k], "p"));
        }
        if (numeric.size() > 1) {
            choices.insert(choices.begin() + std::min<std::size_t>(choices.size(), 3),
                           machineForEach(numeric));
        }
        ask(headed ? "No header names the processing times, as \"p\" or \"Duration\" would."
                   : "The table has no header and " + counted(std::ssize(columns_), "column") +
                         ", so what they hold is not known.",
            std::move(choices));
    }

    [[nodiscard]] Choice machineForEach(const std::vector<std::size_t>& numeric) const {
        std::vector<std::string> all = targets();
        for (std::size_t k = 0; k < numeric.size(); ++k) {
            all[numeric[k]] = "p:M" + std::to_string(k + 1);
        }
        return {"A time for each machine", "--columns", io::joined(all, ",")};
    }

    [[nodiscard]] std::vector<Choice> usualOrders(const std::vector<std::size_t>& numeric) const {
        std::vector<Choice> choices;
        const auto offer = [&](const std::vector<std::string>& order) {
            std::vector<std::string> all = targets();
            for (std::size_t k = 0; k < std::min(numeric.size(), order.size()); ++k) {
                all[numeric[k]] = order[k];
            }
            if (choices.empty() || choices.back().value != io::joined(all, ",")) {
                choices.push_back({io::joined(all, ", "), "--columns", io::joined(all, ",")});
            }
        };
        offer({"p", "weight", "due", "release"});
        offer({"p", "a", "b", "c"});

        if (import_.table.jobRows.size() == 1) {
            choices.push_back({"Each number is a job's time", "--jobs-in", "columns"});
        }
        return choices;
    }

    Import& import_;
    std::vector<TableColumn>& columns_;
    std::vector<Meaning> meanings_;
    /// The columns that won no claim.
    std::vector<std::size_t> free_;
    std::optional<std::pair<std::size_t, std::size_t>> contested_;
};

} // namespace

void assignTargets(Import& import) {
    listColumns(import);
    const auto named = std::ssize(import.options.columns);
    const auto present = std::ssize(import.table.columns);
    if (named > 0 && named != present) {
        throw InputError("--columns", "it names " + counted(named, "column") +
                                          ", but the table has " + std::to_string(present) +
                                          " that are not empty.");
    }
    TargetChooser(import).choose();
}

} // namespace tempora::tables
