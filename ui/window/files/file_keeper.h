#pragma once

#include "ui/window/files/disk_watch.h"
#include "ui/window/files/recovery.h"

#include <QCoreApplication>

namespace tempora::ui {

class MainWindow;
class NoticeBar;

/// Opens and saves the document, in the background, and sees to it that no work is lost.
class FileKeeper : public QObject {
    Q_DECLARE_TR_FUNCTIONS(FileKeeper)

public:
    using Then = std::function<void()>;

    /// It adds its entries to the File menu.
    FileKeeper(MainWindow& window, NoticeBar& notices);

    /// Puts what is being typed in a field or a cell into the document.
    void applyTyping() const;
    /// Calls `then` once unsaved work, if there is any, has been saved or given up.
    void releaseDocument(const Then& then);
    void openFile(const QString& path);
    /// Opens what a crash left, if anything; with `ask`, it only offers to.
    bool recover(bool ask);

private:
    void read(const QString& path);
    void restore(const Recovery::Leftover& leftover);
    void reload();
    void save(const Then& then);
    void saveAs(const Then& then);
    void write(const QString& path, const Then& then);
    void noticeChangeOnDisk(bool exists);

    MainWindow& window_;
    Document& document_;
    NoticeBar& notices_;
    Recovery recovery_;
    DiskWatch disk_;
    /// Counts the instances opened, so that late news of an earlier one is dropped.
    int opening_ = 0;
    int reading_ = 0;
    bool writing_ = false;
    /// A save that waits for the one under way.
    Then queued_;
};

} // namespace tempora::ui
