#pragma once

#include <QObject>
#include <QString>

#include <functional>
#include <memory>

class QUndoStack;

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

/// The open instance as the user wrote it, valid or not, with its history of edits.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(InstanceSpec&)>;

    Document();
    ~Document() override;

    /// Valid until the next change.
    [[nodiscard]] const InstanceSpec& spec() const { return *spec_; }
    /// It never changes, so another thread may read it.
    [[nodiscard]] std::shared_ptr<const InstanceSpec> snapshot() const { return spec_; }

    /// The one way to edit. `label` completes "Undo …". Consecutive edits with the same non-empty
    /// `gesture` are one step, until `endGesture`. An edit that changes nothing leaves no trace,
    /// and neither does one whose `change` throws.
    void edit(const QString& label, const Change& change, const QString& gesture = {});
    void endGesture();
    [[nodiscard]] QUndoStack& history() const { return *history_; }

    /// Starts afresh with another instance and an empty history. It asks nothing: see
    /// `MainWindow::open`.
    void replace(InstanceSpec spec, const QString& path = {});

    /// Empty if the instance has no file yet.
    [[nodiscard]] const QString& path() const { return path_; }
    /// The file's name, else the title, else "Untitled".
    [[nodiscard]] QString displayName() const;
    [[nodiscard]] bool isModified() const;
    /// `saved` is the snapshot that was written; edits made since then still count as unsaved.
    void markSaved(const QString& path, const std::shared_ptr<const InstanceSpec>& saved);
    /// For contents that exist in no file, such as recovered or imported ones.
    void markUnsaved();

signals:
    /// By `replace`, just before `changed`.
    void replaced();
    /// After every edit, undo, redo and `replace`.
    void changed();
    /// The path or the modified state.
    void fileStateChanged();

private:
    class Edit;

    std::shared_ptr<const InstanceSpec> spec_;
    std::unique_ptr<QUndoStack> history_;
    QString path_;
    int gestureNumber_ = 0;
};

} // namespace tempora::ui
