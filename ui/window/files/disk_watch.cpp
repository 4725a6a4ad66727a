#include "ui/window/files/disk_watch.h"

#include <QDateTime>
#include <QFileInfo>

namespace tempora::ui {

DiskWatch::Stamp DiskWatch::Stamp::of(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? Stamp{file.lastModified().toMSecsSinceEpoch(), file.size()} : Stamp{};
}

DiskWatch::DiskWatch(std::function<void(bool)> changed) : changed_(std::move(changed)) {
    // Other programs save in several steps; the pause lets them finish.
    quiet_.setSingleShot(true);
    quiet_.setInterval(200);
    QObject::connect(&quiet_, &QTimer::timeout, &quiet_, [this] { look(); });
    for (const auto signal :
         {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged}) {
        QObject::connect(&watcher_, signal, &quiet_, [this] { quiet_.start(); });
    }
}

void DiskWatch::watch(const QString& path, Stamp known) {
    if (const QStringList old = watcher_.files() + watcher_.directories(); !old.isEmpty()) {
        watcher_.removePaths(old);
    }
    path_ = path;
    known_ = reported_ = known;
    if (!path.isEmpty()) {
        // A file replaced by renaming leaves its own watch, but not its folder's.
        watcher_.addPaths({path, QFileInfo(path).absolutePath()});
        quiet_.start();
    }
}

bool DiskWatch::holdsOtherVersion() const {
    const Stamp now = Stamp::of(path_);
    return !paused_ && now.size >= 0 && now != known_;
}

void DiskWatch::setPaused(bool paused) {
    paused_ = paused;
    quiet_.start();
}

void DiskWatch::look() {
    if (paused_ || path_.isEmpty()) {
        return;
    }
    const Stamp now = Stamp::of(path_);
    if (now.size >= 0 && watcher_.files().isEmpty()) {
        watcher_.addPath(path_);
    }
    if (std::exchange(reported_, now) != now) {
        changed_(now.size >= 0);
    }
}

} // namespace tempora::ui
