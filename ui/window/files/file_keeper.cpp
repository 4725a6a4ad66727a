#include "ui/window/files/file_keeper.h"

#include "core/io/files.h"
#include "core/io/instance_json.h"
#include "core/io/open.h"
#include "ui/document/background.h"
#include "ui/document/workspace.h"
#include "ui/window/features.h"
#include "ui/window/files/recent_files.h"
#include "ui/window/main_window.h"
#include "ui/window/notice_bar.h"
#include "ui/window/prompts.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPointer>

namespace tempora::ui {
namespace {

InstanceSpec blankInstance() {
    InstanceSpec spec;
    spec.objective.kind = ObjectiveKind::TotalCompletion;
    return spec;
}

std::shared_ptr<InstanceSpec> readInstance(const QString& path) {
    return std::make_shared<InstanceSpec>(readInstanceJson(readFile(path.toStdString())));
}

QString nameOf(const QString& path) {
    return QFileInfo(path).fileName();
}

/// The first button is the default.
void ask(QWidget& parent, const QString& question, QMessageBox::StandardButton first,
         QMessageBox::StandardButtons others, const std::function<void(int)>& answered) {
    auto* box = new QMessageBox(QMessageBox::Question, QCoreApplication::applicationName(),
                                question, first | others, &parent);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(first);
    box->setAttribute(Qt::WA_DeleteOnClose);
    // Queued, because the answer may open a dialog, which should not appear over this one.
    QObject::connect(box, &QMessageBox::finished, &parent, [&parent, answered](int answer) {
        QTimer::singleShot(0, &parent, [answered, answer] { answered(answer); });
    });
    box->open();
}

} // namespace

FileKeeper::FileKeeper(MainWindow& window, NoticeBar& notices)
    : window_(window), document_(window.workspace().document), notices_(notices),
      recovery_(document_), disk_([this](bool exists) { noticeChangeOnDisk(exists); }) {
    connect(&document_, &Document::replaced, this, [this] {
        ++opening_;
        disk_.watch({}, {});
        notices_.hide();
    });
    window.addEntry({"file.new", Menu::File, tr("&New"), QKeySequence::New},
                    [this] { window_.open(blankInstance()); });
    window.addEntry({"file.open", Menu::File, tr("&Open…"), QKeySequence::Open},
                    [this] { openFile(askOpenPath(&window_, tr("Open"), openFilter())); });
    installRecentFiles(window);
    window.addEntry({"file.save", Menu::File, tr("&Save"), QKeySequence::Save, 1},
                    [this] { save({}); });
    window.addEntry({"file.saveAs", Menu::File, tr("Save &as…"), tr("Ctrl+Shift+S"), 1},
                    [this] { saveAs({}); });
    window.addEntry({"file.quit", Menu::File, tr("&Quit"), tr("Ctrl+Q"), 9},
                    [this] { window_.close(); });
}

void FileKeeper::applyTyping() const {
    if (const QPointer<QWidget> field = window_.focusWidget(); field && field->hasFocus()) {
        field->clearFocus();
        if (field && field->isVisible()) {
            field->setFocus();
        }
    }
}

void FileKeeper::releaseDocument(const Then& then) {
    applyTyping();
    if (!document_.isModified()) {
        return then();
    }
    ask(window_, tr("Save the changes to “%1”?").arg(document_.displayName()), QMessageBox::Save,
        QMessageBox::Discard | QMessageBox::Cancel, [this, then](int answer) {
            if (answer == QMessageBox::Save) {
                save(then);
            } else if (answer == QMessageBox::Discard) {
                then();
            }
        });
}

void FileKeeper::openFile(const QString& path) {
    if (!path.isEmpty() && !openIfLesson(window_, path)) {
        read(QFileInfo(path).absoluteFilePath());
    }
}

// The question about unsaved work comes after the reading, so that it covers edits made meanwhile
// and is spared if the file is bad.
void FileKeeper::read(const QString& path) {
    window_.workspace().announce(tr("Opening %1…").arg(nameOf(path)));
    inBackground(
        this,
        [this, path, opening = opening_, reading = ++reading_]() -> Sequel {
            const auto stamp = DiskWatch::Stamp::of(path);
            if (detectFormat(readFile(path.toStdString()), path.toStdString()) !=
                FileFormat::Instance) {
                return [this, path] {
                    window_.workspace().announce({});
                    openOtherFormat(window_, path);
                };
            }
            return [this, path, opening, reading, stamp,
                    file = std::make_shared<OpenedFile>(tempora::openFile(path.toStdString()))] {
                window_.workspace().announce({});
                if (opening != opening_ || reading != reading_) {
                    return;
                }
                releaseDocument([this, path, stamp, file] {
                    document_.replace(std::move(file->spec), path);
                    if (!file->remarks.empty()) {
                        notices_.post(QString::fromStdString(file->remarks.front()),
                                      {{tr("Close"), {}}});
                    }
                    disk_.watch(path, stamp);
                    rememberRecentFile(path);
                    recover(true);
                });
            };
        },
        [this, path](const QString& cause) {
            window_.workspace().announce({});
            showFailure(&window_, tr("“%1” could not be opened.").arg(nameOf(path)), cause);
        });
}

bool FileKeeper::recover(bool ask) {
    const Recovery::Leftover leftover = Recovery::findLeftover();
    if (leftover.copy.isEmpty()) {
        return false;
    }
    if (ask) {
        notices_.post(
            tr("Tempora was last ended with work unsaved."),
            {{tr("Recover it"), [this, leftover] { restore(leftover); }}, {tr("Later"), {}}});
    } else {
        restore(leftover);
    }
    return true;
}

void FileKeeper::restore(const Recovery::Leftover& leftover) {
    inBackground(
        this,
        [this, leftover]() -> Sequel {
            return [this, leftover, spec = readInstance(leftover.copy)] {
                releaseDocument([this, leftover, spec] {
                    document_.replace(std::move(*spec), leftover.original);
                    document_.markUnsaved();
                    recovery_.adopt(leftover);
                    disk_.watch(leftover.original, DiskWatch::Stamp::of(leftover.original));
                    notices_.post(tr("This is the work that was unsaved when Tempora last ended."),
                                  {{tr("Save"), [this] { save({}); }}, {tr("Close"), {}}});
                });
            };
        },
        [this, leftover](const QString& cause) {
            const QString kept = leftover.copy + ".damaged";
            QFile::rename(leftover.copy, kept);
            Recovery::discard(leftover);
            showFailure(&window_, tr("Unsaved work could not be recovered from %1.").arg(kept),
                        cause);
        });
}

void FileKeeper::noticeChangeOnDisk(bool exists) {
    if (!exists) {
        document_.markUnsaved();
        notices_.post(tr("“%1” is no longer on disk.").arg(document_.displayName()),
                      {{tr("Save it again"), [this] { save({}); }}, {tr("Close"), {}}});
        return;
    }
    notices_.post(tr("Another program has changed “%1”.").arg(document_.displayName()),
                  {{tr("Reload"), [this] { reload(); }}, {tr("Keep this version"), [this] {
                                                              disk_.acknowledge();
                                                              document_.markUnsaved();
                                                          }}});
}

// It is an edit like any other, so that Undo brings this version back.
void FileKeeper::reload() {
    inBackground(
        this,
        [this, path = document_.path(), opening = opening_]() -> Sequel {
            const auto stamp = DiskWatch::Stamp::of(path);
            return [this, path, opening, stamp, read = readInstance(path)] {
                if (opening == opening_) {
                    document_.edit(tr("reload"), [&](InstanceSpec& spec) { spec = *read; });
                    document_.markSaved(path, document_.snapshot());
                    disk_.watch(path, stamp);
                }
            };
        },
        [this](const QString& cause) {
            document_.markUnsaved();
            showFailure(&window_, tr("The file could not be reloaded."), cause);
        });
}

void FileKeeper::save(const Then& then) {
    applyTyping();
    if (document_.path().isEmpty()) {
        saveAs(then);
    } else if (disk_.holdsOtherVersion()) {
        ask(window_,
            tr("Another program has changed “%1”. Save over its version?")
                .arg(document_.displayName()),
            QMessageBox::Cancel, QMessageBox::Save, [this, then](int answer) {
                if (answer == QMessageBox::Save) {
                    write(document_.path(), then);
                }
            });
    } else {
        write(document_.path(), then);
    }
}

void FileKeeper::saveAs(const Then& then) {
    applyTyping();
    const QString name = document_.displayName() + (document_.path().isEmpty() ? ".json" : "");
    const QString path = askSavePath(&window_, tr("Save as"), name, tr("Instances (*.json)"));
    if (!path.isEmpty()) {
        write(path, then);
    }
}

void FileKeeper::write(const QString& path, const Then& then) {
    if (writing_) {
        queued_ = [this, path, then, opening = opening_] {
            if (opening == opening_) {
                write(path, then);
            }
        };
        return;
    }
    writing_ = true;
    disk_.setPaused(true);
    const auto finish = [this] {
        writing_ = false;
        disk_.setPaused(false);
        if (queued_) {
            std::exchange(queued_, {})();
        }
    };
    inBackground(
        this,
        [this, path, then, finish, spec = document_.snapshot(), opening = opening_]() -> Sequel {
            writeFile(path.toStdString(), writeInstanceJson(*spec));
            return [this, path, then, finish, spec, opening, stamp = DiskWatch::Stamp::of(path)] {
                rememberRecentFile(path);
                window_.workspace().announce(tr("Saved %1").arg(nameOf(path)));
                if (opening == opening_) {
                    document_.markSaved(path, spec);
                    disk_.watch(path, stamp);
                    notices_.hide();
                }
                finish();
                if (then) {
                    releaseDocument(then);
                }
            };
        },
        [this, finish](const QString& cause) {
            showFailure(&window_, tr("Your work was not saved. Try Save as, in another folder."),
                        cause);
            finish();
        });
}

} // namespace tempora::ui
