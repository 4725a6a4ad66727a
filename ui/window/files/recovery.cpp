#include "ui/window/files/recovery.h"

#include "core/io/files.h"
#include "core/io/instance_json.h"
#include "ui/document/background.h"
#include "ui/document/document.h"

#include <QDir>
#include <QLockFile>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace tempora::ui {
namespace {

constexpr auto kLock = ".lock";
constexpr auto kOrigin = ".origin";

QDir folder() {
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
    return QSettings().value("recovery/folder", usual + "/recovery").toString();
}

} // namespace

/// A locked copy. A write under way shares it, so the files go only after that write has ended.
struct Recovery::Slot {
    explicit Slot(const QString& path) : copy(path), lock(path + kLock) {
        lock.setStaleLockTime(0);
    }
    Slot(const Slot&) = delete;
    Slot& operator=(const Slot&) = delete;
    ~Slot() { discard({.copy = copy}); }

    QString copy;
    QLockFile lock;
};

Recovery::Recovery(const Document& document) : document_(document) {
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Recovery::write);
    connect(&document, &Document::changed, this, &Recovery::update);
    connect(&document, &Document::fileStateChanged, this, &Recovery::update);
}

Recovery::~Recovery() = default;

void Recovery::update() {
    if (!document_.isModified()) {
        delay_.stop();
        slot_.reset();
    } else if (!delay_.isActive()) {
        // Writing takes about a microsecond a cell, which a huge table must not pay every second.
        delay_.start(700 + document_.spec().jobs.size() / 200);
    }
}

void Recovery::write() {
    if (writing_) {
        return update();
    }
    if (!slot_) {
        folder().mkpath(".");
        const QString name = QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json";
        slot_ = std::make_shared<Slot>(folder().filePath(name));
        slot_->lock.tryLock();
    }
    writing_ = true;
    inBackground(
        this,
        [this, slot = slot_, spec = document_.snapshot(), original = document_.path()]() -> Sequel {
            writeFile((slot->copy + kOrigin).toStdString(), original.toStdString());
            writeFile(slot->copy.toStdString(), writeInstanceJson(*spec));
            return [this] { writing_ = false; };
        },
        [this](const QString& message) {
            writing_ = false;
            qWarning("No copy of the unsaved work was kept: %s", qUtf8Printable(message));
        });
}

Recovery::Leftover Recovery::findLeftover() {
    for (const QFileInfo& copy : folder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + kLock);
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            QFile origin(copy.filePath() + kOrigin);
            return {copy.filePath(),
                    origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : ""};
        }
    }
    return {};
}

void Recovery::adopt(const Leftover& leftover) {
    slot_ = std::make_shared<Slot>(leftover.copy);
    slot_->lock.tryLock();
}

void Recovery::discard(const Leftover& leftover) {
    QFile::remove(leftover.copy);
    QFile::remove(leftover.copy + kOrigin);
}

} // namespace tempora::ui
