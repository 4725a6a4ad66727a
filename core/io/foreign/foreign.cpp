#include "core/io/foreign/foreign.h"

#include "core/base/text.h"

#include <algorithm>

namespace tempora::foreign {

void refuseOutside(const std::string& place, const std::string& what) {
    throw InputError(place, "the file has " + what + ", which Tempora's model does not cover.");
}

void setMachineTimes(InstanceSpec& spec, std::span<const double> times) {
    const int machines = static_cast<int>(spec.machines.size());
    Cell cell = NumberByMachine(machines);
    auto& entries = std::get<NumberByMachine>(cell);
    for (int machine = 0; machine < machines; ++machine) {
        entries[machine].first = spec.machineName(machine);
    }
    spec.jobs.resize(static_cast<int>(times.size() / machines));
    Column& column = spec.jobs.edit("p");
    auto time = times.begin();
    for (int job = 0; job < spec.jobs.size(); ++job) {
        for (auto& entry : entries) {
            entry.second = *time++;
        }
        column.set(job, machines == 1 ? Cell(entries.front().second) : cell);
    }
}

void keepSchedule(OpenedFile& file, ScheduleSpec schedule) {
    auto& orders = schedule.machines;
    if (file.spec.shop == Shop::Flow) {
        if (std::ranges::adjacent_find(orders, std::not_equal_to()) != orders.end()) {
            file.remarks.push_back("The schedule " + inQuotes(schedule.name) +
                                   " is not kept: its machines take the jobs in different orders.");
            return;
        }
        orders.resize(1);
    }
    file.spec.schedules.push_back(std::move(schedule));
}

void makeFlowShop(OpenedFile& file) {
    file.spec.shop = Shop::Flow;
    file.remarks.emplace_back("All machines of the flow shop take the jobs in one common order.");
}

} // namespace tempora::foreign
