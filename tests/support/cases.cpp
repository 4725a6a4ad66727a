#include "tests/support/cases.h"

#include "core/io/instance_json.h"
#include "tests/support/paths.h"

#include <algorithm>
#include <charconv>
#include <filesystem>

namespace tempora::test {

Instance fromJson(std::string_view json) {
    return Instance(readInstanceJson(json));
}

std::vector<std::string> caseNames(std::string_view prefix) {
    std::vector<std::string> names;
    for (const auto& file : std::filesystem::directory_iterator(sourcePath("tests/cases"))) {
        if (std::string name = file.path().stem().string(); name.starts_with(prefix)) {
            names.push_back(std::move(name));
        }
    }
    std::ranges::sort(names);
    return names;
}

InstanceSpec caseSpec(const std::string& name) {
    return readInstanceJson(contentsOf(sourcePath("tests/cases/" + name + ".json")));
}

double notedOptimum(const std::string& name) {
    constexpr std::string_view kLead = "optimum ";
    const std::string notes = caseSpec(name).notes;
    double optimum = kUndefined;
    if (notes.starts_with(kLead)) {
        std::from_chars(notes.data() + kLead.size(), notes.data() + notes.size(), optimum);
    }
    return optimum;
}

} // namespace tempora::test
