#pragma once

#include "core/io/json/node.h"
#include "core/model/job_table.h"

#include <map>

namespace tempora::json {

Numbers readNumbers(Node list);
/// Requires an object that names at least one machine, and none twice.
void checkMachineKeys(Node object);
/// A number, text, a list, or an object with one of these for each machine.
Cell readCell(Node node);

/// Puts one job after another into the columns of a table.
class JobReader {
public:
    explicit JobReader(JobTable& table) : table_(table) {}
    void add(Node job);

private:
    struct Slot {
        Column* column = nullptr;
        int lastRow = -1;
    };
    Slot& slotFor(Node member, std::size_t position);

    JobTable& table_;
    std::map<std::string, Slot, std::less<>> slots_;
    /// The previous job's keys, which the next one nearly always repeats.
    std::vector<Slot*> previous_;
};

} // namespace tempora::json
