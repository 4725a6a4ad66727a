#pragma once

#include "core/model/spec.h"
#include "core/study/control.h"

namespace tempora {

struct CounterexampleSettings {
    /// A method's id.
    std::string rule = "spt";
    /// Looks for the largest ratio, and not for the first failure.
    bool worst = false;
    /// After the first failure, still tallies a few instances of each small size.
    bool survey = false;
    std::uint64_t seed = 1;
};

struct Counterexample {
    enum class Finding : std::uint8_t { Found, RuledOut, NoneFound };

    /// The random instances of one size whose optimum was proved.
    struct Tally {
        int jobs = 0;
        int proved = 0;
        int failures = 0;
    };

    Finding finding = Finding::NoneFound;
    /// If Found: the model with few jobs and round numbers, and the explanation as its notes.
    InstanceSpec instance;
    /// Infinite if the rule gives no feasible schedule.
    double ruleValue = 0;
    /// Proved.
    double optimum = 0;
    /// Absent unless the optimum is positive and the rule has a value.
    std::optional<double> ratio;
    /// What was found; or the theorem that rules a failure out; or how far the search went.
    std::string explanation;
    std::vector<Tally> tallies;
};

/// Searches for jobs on which the rule is not optimal under this model. Here the options' time
/// limit is that of the whole search. Throws InputError if the rule is unknown, or applies to no
/// jobs.
Counterexample findCounterexample(const InstanceSpec& model, const CounterexampleSettings& settings,
                                  const StudyControl& control = {});

} // namespace tempora
