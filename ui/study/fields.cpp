#include "ui/study/fields.h"

#include "core/io/files.h"
#include "core/model/input_error.h"
#include "core/solver/method_list.h"
#include "core/study/report.h"
#include "core/study/rule_trial.h"
#include "core/study/table.h"
#include "ui/editors/forms/value_text.h"
#include "ui/theme/plain_text.h"
#include "ui/window/prompts.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QSpinBox>

namespace tempora::ui {
namespace {

class Fields {
    Q_DECLARE_TR_FUNCTIONS(Fields)
};

template <class Field> Field* named(const QString& id, const QString& name, const QString& tip) {
    auto* field = new Field;
    field->setObjectName(id);
    field->setAccessibleName(name);
    field->setToolTip(plainTip(tip));
    return field;
}

std::string written(const Sweep& sweep, DataFormat format) {
    return writeSweep(sweep, format);
}

std::string written(const Experiment& experiment, DataFormat format) {
    return writeExperiment(experiment, format);
}

} // namespace

QSpinBox* countField(const QString& id, const QString& name, const QString& tip, int least,
                     int most, int value) {
    auto* field = named<QSpinBox>(id, name, tip);
    field->setRange(least, most);
    field->setValue(value);
    return field;
}

QSpinBox* seedField() {
    return countField("seed", Fields::tr("Seed"),
                      Fields::tr("The same seed gives the same random jobs, on any computer"), 0,
                      std::numeric_limits<int>::max(), 1);
}

QLineEdit* textField(const QString& id, const QString& name, const QString& tip,
                     const QString& text) {
    auto* field = named<QLineEdit>(id, name, tip);
    field->setText(text);
    return field;
}

QComboBox* choiceField(const QString& id, const QString& name, const QString& tip,
                       const QStringList& choices) {
    auto* field = named<QComboBox>(id, name, tip);
    field->addItems(choices);
    field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    field->setMinimumContentsLength(5);
    field->setMaxVisibleItems(16);
    return field;
}

double numberOf(const QLineEdit& field) {
    if (const std::optional<double> number = numberIn(field.text().trimmed())) {
        return *number;
    }
    throw InputError(field.accessibleName().toStdString(),
                     Fields::tr("enter a number such as 2 or 0.5").toStdString());
}

std::vector<MethodChoice> methodsFor(const InstanceSpec& model) {
    std::vector<MethodChoice> choices;
    const auto offer = [&](const Method& method) {
        choices.push_back(
            {std::string(method.id), qt(study::shownName(method.id)), qt(method.title)});
    };
    offer(*findMethod("spt"));
    offer(*findMethod("lpt"));
    try {
        const Analysis analysis{Instance(generate(model, {.jobs = 8}))};
        for (const Method& method : allMethods()) {
            if (method.id != "spt" && method.id != "lpt" && applicability(method, analysis)) {
                offer(method);
            }
        }
    } catch (const InputError&) {
        // The study itself will say what is wrong with the model.
        return choices;
    }
    return choices;
}

void saveAs(QWidget* parent, const QString& title, const QString& name, const QString& filters,
            const std::function<std::string(const std::string&)>& bytes) {
    const std::string path = askSavePath(parent, title, name, filters).toStdString();
    try {
        if (!path.empty()) {
            writeFile(path, bytes(extensionOf(path)));
        }
    } catch (const InputError& error) {
        showFailure(parent, Fields::tr("Nothing was saved."), qt(error.what()));
    }
}

template <class Study> void saveResults(QWidget* parent, const QString& name, const Study& study) {
    saveAs(parent, Fields::tr("Export the results"), name,
           Fields::tr("Data (*.csv);;LaTeX table (*.tex);;JSON (*.json)"),
           [&](const std::string& extension) {
               return extension == ".tex" ? tableOf(study).latex()
                                          : written(study, extension == ".json" ? DataFormat::Json
                                                                                : DataFormat::Csv);
           });
}

template void saveResults(QWidget*, const QString&, const Sweep&);
template void saveResults(QWidget*, const QString&, const Experiment&);

} // namespace tempora::ui
