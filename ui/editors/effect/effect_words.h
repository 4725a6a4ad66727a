#pragma once

#include "core/model/spec.h"

#include <QStringList>

/// Effects and durations in the user's words, and as formulas with their current numbers.
namespace tempora::ui {

/// The common cases by name. The last stands for any other effect.
QStringList effectCaseNames();
int effectCaseOf(const EffectSpec& effect);
/// A typical effect of that case. It may add the job column that it needs.
EffectSpec effectOfCase(int index, InstanceSpec& spec);

/// Rich text.
QString effectFormula(const EffectSpec& effect);
QString durationFormula(const DurationSpec& duration);
/// A value within such a formula: a number, or a column's name as a job's own value.
QString valueHtml(const Value& value);
/// What the letters of `effectFormula` stand for, in plain text.
QString effectLegend(const EffectSpec& effect, bool withActivities);

} // namespace tempora::ui
