#pragma once

#include <QTimer>

#include <memory>

namespace tempora::ui {

class Document;

/// Keeps a copy of unsaved work on disk, at most about a second old, and removes it once the work
/// is saved or given up. A lock file tells a running window's copy from one that a crash left.
class Recovery : public QObject {
public:
    /// A copy that no running window owns.
    struct Leftover {
        QString copy;
        /// The file that was being edited; may be empty.
        QString original;
    };

    explicit Recovery(const Document& document);
    ~Recovery() override;

    /// The newest one; its `copy` is empty if there is none.
    static Leftover findLeftover();
    /// Makes it this window's own copy, once its contents are in the document.
    void adopt(const Leftover& leftover);
    static void discard(const Leftover& leftover);

private:
    struct Slot;

    void update();
    void write();

    const Document& document_;
    std::shared_ptr<Slot> slot_;
    bool writing_ = false;
    QTimer delay_;
};

} // namespace tempora::ui
