#pragma once

#include "ui/import/reading.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

class QComboBox;
class QGridLayout;

namespace tempora::ui {

/// A box for each reading flag that matters to the file: those of its format, and those that it
/// has raised a question about. A box's object name is its flag.
class SettingsPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SettingsPanel)

public:
    using Changed = std::function<void(const std::string& flag, const std::string& value)>;

    explicit SettingsPanel(Changed changed);

    void present(const ImportRequest& request, const ImportReading& reading);

private:
    struct Setting {
        std::string flag;
        QString label;
        QString tip;
        /// The text and the value of each choice.
        std::vector<std::pair<QString, QString>> choices;
        /// Whether other values may be typed.
        bool open = false;
        /// What the box shows until there is a value.
        QString unset = tr("Automatic");
    };
    static std::vector<Setting> tableSettings(const ImportReading& reading);
    static Setting settingFor(const Question& question, const std::string& flag);
    void add(const Setting& setting);

    Changed changed_;
    QGridLayout* grid_;
    std::map<std::string, QComboBox*> boxes_;
};

} // namespace tempora::ui
