#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

#include <functional>

namespace tempora::ui {

/// Notices when another program changes or removes a file.
class DiskWatch {
public:
    /// Which version of a file is on disk.
    struct Stamp {
        qint64 modified = 0;
        /// Negative if there is no file.
        qint64 size = -1;

        /// Safe on any thread.
        static Stamp of(const QString& path);
        bool operator==(const Stamp&) const = default;
    };

    /// `changed` is called once for each new version.
    explicit DiskWatch(std::function<void(bool exists)> changed);

    /// `known` is the version that was read or written. An empty path ends the watch.
    void watch(const QString& path, Stamp known);
    /// Whether a version other than the known one is there, which saving would destroy.
    [[nodiscard]] bool holdsOtherVersion() const;
    /// Takes the version last reported as known.
    void acknowledge() { known_ = reported_; }
    /// While paused, as during our own saving, nothing is reported.
    void setPaused(bool paused);

private:
    void look();

    std::function<void(bool)> changed_;
    QString path_;
    Stamp known_;
    Stamp reported_;
    bool paused_ = false;
    QFileSystemWatcher watcher_;
    QTimer quiet_;
};

} // namespace tempora::ui
