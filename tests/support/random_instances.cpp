#include "tests/support/random_instances.h"

#include "core/io/instance_json.h"

#include <numeric>

namespace tempora::test {

InstanceSpec randomJobs(Random& random, int count, std::string_view model, int least, int most) {
    const std::string_view keys = model.substr(model.find('{') + 1);
    const bool empty = keys[keys.find_first_not_of(" \n")] == '}';
    InstanceSpec spec =
        readInstanceJson(std::string(empty ? R"({"jobs": [])" : R"({"jobs": [], )").append(keys));
    spec.jobs.resize(count);
    addWholeColumn(random, spec, "p", least, most);
    return spec;
}

void addWholeColumn(Random& random, InstanceSpec& spec, std::string_view name, int least,
                    int most) {
    Column& column = spec.jobs.edit(name);
    for (int job = 0; job < spec.jobs.size(); ++job) {
        column.setNumber(job, random.between(least, most));
    }
}

void addRealColumn(Random& random, InstanceSpec& spec, std::string_view name, double least,
                   double most) {
    Column& column = spec.jobs.edit(name);
    for (int job = 0; job < spec.jobs.size(); ++job) {
        column.setNumber(job, random.real(least, most));
    }
}

void makeUnrelated(Random& random, InstanceSpec& spec, int least, int most) {
    Cell cell = NumberByMachine(spec.machines.size());
    auto& times = std::get<NumberByMachine>(cell);
    for (int machine = 0; machine < std::ssize(times); ++machine) {
        times[machine].first = spec.machineName(machine);
    }
    Column& column = spec.jobs.edit("p");
    for (int job = 0; job < spec.jobs.size(); ++job) {
        for (auto& entry : times) {
            entry.second = random.between(least, most);
        }
        column.set(job, cell);
    }
}

void addRandomArcs(Random& random, InstanceSpec& spec, int count) {
    std::vector<int> order(spec.jobs.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    for (int i = 0; i < count && order.size() > 1; ++i) {
        const int first = random.below(spec.jobs.size());
        const int other = (first + 1 + random.below(spec.jobs.size() - 1)) % spec.jobs.size();
        spec.precedence.emplace_back(spec.jobs.name(order[std::min(first, other)]),
                                     spec.jobs.name(order[std::max(first, other)]));
    }
}

} // namespace tempora::test
