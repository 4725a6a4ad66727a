#pragma once

#include "ui/study/run_bar.h"

#include <QDialog>

class QFormLayout;
class QHBoxLayout;
class QMenu;
class QVBoxLayout;

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

class MainWindow;

/// A study of the open instance's model: a form at the left, the results at the right, and buttons
/// below. Closing it stops the study, but keeps the form and the results.
class StudyDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(StudyDialog)

public:
    StudyDialog(MainWindow& window, const QString& title, const QString& purpose,
                const QString& runText);

    void present();

protected:
    /// Called before the dialog is shown, if the instance is not the one that it last saw.
    virtual void modelChanged() = 0;
    /// Reads the form. May throw InputError.
    virtual RunBar::Work prepare() = 0;
    /// Shows the results, if any, in the theme's colours.
    virtual void draw() = 0;

    [[nodiscard]] MainWindow& mainWindow() const { return window_; }
    [[nodiscard]] const std::shared_ptr<const InstanceSpec>& model() const { return model_; }
    /// Of the model; empty if it is not known.
    [[nodiscard]] QString notation() const;
    [[nodiscard]] RunBar& runBar() const { return *runBar_; }
    [[nodiscard]] QFormLayout& form() const { return *form_; }
    [[nodiscard]] QVBoxLayout& results() const { return *results_; }

    /// Labelled with its accessible name.
    void addField(QWidget* field);
    /// Says what the study found, above the results.
    void setHeadline(const QString& text);
    /// These go left of Close, and are enabled only while there are results.
    QPushButton* addButton(const QString& id, const QString& text, const QString& tip,
                           const std::function<void()>& pressed);
    QMenu* addExportMenu();
    void setHasResults(bool has);
    /// Shows an instance that the study made in the window. The study's model stays as it is.
    void openInstance(const InstanceSpec& spec, const QString& remark);

    void changeEvent(QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    MainWindow& window_;
    std::shared_ptr<const InstanceSpec> model_;
    std::shared_ptr<const InstanceSpec> opened_;
    RunBar* runBar_;
    QFormLayout* form_;
    QVBoxLayout* results_;
    QHBoxLayout* buttons_;
    QLabel* notation_;
    QLabel* headline_;
    QList<QPushButton*> needResults_;
};

StudyDialog* newGenerateDialog(MainWindow& window);
StudyDialog* newExperimentDialog(MainWindow& window);
StudyDialog* newExercisesDialog(MainWindow& window);

} // namespace tempora::ui
