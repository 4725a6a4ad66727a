#include "core/io/instance_json.h"
#include "core/solver/solver.h"

#include <iostream>

int main() {
    const tempora::Instance instance(tempora::readInstanceJson(
        R"({"jobs": [{"p": 2}, {"p": 5}], "effect": {"position": {"power": 1}}})"));
    const tempora::Result result = tempora::solve(instance);
    std::cout << nameOf(result.status) << ' ' << result.value() << '\n'; // optimal 9
}
