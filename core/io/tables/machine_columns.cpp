#include "core/base/text.h"
#include "core/io/scanning.h"
#include "core/io/tables/import_state.h"

namespace tempora::tables {
namespace {

/// "M2" and "Machine B" say where a machine stands, not which it is.
bool isOrdinal(std::string_view name) {
    return io::skip(name, "Machine ") ? name.size() == 1
                                      : io::skip(name, "M") && io::plainCount(name);
}

} // namespace

void matchMachines(Import& import) {
    std::vector<TableColumn>& columns = import.table.columns;
    std::vector<int>& order = import.machineColumns;
    const auto nameOf = [&](int i) { return std::string(machineOf(columns[i].target)); };
    for (int i = 0; i < std::ssize(columns); ++i) {
        if (!nameOf(i).empty()) {
            order.push_back(i);
        }
    }
    const bool ordinal = std::ranges::all_of(order, isOrdinal, nameOf);
    if (ordinal) {
        std::ranges::sort(order, {}, [&](int i) { return std::pair(nameOf(i).size(), nameOf(i)); });
    }
    const InstanceSpec& model = import.model;
    if (order.empty() || model.machines == InstanceSpec().machines) {
        if (order.size() > 1 && model.shop == Shop::Parallel) {
            import.remark("Each job runs on just one of the " + std::to_string(order.size()) +
                          " machines, since the model is not a flow shop.");
        }
        return;
    }

    std::vector<std::string> ours;
    std::vector<std::string> theirs;
    std::ranges::transform(order, std::back_inserter(ours), nameOf);
    theirs.reserve(model.machines.size());
    for (int machine = 0; machine < std::ssize(model.machines); ++machine) {
        theirs.push_back(model.machineName(machine));
    }
    const bool sameNames =
        std::set(ours.begin(), ours.end()) == std::set(theirs.begin(), theirs.end());
    if (ours.size() != theirs.size() ||
        !(sameNames || ordinal || std::ranges::all_of(theirs, isOrdinal))) {
        throw InputError("", "the table has times for " + counted(std::ssize(ours), "machine") +
                                 " (" + listed(ours) + "), but the model has " +
                                 std::to_string(theirs.size()) + " (" + listed(theirs) + ").");
    }
    for (std::size_t machine = 0; !sameNames && machine < order.size(); ++machine) {
        columns[order[machine]].target = "p:" + theirs[machine];
    }
}

} // namespace tempora::tables
