#include "ui/document/document.h"

#include "core/model/spec.h"

#include <QFileInfo>
#include <QUndoStack>

namespace tempora::ui {
namespace {

/// Equality of specs overlooks empty columns and their order, which the user can see.
bool looksTheSame(const InstanceSpec& a, const InstanceSpec& b) {
    if (a.jobs.columnCount() != b.jobs.columnCount()) {
        return false;
    }
    for (int column = 0; column < a.jobs.columnCount(); ++column) {
        if (a.jobs.column(column).name() != b.jobs.column(column).name()) {
            return false;
        }
    }
    return a == b;
}

} // namespace

/// Undo and redo both swap the document's snapshot with the other one. Snapshots share the job
/// columns that an edit leaves alone.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& label, std::shared_ptr<const InstanceSpec> other,
         QString gesture)
        : QUndoCommand(label), document_(document), other_(std::move(other)),
          gesture_(std::move(gesture)), gestureNumber_(document.gestureNumber_) {}

    void redo() override {
        std::swap(document_.spec_, other_);
        emit document_.changed();
    }
    void undo() override {
        document_.endGesture();
        redo();
    }
    [[nodiscard]] int id() const override { return gesture_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Edit&>(*command);
        if (next.gesture_ != gesture_ || next.gestureNumber_ != gestureNumber_) {
            return false;
        }
        setObsolete(looksTheSame(*other_, document_.spec()));
        return true;
    }

private:
    Document& document_;
    std::shared_ptr<const InstanceSpec> other_;
    QString gesture_;
    int gestureNumber_;
};

Document::Document()
    : spec_(std::make_shared<const InstanceSpec>()), history_(std::make_unique<QUndoStack>()) {
    connect(history_.get(), &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document() {
    history_->disconnect(this);
}

void Document::edit(const QString& label, const Change& change, const QString& gesture) {
    auto edited = std::make_shared<InstanceSpec>(*spec_);
    change(*edited);
    if (!looksTheSame(*edited, *spec_)) {
        history_->push(new Edit(*this, label, std::move(edited), gesture));
    }
}

void Document::endGesture() {
    ++gestureNumber_;
}

void Document::replace(InstanceSpec spec, const QString& path) {
    spec_ = std::make_shared<const InstanceSpec>(std::move(spec));
    path_ = path;
    history_->clear();
    emit replaced();
    emit changed();
    emit fileStateChanged();
}

QString Document::displayName() const {
    if (!path_.isEmpty()) {
        return QFileInfo(path_).fileName();
    }
    return spec_->title.empty() ? tr("Untitled") : QString::fromStdString(spec_->title);
}

bool Document::isModified() const {
    return !history_->isClean();
}

void Document::markSaved(const QString& path, const std::shared_ptr<const InstanceSpec>& saved) {
    path_ = path;
    if (saved == spec_) {
        history_->setClean();
    } else {
        history_->resetClean();
    }
    emit fileStateChanged();
}

void Document::markUnsaved() {
    history_->resetClean();
}

} // namespace tempora::ui
