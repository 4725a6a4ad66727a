#include "core/io/idle_columns.h"

#include "core/base/text.h"
#include "core/io/tables/headers.h"
#include "core/io/tables/model_columns.h"

#include <array>

namespace tempora {
namespace {

/// The standard column that this name resembles; empty if there is none.
std::string resembledBy(const std::string& name, ObjectiveKind kind) {
    const bool weighted = kind == ObjectiveKind::WeightedCompletion ||
                          kind == ObjectiveKind::WeightedTardiness ||
                          kind == ObjectiveKind::LateJobs;
    const std::string meant = tables::Vocabulary().meaningOf(name).target;
    for (const std::string standard : {"weight", "release", "reject"}) {
        const std::array spellings{standard, standard + "_date", standard + "_time"};
        const bool misspelt =
            meant.starts_with(standard.front()) && !didYouMean(meant, spellings).empty();
        if ((standard != "weight" || weighted) &&
            (misspelt || (standard == "weight" && meant == "priority"))) {
            return standard;
        }
    }
    return {};
}

} // namespace

std::vector<std::string> remarksOnIdleColumns(const InstanceSpec& spec) {
    const std::set<std::string> used = tables::columnsUsedBy(spec);
    std::vector<std::string> remarks;
    for (int index = 0; index < spec.jobs.columnCount(); ++index) {
        const Column& column = spec.jobs.column(index);
        if (used.contains(column.name()) || column.kind(0) == CellKind::Text) {
            continue;
        }
        const std::string standard = resembledBy(column.name(), spec.objective.kind);
        if (!standard.empty() && spec.jobs.find(standard) == nullptr) {
            remarks.push_back("Nothing uses the column " + inQuotes(column.name()) +
                              ". Did you mean " + inQuotes(standard) + "?");
        }
    }
    return remarks;
}

} // namespace tempora
