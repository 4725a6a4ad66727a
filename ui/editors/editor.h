#pragma once

#include <QWidget>

class QScrollArea;

namespace tempora::ui {

class Form;
class Workspace;

/// One page of the editors. It follows the document and its error only while it is visible.
class Editor : public QWidget {
public:
    explicit Editor(Workspace& workspace);

    /// Brings the place of an error into view, and gives it the focus. `path` is its parts.
    virtual void reveal(const QStringList& path) = 0;

protected:
    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

private:
    Workspace& workspace_;
    QString errorShown_;
};

/// An editor that is one scrolling form.
class FormEditor : public Editor {
public:
    explicit FormEditor(Workspace& workspace);

    void reveal(const QStringList& path) override;

protected:
    [[nodiscard]] Form& form() const { return *form_; }
    void refresh() override;

private:
    Form* form_;
    QScrollArea* scroll_;
};

Editor* newJobsEditor(Workspace& workspace);
Editor* newMachinesEditor(Workspace& workspace);
Editor* newEffectEditor(Workspace& workspace);
Editor* newActivitiesEditor(Workspace& workspace);
Editor* newPrecedenceEditor(Workspace& workspace);
Editor* newObjectiveEditor(Workspace& workspace);
Editor* newNotesEditor(Workspace& workspace);

} // namespace tempora::ui
