#pragma once

#include "ui/editors/forms/binding.h"

namespace tempora::ui {

class Form;

/// The fields of one effect: a list of common cases, the formula, and the parts in use.
void addEffectFields(Form& form, const Binding<EffectSpec>& effect);

/// A check box that gives a machine or an activity an effect of its own, and then its fields.
void addOwnEffectFields(Form& form, const QString& label, const QString& tip,
                        const Binding<Boxed<EffectSpec>>& effect);

} // namespace tempora::ui
