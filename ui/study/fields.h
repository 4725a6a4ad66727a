#pragma once

#include <QStringList>

#include <functional>
#include <string>
#include <vector>

class QComboBox;
class QLineEdit;
class QSpinBox;
class QWidget;

namespace tempora {
struct InstanceSpec;
}

/// The controls and small jobs that the studies share. `id` is a control's object name.
namespace tempora::ui {

QSpinBox* countField(const QString& id, const QString& name, const QString& tip, int least,
                     int most, int value);
QSpinBox* seedField();
QLineEdit* textField(const QString& id, const QString& name, const QString& tip,
                     const QString& text = {});
QComboBox* choiceField(const QString& id, const QString& name, const QString& tip,
                       const QStringList& choices = {});
/// Throws InputError, naming the field, if it holds no number.
double numberOf(const QLineEdit& field);

struct MethodChoice {
    std::string id;
    QString name;
    QString tip;
};
/// SPT, LPT, and the further methods that apply to random jobs under this model.
std::vector<MethodChoice> methodsFor(const InstanceSpec& model);

/// Asks for a file, writes the bytes for its extension (such as ".csv"), and reports a failure.
void saveAs(QWidget* parent, const QString& title, const QString& name, const QString& filters,
            const std::function<std::string(const std::string& extension)>& bytes);

/// `saveAs` for the results of a sweep or an experiment, as CSV, LaTeX or JSON.
template <class Study> void saveResults(QWidget* parent, const QString& name, const Study& study);

} // namespace tempora::ui
