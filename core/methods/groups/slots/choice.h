#pragma once

#include "core/methods/groups/slots/selections.h"
#include "core/methods/groups/slots/slot_pricer.h"
#include "core/methods/method.h"

namespace tempora::groups {

/// The selection that a search settled on.
struct Choice {
    Selection selection;
    Lineup lineup;
    double value = kInfinity;
    bool complete = true;
    /// How the selection was found.
    std::string account;
    std::vector<LabelledNumber> candidates;
};

/// Builds the schedule, its explanation and its steps.
Outcome concludeChoice(const Analysis& analysis, const Context& context, Placer placer,
                       Choice choice);

} // namespace tempora::groups
