#include "ui/editors/effect/effect_fields.h"

#include "ui/editors/effect/effect_words.h"
#include "ui/editors/forms/form.h"

namespace tempora::ui {
namespace {

using Takes = Caption::Takes;
using Range = Caption::Range;

/// How the three parts that are curves differ.
struct CurveWords {
    QString label;
    QString usualForm;
    QString rateTip;
    Range rates;
    const char* firstFormula = "";
    QString formulaTip;
};

class EffectFields {
    Q_DECLARE_TR_FUNCTIONS(EffectFields)

public:
    EffectFields(Form& form, Binding<EffectSpec> effect)
        : form_(form), effect_(std::move(effect)) {}

    void add() {
        addCases();
        form_.formula([get = effect_.get](const auto& spec) { return effectFormula(get(spec)); },
                      [get = effect_.get](const auto& spec) {
                          return effectLegend(get(spec), !spec.activities.empty());
                      });
        addPosition();
        addCurve(effect_(&EffectSpec::added, "added"),
                 {tr("Added by time"),
                  tr("rate · t ^ power"),
                  tr("The time added for each unit of the job’s start time. Usually 0.01 to 0.5."),
                  {-0.1, 1},
                  "0.1 * t",
                  tr("The time added, in terms of t, the job’s start.")});
        addCurve(effect_(&EffectSpec::scaled, "scaled"),
                 {tr("Scaled by time"),
                  tr("(1 + rate · t) ^ power"),
                  tr("The share by which a job grows for each unit of its start time; below 0, it "
                     "shrinks. Usually −0.02 to 0.2."),
                  {-0.05, 0.3},
                  "1 + 0.05 * t",
                  tr("The factor, in terms of t, the job’s start.")});
        addCumulative();
        Form& rest = form_.when(showsAllParts());
        rest.entry(
            {.label = tr("Constant factor"),
             .tip = tr("Multiplies every time: 0.8 for a faster operator. Usually 0.5 to 2."),
             .placeholder = "1",
             .takes = Takes::Value,
             .column = "factor"},
            effect_(&EffectSpec::factor, "factor").text());
        rest.entry({.label = tr("Carried over"),
                    .tip = tr("The time added for each unit of the length of the machine’s first, "
                              "second, … group, as in 0.1; 0.05. Usually −0.2 to 0.2."),
                    .placeholder = tr("nothing from earlier groups")},
                   effect_(&EffectSpec::carry, "carry").text());
    }

private:
    /// True for an effect that is no common case, and from then on until a case is chosen: taking a
    /// part away must not fold the list of parts under the user's hand.
    [[nodiscard]] Condition showsAllParts() const {
        return [effect = effect_, unfoldedAt = unfoldedAt_](const InstanceSpec& spec) {
            if (effectCaseOf(effect.get(spec)) == effectCaseNames().size() - 1) {
                *unfoldedAt = effect.place();
            }
            return *unfoldedAt == effect.place();
        };
    }

    void addCases() {
        const int other = static_cast<int>(effectCaseNames().size()) - 1;
        form_.choice(
            {.tip = tr("How a job’s time depends on what came before it."),
             .placeholder = tr("Effect")},
            effectCaseNames(),
            {[get = effect_.get, all = showsAllParts(), other](const InstanceSpec& spec) {
                 return all(spec) ? other : effectCaseOf(get(spec));
             },
             [effect = effect_, unfoldedAt = unfoldedAt_, other](InstanceSpec& spec, int chosen) {
                 *unfoldedAt = chosen == other ? effect.place() : QString();
                 if (chosen != other && chosen != effectCaseOf(effect.get(spec))) {
                     effect.set(spec, effectOfCase(chosen, spec));
                 }
             },
             [place = effect_.place] { return place() + ".case"; }});
    }

    void addPosition() {
        using Part = std::optional<PositionSpec>;
        const Binding<Part> part = effect_(&EffectSpec::position, "position");
        const auto form = [](const Part& position) {
            return position ? position->form : PositionForm::None;
        };
        const auto start = [](Part& position, int chosen) {
            const PositionSpec starts[] = {{PositionForm::Power, {0.3}},
                                           {PositionForm::Exponential, {1.1}},
                                           {PositionForm::Table, {Numbers{1, 1.2, 1.5}}},
                                           {PositionForm::Formula, {}, "1 + 0.1 * (r - 1)"}};
            position = chosen == 0 ? Part() : starts[chosen - 1];
        };
        form_.when(showsAllParts())
            .choice(
                {tr("By position"), tr("A factor that depends on r, the job’s position.")},
                {tr("No effect"), tr("r ^ power"), tr("base ^ (r − 1)"), tr("A table"),
                 tr("A formula")},
                part.as<int>([form](const Part& p) { return static_cast<int>(form(p)); }, start));
        const auto as = [&](PositionForm wanted) -> Form& {
            return form_.when(part.holds([=](const Part& p) { return form(p) == wanted; }));
        };
        const Binding<PositionSpec> position = contents(part);
        as(PositionForm::Power)
            .entry(
                {tr("Power"),
                 tr("The job in position r takes r to this power times its normal time. Below 0 "
                    "is learning (−0.32 is an 80 % learning curve), above 0 ageing. Usually −0.5 "
                    "to 1."),
                 {},
                 Range{-1, 2},
                 Takes::Value,
                 "power"},
                position(&PositionSpec::value, "power").text());
        as(PositionForm::Exponential)
            .entry({tr("Base"),
                    tr("Each position multiplies the time by this. Below 1 is learning, above 1 "
                       "ageing. Usually 0.8 to 1.3."),
                    {},
                    Range{0.5, 1.5},
                    Takes::Value,
                    "base"},
                   position(&PositionSpec::value, "exponential").text());
        Form& table = as(PositionForm::Table);
        table.entry(
            {tr("Table"),
             tr("The factors for positions 1, 2, …, as in 1, 1.2, 1.5; or the name of a job "
                "column that holds such a list for each job.")},
            position(&PositionSpec::value, "table")
                .as<QString>([](const Value& list) { return textOf(list); },
                             [](Value& list, const QString& text) { readTable(text, list); }));
        table.note(
            tr("Entries multiply the normal time, so leave that at 1 to give the times "
               "themselves. A job’s own list is in the job table. No job can take a position "
               "past the end of its list."));
        as(PositionForm::Formula)
            .entry(
                {tr("Formula"), formulaTip(tr("The factor, in terms of r, the job’s position, and "
                                              "n1, n2, …, the sizes of earlier groups."))},
                position(&PositionSpec::formula, "formula").text());
    }

    static QString formulaTip(const QString& meaning) {
        return meaning +
               tr("\nIt may use the job columns, + − * / ^, brackets, exp, ln, sqrt, abs, "
                  "floor, ceil, min and max.");
    }

    void addCurve(const Binding<std::optional<CurveSpec>>& part, const CurveWords& words) {
        using Part = std::optional<CurveSpec>;
        const auto form = [](const Part& curve) { return !curve ? 0 : curve->formula ? 2 : 1; };
        const auto start = [formula = words.firstFormula](Part& curve, int chosen) {
            const std::optional<Value> of = curve ? curve->of : std::nullopt;
            curve = chosen == 0   ? Part()
                    : chosen == 1 ? CurveSpec{.rate = Value{0.05}, .of = of}
                                  : CurveSpec{.formula = formula, .of = of};
        };
        form_.when(showsAllParts())
            .choice({words.label, words.formulaTip},
                    {tr("No effect"), words.usualForm, tr("A formula")}, part.as<int>(form, start));
        const Binding<CurveSpec> curve = contents(part);
        Form& usual = form_.when(part.holds([form](const Part& p) { return form(p) == 1; }));
        usual.entry({tr("Rate"), words.rateTip, {}, words.rates, Takes::Value, "rate"},
                    contents(curve(&CurveSpec::rate, "rate")).text());
        usual.entry({tr("Power"),
                     tr("1 is a straight line, above 1 the effect speeds up, between 0 and 1 it "
                        "levels off, and below 0 it is reversed. Usually −1 to 2."),
                     "1", Range{-2, 3}, Takes::Value, "power"},
                    curve(&CurveSpec::power, "power").text());
        form_.when(part.holds([form](const Part& p) { return form(p) == 2; }))
            .entry({tr("Formula"), formulaTip(words.formulaTip)},
                   contents(curve(&CurveSpec::formula, "formula")).text());
    }

    void addCumulative() {
        const auto part = effect_(&EffectSpec::cumulative, "cumulative");
        addCurve(part, {tr("By work done"),
                        tr("(1 + rate · Q) ^ power"),
                        tr("How much each unit of earlier work counts. Usually 0.01 to 1."),
                        {-0.05, 1},
                        "1 + 0.05 * Q",
                        tr("The factor, in terms of Q, the work done before the job.")});
        form_.when(part.holds([](const auto& curve) { return curve.has_value(); }))
            .entry(
                {.label = tr("Work is the sum of"),
                 .tip = tr("The job column that Q adds up: usually p, the normal time, or a column "
                           "of your own such as the wear that each job causes."),
                 .placeholder = "p",
                 .takes = Takes::Value,
                 .column = "wear"},
                contents(part)(&CurveSpec::of, "of").text());
    }

    Form& form_;
    Binding<EffectSpec> effect_;
    std::shared_ptr<QString> unfoldedAt_ = std::make_shared<QString>();
};

} // namespace

void addEffectFields(Form& form, const Binding<EffectSpec>& effect) {
    EffectFields(form, effect).add();
}

void addOwnEffectFields(Form& form, const QString& label, const QString& tip,
                        const Binding<Boxed<EffectSpec>>& effect) {
    const Condition isOwn = effect.holds([](const auto& own) { return static_cast<bool>(own); });
    form.flag({label, tip}, {isOwn,
                             [set = effect.set](InstanceSpec& spec, bool own) {
                                 set(spec, own ? Boxed(spec.effect) : Boxed<EffectSpec>());
                             },
                             effect.place});
    addEffectFields(form.when(isOwn), contents(effect));
}

} // namespace tempora::ui
