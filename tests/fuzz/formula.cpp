#include "core/model/formula.h"
#include "tests/fuzz/target.h"

#include <array>
#include <cmath>

void tempora::fuzz::feed(std::string_view bytes) {
    using Op = Formula::Op;
    static constexpr std::array kColumn{2.0, -0.5};
    const auto resolve = [](const std::string& name) -> Formula::Symbol {
        if (name.size() > 2) {
            throw InputError("formula", "unknown name");
        }
        return name == "t"    ? Formula::Symbol{Op::Variable}
               : name == "n"  ? Formula::Symbol{Op::GroupJobs}
               : name == "F2" ? Formula::Symbol{Op::FinishedLength, 1}
               : name == "n1" ? Formula::Symbol{Op::FinishedJobs, 0}
                              : Formula::Symbol{Op::Column, 0, JobValues(kColumn)};
    };
    const Formula formula = Formula::parse(bytes, resolve, "formula");
    for (const double t : {0.0, 1.5, 1e300}) {
        require(!std::isinf(formula.evaluate(t, 1, {kColumn, kColumn}, 3)));
    }
    require(Formula::parse(formula.text(), resolve, "formula").nodes().size() ==
            formula.nodes().size());
}
