#include "core/study/report.h"

#include "core/base/text.h"
#include "core/io/escaping.h"
#include "core/io/instance_json.h"
#include "core/io/json/writer.h"

#include <cmath>

namespace tempora {
namespace {

using Layout = json::Writer::Layout;

/// A number that is not finite, and empty text, are null.
struct Field {
    std::string_view key;
    std::variant<double, bool, std::string> value;
};
using Record = std::vector<Field>;

void put(json::Writer& writer, const Record& record) {
    for (const Field& field : record) {
        writer.key(field.key);
        if (const auto* number = std::get_if<double>(&field.value)) {
            writer.number(*number);
        } else if (const auto* flag = std::get_if<bool>(&field.value)) {
            writer.flag(*flag);
        } else if (const auto& text = std::get<std::string>(field.value); !text.empty()) {
            writer.text(text);
        } else {
            writer.null();
        }
    }
}

std::string asJson(const Record& record) {
    json::Writer writer;
    writer.openObject();
    put(writer, record);
    writer.close();
    return writer.finish();
}

std::string asJson(const Record& head, std::string_view key, const std::vector<Record>& records) {
    json::Writer writer;
    writer.openObject(Layout::Lines);
    put(writer, head);
    writer.key(key).openList(Layout::Lines);
    for (const Record& record : records) {
        writer.openObject();
        put(writer, record);
        writer.close();
    }
    writer.close();
    writer.close();
    return writer.finish();
}

/// `shape` has the keys that every record has.
std::string asCsv(const Record& shape, const std::vector<Record>& records) {
    std::string text;
    for (const Field& field : shape) {
        text.append(field.key) += ',';
    }
    text.back() = '\n';
    for (const Record& record : records) {
        for (const Field& field : record) {
            if (const auto* number = std::get_if<double>(&field.value)) {
                text += std::isfinite(*number) ? exactNumber(*number) : "";
            } else if (const auto* flag = std::get_if<bool>(&field.value)) {
                text += *flag ? "true" : "false";
            } else {
                text += csvField(std::get<std::string>(field.value));
            }
            text += ',';
        }
        text.back() = '\n';
    }
    return text;
}

Record recordOf(const SweepPoint& point, bool hasY) {
    // In the order of BetterRule.
    constexpr std::string_view kBetter[] = {"", "spt", "lpt", "tie"};
    Record record = {{"x", point.x},
                     {"spt", point.spt.value_or(kUndefined)},
                     {"lpt", point.lpt.value_or(kUndefined)},
                     {"best", point.best.value_or(kUndefined)},
                     {"status", point.statusName()},
                     {"spt_optimal", point.sptOptimal},
                     {"lpt_optimal", point.lptOptimal},
                     {"better_rule", std::string(kBetter[static_cast<int>(point.betterRule())])},
                     {"order_changed", point.orderChanged},
                     {"error", point.error}};
    if (hasY) {
        record.insert(record.begin() + 1, {"y", point.y});
    }
    return record;
}

Record recordOf(const ExperimentRow& row) {
    return {{"jobs", static_cast<double>(row.jobs)},
            {"method", row.method},
            {"mean_gap", row.meanGap.value_or(kUndefined)},
            {"max_gap", row.maxGap.value_or(kUndefined)},
            {"optimal_share", row.optimalShare},
            {"seconds", row.seconds},
            {"against", std::string(row.againstOptimum() ? "optimum" : "best found")},
            {"runs", static_cast<double>(row.runs)},
            {"proved", static_cast<double>(row.proved)},
            {"measured", static_cast<double>(row.gaps.size())},
            {"worst_seed", static_cast<double>(row.worstSeed)}};
}

Record exerciseRecord(const std::string& title, int jobs, double spt, double lpt, double best) {
    return {{"title", title},
            {"jobs", static_cast<double>(jobs)},
            {"spt", spt},
            {"lpt", lpt},
            {"best", best}};
}

std::string trimmed(std::string text) {
    text.erase(text.find_last_not_of('\n') + 1);
    return text;
}

} // namespace

std::string writeSweep(const Sweep& sweep, DataFormat format) {
    const bool hasY = sweep.y.has_value();
    std::vector<Record> records;
    records.reserve(sweep.points.size());
    for (const SweepPoint& point : sweep.points) {
        records.push_back(recordOf(point, hasY));
    }
    Record head = {{"complete", sweep.complete}, {"vary", sweep.x.path}};
    if (hasY) {
        head.push_back({"vary_y", sweep.y->path});
    }
    return format == DataFormat::Csv ? asCsv(recordOf({}, hasY), records)
                                     : asJson(head, "points", records);
}

std::string writeExperiment(const Experiment& experiment, DataFormat format) {
    std::vector<Record> records;
    records.reserve(experiment.rows.size());
    for (const ExperimentRow& row : experiment.rows) {
        records.push_back(recordOf(row));
    }
    return format == DataFormat::Csv
               ? asCsv(recordOf(ExperimentRow{}), records)
               : asJson({{"complete", experiment.complete}, {"caption", experiment.caption()}},
                        "rows", records);
}

std::string writeExercises(std::span<const Exercise> exercises, DataFormat format) {
    std::vector<Record> records;
    std::string json = "{\"exercises\": [";
    for (const Exercise& exercise : exercises) {
        const Comparison& solution = exercise.solution;
        records.push_back(exerciseRecord(exercise.title, solution.instance().jobCount(),
                                         solution.spt().value(), solution.lpt().value(),
                                         solution.best().value()));
        // The instance goes in before the record's closing brace.
        std::string entry = trimmed(asJson(records.back()));
        entry.insert(entry.size() - 1,
                     ", \"instance\": " + trimmed(writeInstanceJson(solution.instance().spec())));
        json += (records.size() > 1 ? ",\n" : "\n") + entry;
    }
    return format == DataFormat::Csv ? asCsv(exerciseRecord({}, 0, 0, 0, 0), records)
                                     : json + "\n]}\n";
}

std::string writeNoCounterexampleJson(const Counterexample& counterexample) {
    const bool ruledOut = counterexample.finding == Counterexample::Finding::RuledOut;
    return asJson({{"found", false},
                   {"reason", std::string(ruledOut ? "theorem" : "search")},
                   {"explanation", counterexample.explanation}});
}

} // namespace tempora
