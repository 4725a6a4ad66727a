#include "ui/editors/effect/effect_words.h"

#include "ui/document/job_edits.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>

namespace tempora::ui {
namespace {

class Effects {
    Q_DECLARE_TR_FUNCTIONS(Effects)
};

enum class Case : std::uint8_t {
    None,
    Learning,
    Ageing,
    ExponentialLearning,
    ExponentialAgeing,
    Table,
    JobTable,
    Linear,
    Proportional,
    Shortening,
    Experience,
    Wear,
    Other,
};

/// A table of more than this many places is better pasted than typed.
constexpr int kMostPlacesOffered = 50;

/// A value that differs by job or machine counts as not below.
bool isBelow(const Value& value, double limit) {
    const auto* number = std::get_if<double>(&value.common);
    return value.byMachine.empty() && number != nullptr && *number < limit;
}

Case caseOf(const PositionSpec& position) {
    switch (position.form) {
    case PositionForm::Power:
        return isBelow(position.value, 0) ? Case::Learning : Case::Ageing;
    case PositionForm::Exponential:
        return isBelow(position.value, 1) ? Case::ExponentialLearning : Case::ExponentialAgeing;
    case PositionForm::Table:
        return std::holds_alternative<std::string>(position.value.common) ? Case::JobTable
                                                                          : Case::Table;
    default:
        return Case::Other;
    }
}

Case caseOf(const EffectSpec& effect) {
    const int parts = effect.position.has_value() + effect.added.has_value() +
                      effect.scaled.has_value() + effect.cumulative.has_value();
    if (parts > 1 || effect.factor || !effect.carry.empty()) {
        return Case::Other;
    }
    if (parts == 0 || effect.position) {
        return parts == 0 ? Case::None : caseOf(*effect.position);
    }
    const CurveSpec& curve = effect.added    ? *effect.added
                             : effect.scaled ? *effect.scaled
                                             : *effect.cumulative;
    if (!curve.rate || curve.formula) {
        return Case::Other;
    }
    const bool falls = isBelow(*curve.rate, 0) != (curve.power && isBelow(*curve.power, 0));
    if (effect.cumulative) {
        return falls ? Case::Experience : Case::Wear;
    }
    if (effect.scaled) {
        return falls ? Case::Shortening : Case::Proportional;
    }
    return Case::Linear;
}

EffectSpec byPosition(PositionForm form, Term term) {
    return {.position = PositionSpec{.form = form, .value = {.common = std::move(term)}}};
}

CurveSpec atRate(double rate) {
    return {.rate = Value{.common = rate}};
}

/// " + x", or " − x" for a negative one.
QString plus(const QString& term) {
    return term.startsWith(u'−') ? " − " + term.mid(1) : " + " + term;
}

QString raised(const QString& base, const std::optional<Value>& power) {
    return !power || *power == Value{.common = 1.0} ? base
                                                    : base + "<sup>" + valueHtml(*power) + "</sup>";
}

QString written(const std::string& formula) {
    constexpr int kMostShown = 70;
    QString text = qt(formula).replace('*', u'·').replace('-', u'−');
    return escaped(text.size() > kMostShown ? text.left(kMostShown) + "…" : text);
}

QString scaling(const CurveSpec& curve, const QString& variable) {
    if (curve.formula) {
        return '(' + written(*curve.formula) + ')';
    }
    return raised("(1" + plus(valueHtml(curve.rate.value_or(Value()))) + "·" + variable + ')',
                  curve.power);
}

QString carried(const std::vector<Value>& carry) {
    constexpr std::size_t kMostShown = 4;
    QString text;
    for (std::size_t group = 0; group < std::min(carry.size(), kMostShown); ++group) {
        text += plus(valueHtml(carry[group])) + QString("·<i>F</i><sub>%1</sub>").arg(group + 1);
    }
    return carry.size() > kMostShown ? text + " + …" : text;
}

QString positionHtml(const PositionSpec& position) {
    switch (position.form) {
    case PositionForm::Power:
        return "<i>r</i><sup>" + valueHtml(position.value) + "</sup>";
    case PositionForm::Exponential:
        return valueHtml(position.value) + "<sup><i>r</i>−1</sup>";
    case PositionForm::Table:
        return valueHtml(position.value) + "(<i>r</i>)";
    default:
        return '(' + written(position.formula) + ')';
    }
}

} // namespace

QStringList effectCaseNames() {
    return {Effects::tr("None: every job takes its normal time"),
            Effects::tr("Learning: each job is faster than the one before"),
            Effects::tr("Ageing: each job is slower than the one before"),
            Effects::tr("Exponential learning: a fixed share faster each time"),
            Effects::tr("Exponential ageing: a fixed share slower each time"),
            Effects::tr("Table: a factor for each position"),
            Effects::tr("Table: a time for each job and position"),
            Effects::tr("Linear deterioration: a later start adds time"),
            Effects::tr("Proportional deterioration: a later start stretches a job"),
            Effects::tr("Shortening: a later start shrinks a job"),
            Effects::tr("Experience: the work done makes later jobs faster"),
            Effects::tr("Wear: the work done makes later jobs slower"),
            Effects::tr("A combination, or a formula")};
}

int effectCaseOf(const EffectSpec& effect) {
    return static_cast<int>(caseOf(effect));
}

EffectSpec effectOfCase(int index, InstanceSpec& spec) {
    const Numbers ones(std::clamp(spec.jobs.size(), 1, kMostPlacesOffered), 1.0);
    switch (static_cast<Case>(index)) {
    case Case::Learning:
        return byPosition(PositionForm::Power, -0.32);
    case Case::Ageing:
        return byPosition(PositionForm::Power, 0.3);
    case Case::ExponentialLearning:
        return byPosition(PositionForm::Exponential, 0.9);
    case Case::ExponentialAgeing:
        return byPosition(PositionForm::Exponential, 1.1);
    case Case::Table:
        return byPosition(PositionForm::Table, ones);
    case Case::JobTable:
        ensureColumn(spec, "times", ones);
        return byPosition(PositionForm::Table, "times");
    case Case::Linear:
        return {.added = atRate(0.1)};
    case Case::Proportional:
        return {.scaled = atRate(0.05)};
    case Case::Shortening:
        return {.scaled = atRate(-0.01)};
    case Case::Experience:
        return {.cumulative = CurveSpec{.rate = Value{0.1}, .power = Value{-0.4}}};
    case Case::Wear:
        return {.cumulative = atRate(0.05)};
    default:
        return {};
    }
}

QString valueHtml(const Value& value) {
    if (!value.byMachine.empty()) {
        return "<i>v</i><sub>" + Effects::tr("machine") + "</sub>";
    }
    if (const auto* number = std::get_if<double>(&value.common)) {
        return numberText(*number).replace('-', u'−');
    }
    const auto* column = std::get_if<std::string>(&value.common);
    return "<i>" + (column != nullptr ? escaped(qt(*column)) : Effects::tr("table")) + "</i>";
}

QString effectFormula(const EffectSpec& effect) {
    QString text = "<i>p</i>";
    if (effect.scaled) {
        text += " · " + scaling(*effect.scaled, "<i>t</i>");
    }
    if (effect.cumulative) {
        text += " · " + scaling(*effect.cumulative, "<i>Q</i>");
    }
    if (const auto& added = effect.added) {
        text += added->formula ? " + (" + written(*added->formula) + ')'
                               : plus(valueHtml(added->rate.value_or(Value()))) + "·" +
                                     raised("<i>t</i>", added->power);
    }
    text += carried(effect.carry);
    if ((effect.added || !effect.carry.empty()) && (effect.position || effect.factor)) {
        text = '(' + text + ')';
    }
    if (effect.position) {
        text += " · " + positionHtml(*effect.position);
    }
    if (effect.factor) {
        text += " · " + valueHtml(*effect.factor);
    }
    return Effects::tr("time = %1").arg(text);
}

QString durationFormula(const DurationSpec& duration) {
    if (duration.formula) {
        return Effects::tr("duration = %1").arg(written(*duration.formula));
    }
    const QString wear = duration.rate ? plus(valueHtml(*duration.rate)) + "·<i>W</i>" : QString();
    return Effects::tr("duration = %1")
        .arg(valueHtml(duration.constant) + wear + carried(duration.carry));
}

QString effectLegend(const EffectSpec& effect, bool withActivities) {
    QStringList parts{Effects::tr("p is the job’s normal time")};
    if (effect.position) {
        parts << Effects::tr("r its position");
    }
    if (effect.added || effect.scaled) {
        parts << Effects::tr("t its start");
    }
    if (effect.cumulative) {
        parts << Effects::tr("Q the work done before it");
    }
    const bool resets = withActivities && parts.size() > 1;
    if (!effect.carry.empty()) {
        parts << Effects::tr("F the length of an earlier group");
    }
    return parts.join(", ") + '.' +
           (resets ? Effects::tr(" An activity starts the count afresh.") : "");
}

} // namespace tempora::ui
