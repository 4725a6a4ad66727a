#include "core/study/parameters.h"

#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/study/model_walker.h"

#include <charconv>

namespace tempora {
namespace {

using study::ModelWalker;
using study::Setter;

/// Finds the number, and sets it if there is a value.
NumberSlot reach(InstanceSpec& spec, const std::string& path, std::optional<double> value) {
    std::optional<NumberSlot> found;
    const std::string asDuration = path + ".constant";
    const ModelWalker walker{
        .onNumber =
            [&](const NumberSlot& slot, const Setter& set) {
                if (!found && (slot.path == path || slot.path == asDuration)) {
                    found = slot;
                    if (value) {
                        set(*value);
                    }
                }
            },
        .onColumn =
            [&](const std::string& column, const std::string& place) {
                if (place == path && !path.ends_with("formula")) {
                    throw InputError(path, "is the job column " + inQuotes(column) +
                                               "; vary one job's entry, such as jobs.0." + column);
                }
            }};
    int row = -1;
    if (path.starts_with("jobs.")) {
        std::from_chars(path.data() + 5, path.data() + path.size(), row);
        if (row < 0 || row >= spec.jobs.size()) {
            throw InputError(path, "there is no such job; the instance has " +
                                       counted(spec.jobs.size(), "job") + ", counted from 0");
        }
        walker.job(spec.jobs, row);
    } else {
        walker.walk(spec);
    }
    if (!found) {
        std::vector<std::string> paths;
        for (NumberSlot& slot : numbersOf(spec)) {
            paths.push_back(std::move(slot.path));
        }
        throw InputError(path, "is no number of this instance." + didYouMean(path, paths));
    }
    return *found;
}

} // namespace

std::vector<NumberSlot> numbersOf(const InstanceSpec& spec, int mostJobs) {
    std::vector<NumberSlot> slots;
    const ModelWalker walker{
        .onNumber = [&](const NumberSlot& slot, const Setter&) { slots.push_back(slot); }};
    InstanceSpec copy = spec;
    walker.walk(copy);
    for (int row = 0; row < std::min(mostJobs, spec.jobs.size()); ++row) {
        walker.job(copy.jobs, row);
    }
    return slots;
}

NumberSlot findNumber(const InstanceSpec& spec, const std::string& path) {
    InstanceSpec copy = spec;
    return reach(copy, path, std::nullopt);
}

void setNumber(InstanceSpec& spec, const std::string& path, double value) {
    reach(spec, path, value);
}

void study::forEachColumnUse(
    const InstanceSpec& spec,
    const std::function<void(const std::string&, const std::string&)>& use) {
    InstanceSpec copy = spec;
    ModelWalker{.onColumn = use}.walk(copy);
}

void study::forEachNumber(Cell& cell,
                          const std::function<void(const std::string&, double&)>& visit) {
    const auto visitList = [&](const std::string& prefix, Numbers& list) {
        for (std::size_t i = 0; i < list.size(); ++i) {
            visit(at(prefix, i), list[i]);
        }
    };
    if (auto* number = std::get_if<double>(&cell)) {
        visit("", *number);
    } else if (auto* list = std::get_if<Numbers>(&cell)) {
        visitList("", *list);
    } else if (auto* numbers = std::get_if<NumberByMachine>(&cell)) {
        for (auto& [machine, entry] : *numbers) {
            visit("." + machine, entry);
        }
    } else if (auto* lists = std::get_if<ListByMachine>(&cell)) {
        for (auto& [machine, entry] : *lists) {
            visitList("." + machine, entry);
        }
    }
}

} // namespace tempora
