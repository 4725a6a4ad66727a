#include "ui/editors/editor.h"
#include "ui/editors/effect/effect_fields.h"
#include "ui/editors/forms/form.h"

namespace tempora::ui {
namespace {

class EffectEditor : public FormEditor {
    Q_DECLARE_TR_FUNCTIONS(EffectEditor)

public:
    explicit EffectEditor(Workspace& workspace) : FormEditor(workspace) {
        addEffectFields(form(), binding(&InstanceSpec::effect, "effect"));
        form()
            .when([](const InstanceSpec& spec) {
                const auto hasOwn = [](const auto& part) { return static_cast<bool>(part.effect); };
                return std::ranges::any_of(spec.machines, hasOwn) ||
                       std::ranges::any_of(spec.activities, hasOwn);
            })
            .note(tr("Some machines or activities have an effect of their own, which takes the "
                     "place of this one."));
    }
};

} // namespace

Editor* newEffectEditor(Workspace& workspace) {
    return new EffectEditor(workspace);
}

} // namespace tempora::ui
