#include "core/io/instance_json.h"
#include "core/solver/comparison.h"
#include "tests/support/paths.h"
#include "tests/ui/support/user.h"
#include "tests/ui/support/window.h"

#include <QApplication>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QProcess>
#include <QSettings>
#include <QTextBrowser>
#include <QTimer>

namespace tempora::test {
namespace {

constexpr auto kSmall = R"({"jobs": [{"name": "A", "p": 3}, {"name": "B", "p": 1}]})";

QString textOfMessageBox() {
    const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    return box != nullptr ? box->text() : QString();
}

class Files : public WindowTest {
protected:
    void open(const std::string& file) {
        window.openFile(QString::fromStdString(file));
        settle();
    }
    void setFirstTime(const QString& time) {
        clickCell(window, 0, 1);
        type(time + '\n');
    }
    [[nodiscard]] double firstTime() const { return spec().jobs.find("p")->number(0); }
    [[nodiscard]] double firstTimeOnDisk() const {
        return readInstanceJson(contentsOf(path)).jobs.find("p")->number(0);
    }
    [[nodiscard]] bool noticeSays(const QString& words) const {
        const QWidget& notice = widgetNamed(window, "notice");
        return waitUntil(
            [&] { return notice.isVisible() && notice.accessibleName().contains(words); });
    }

    ScratchFolder folder;
    std::string path = folder.write("small.json", kSmall);
};

TEST_F(Files, OpeningEditingAndSavingLosesNothing) {
    const std::string rich = R"j({"title": "T", "notes": "N", "start": 1,
      "jobs": [{"name": "A", "p": 3, "who": "007", "w": {"M1": 0.1, "X": 0.30000000000000004}},
               {"p": 2, "list": [1, 2], "reject": 4, "w": 1}],
      "machines": [{"downtime": {"work": 9, "rest": 1}}, {"name": "X", "capacity": 1}],
      "precedence": [["A", "J2"]], "effect": {"scaled": {"rate": "w"}},
      "activities": [{"duration": {"formula": "sqrt(t)"}, "jobs_before": [0, 2]}],
      "objective": {"kind": "max_cost", "cost": "C^2"},
      "schedules": [{"name": "Mine", "machines": [["A", "A1"], ["J2"]]}]})j";
    open(folder.write("small.json", rich));
    for (int page = 7; page >= 1; --page) {
        press(QString("Ctrl+%1").arg(page));
        type("\t\t\t\t\t\t\t\t");
    }
    EXPECT_FALSE(window.isWindowModified());
    setFirstTime("5");
    EXPECT_TRUE(window.isWindowModified());
    press("Ctrl+S");
    settle();
    InstanceSpec expected = readInstanceJson(rich);
    expected.jobs.edit("p").setNumber(0, 5);
    EXPECT_EQ(contentsOf(path), writeInstanceJson(expected));
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Files, SavingTakesWhatIsStillBeingTyped) {
    open(path);
    clickCell(window, 0, 1);
    type("8");
    trigger("file.save");
    EXPECT_EQ(firstTimeOnDisk(), 8);
}

TEST_F(Files, ANewInstanceIsSavedUnderTheNameGivenAndIsThenARecentFile) {
    loadJson(kSmall);
    const QString name = QString::fromStdString(folder.path("new"));
    QTimer::singleShot(0, &window, [&] { fill(window, "fileNameEdit", name); });
    trigger("file.save");
    trigger("file.new");
    EXPECT_EQ(spec().jobs.size(), 0);
    child<QMenu>(window, "recentFiles").popup({});
    pick({});
    settle();
    EXPECT_EQ(workspace.document.path(), name + ".json");
    EXPECT_EQ(firstTime(), 3);
}

TEST_F(Files, UnsavedWorkIsAskedAbout) {
    open(path);
    setFirstTime("5");
    EXPECT_FALSE(window.close());
    answer(window, "Cancel");
    trigger("file.new");
    answer(window, "Save");
    settle();
    EXPECT_EQ(spec().jobs.size(), 0);
    EXPECT_EQ(firstTimeOnDisk(), 5);
}

TEST_F(Files, AFailedSaveSaysSoAndKeepsBothVersions) {
    open(path);
    setFirstTime("5");
    QFile::setPermissions(QString::fromStdString(path), QFile::ReadOwner);
    trigger("file.new");
    answer(window, "Save");
    settle();
    EXPECT_TRUE(textOfMessageBox().contains("not saved"));
    EXPECT_EQ(contentsOf(path), kSmall);
    EXPECT_EQ(firstTime(), 5);
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Files, AChangeOnDiskIsNoticedAndNotSavedOverUnasked) {
    open(path);
    setFirstTime("5");
    folder.write("small.json", R"({"jobs": [{"p": 77}]})");
    ASSERT_TRUE(noticeSays("Another program"));
    trigger("file.save");
    answer(window, "Cancel");
    settle();
    EXPECT_EQ(firstTimeOnDisk(), 77);
    answer(window, "Reload");
    settle();
    EXPECT_EQ(firstTime(), 77);
    trigger("edit.undo");
    EXPECT_EQ(firstTime(), 5);
}

TEST_F(Files, ARemovedFileCanBeSavedAgain) {
    open(path);
    QFile::remove(QString::fromStdString(path));
    ASSERT_TRUE(noticeSays("no longer"));
    answer(window, "Save it again");
    settle();
    EXPECT_EQ(firstTimeOnDisk(), 3);
}

TEST_F(Files, ANewerFormatIsRefusedAndLeftUntouched) {
    open(path);
    const std::string newer = R"({"format": 2, "jobs": [], "robots": 3})";
    open(folder.write("newer.json", newer));
    EXPECT_TRUE(textOfMessageBox().contains("newer")) << textOfMessageBox().toStdString();
    answer(window, "OK");
    trigger("file.save");
    EXPECT_EQ(workspace.document.path().toStdString(), path);
    EXPECT_EQ(contentsOf(folder.path("newer.json")), newer);
}

// The next test runs this one in a process of its own, and kills it.
TEST_F(Files, DISABLED_WorkUntilKilled) {
    QSettings().setValue("recovery/folder", qEnvironmentVariable("RECOVERY_FOLDER"));
    open(qgetenv("EDITED_FILE").toStdString());
    setFirstTime("42");
    EXPECT_TRUE(waitUntil([] { return false; }));
}

TEST_F(Files, UnsavedWorkIsRecoveredAfterAKill) {
    const QDir copies(QSettings().value("recovery/folder").toString());
    const auto isCopyKept = [&] { return !copies.entryList({"*.json"}, QDir::Files).isEmpty(); };
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("RECOVERY_FOLDER", copies.path());
    environment.insert("EDITED_FILE", QString::fromStdString(path));
    environment.insert("TMPDIR", QString::fromStdString(folder.path()));
    QProcess other;
    other.setProcessEnvironment(environment);
    other.start(QCoreApplication::applicationFilePath(),
                {"--gtest_also_run_disabled_tests", "--gtest_filter=*WorkUntilKilled"});
    ASSERT_TRUE(waitUntil(isCopyKept));
    window.start();
    settle();
    EXPECT_NE(firstTime(), 42) << "a running window's work is not for the taking";

    other.kill();
    ASSERT_TRUE(other.waitForFinished(120'000));
    window.start();
    ASSERT_TRUE(noticeSays("unsaved"));
    EXPECT_EQ(firstTime(), 42);
    EXPECT_EQ(firstTimeOnDisk(), 3);
    answer(window, "Save");
    settle();
    EXPECT_EQ(firstTimeOnDisk(), 42);
    EXPECT_FALSE(isCopyKept());
}

/// A search that would run for an hour.
class Searching : public WindowTest {
protected:
    Searching() {
        InstanceSpec hard = readInstanceJson(R"({"jobs": [], "machines": 3,
          "effect": {"position": {"power": 0.2}}, "objective": {"kind": "weighted_tardiness"}})");
        hard.jobs.resize(80);
        for (int job = 0; job < hard.jobs.size(); ++job) {
            hard.jobs.edit("p").setNumber(job, 5 + job * 37 % 41);
            hard.jobs.edit("weight").setNumber(job, 1 + job * 5 % 7);
            hard.jobs.edit("due").setNumber(job, job * 53 % 400);
        }
        loadJson(kSmall);
        workspace.solving.setSettings({.timeLimit = 3600});
        // Or the header could still be showing the small instance's run.
        settle();
        workspace.document.edit("", [&](InstanceSpec& spec) { spec = hard; });
        EXPECT_TRUE(waitUntil([this] { return textIn(window, "headline").contains("so far"); }));
    }

    [[nodiscard]] std::string status() const { return textIn(window, "status").toStdString(); }
};

TEST_F(Searching, IsStoppedAndTakenUpAgain) {
    EXPECT_EQ(status(), "Searching");
    click(window, "schedule.stop");
    settle();
    EXPECT_EQ(status(), "Best found");
    const double stopped = comparison().best().value();
    click(window, "schedule.keepSearching");
    ASSERT_TRUE(waitUntil([this] { return status() == "Searching"; }));
    press("Ctrl+.");
    settle();
    EXPECT_LE(comparison().best().value(), stopped);
}

TEST_F(Searching, GivesWayToUndo) {
    trigger("edit.undo");
    EXPECT_EQ(status(), "Optimal");
    EXPECT_EQ(comparison().best().value(), 4);
}

TEST_F(Searching, EndsWhenTheWindowCloses) {
    window.close();
    answer(window, "Discard");
    settle();
    EXPECT_FALSE(window.isVisible());
}

using Frame = WindowTest;

TEST_F(Frame, ShrinksToASmallScreenAndRemembersItsLayout) {
    window.start();
    for (int page = 1; page <= 7; ++page) {
        press(QString("Ctrl+%1").arg(page));
    }
    settle();
    window.resize(1, 1);
    settle();
    EXPECT_LE(window.width(), 760);
    EXPECT_LE(window.height(), 500);
    window.resize(770, 560);
    settle();
    window.close();
    ui::MainWindow next;
    next.show();
    EXPECT_EQ(next.size(), QSize(770, 560));
}

TEST_F(Frame, OffersEveryExampleAndEachIsSolved) {
    // The proofs must not depend on the machine's speed.
    workspace.solving.setSettings({.timeLimit = 600});
    QStringList offered;
    for (QMenu* menu : window.findChildren<QMenu*>()) {
        emit menu->aboutToShow();
    }
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.json"})) {
        SCOPED_TRACE(file.baseName().toStdString());
        trigger("example." + file.baseName());
        EXPECT_EQ(comparison().best().status, Status::Optimal);
        offered.append(file.baseName());
    }
    for (const char* wanted : {"13-wspt-unbounded", "14-spt-tight", "14-list-tight",
                               "01-lpt-worst-case", "allowance-example", "16-example-1"}) {
        EXPECT_TRUE(offered.contains(wanted)) << wanted;
    }
}

TEST_F(Frame, HasNoShortcutTwice) {
    QHash<QKeySequence, QString> taken;
    for (const QAction* action : window.findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            if (action->shortcutContext() == Qt::WindowShortcut) {
                EXPECT_FALSE(taken.contains(keys))
                    << (taken[keys] + " and " + action->text()).toStdString();
                taken[keys] = action->text();
            }
        }
    }
    EXPECT_GT(taken.size(), 15);
}

TEST_F(Frame, ShortensTheNotationToFit) {
    loadJson(R"({"jobs": [{"p": 3, "release": 1}, {"p": 1}], "activities": [{"multiplier": 0.5}],
        "effect": {"position": {"power": 0.1}, "added": {"rate": 0.1}, "scaled": {"rate": 0.1},
                   "cumulative": {"rate": 0.1, "power": 2}},
        "objective": {"kind": "total_completion"}})");
    const auto& notation = child<QLabel>(window, "notation");
    window.resize(2000, 720);
    EXPECT_TRUE(waitUntil([&] { return !notation.text().contains(u'…'); }));
    window.resize(window.minimumSize());
    EXPECT_TRUE(waitUntil([&] { return notation.text().contains(u'…'); }));
    EXPECT_LE(notation.sizeHint().width(), notation.width());
    EXPECT_TRUE(notation.text().contains(u'Σ'));
}

TEST_F(Frame, ShowsTheManualOnF1) {
    press("F1");
    const QWidget& manual = widgetNamed(window, "manual");
    auto* contents = manual.findChild<QListWidget*>();
    const auto* page = manual.findChild<QTextBrowser*>();
    EXPECT_TRUE(page->toPlainText().startsWith("The window"));
    contents->setCurrentRow(contents->count() - 1);
    EXPECT_FALSE(page->toPlainText().startsWith("The window"));
}

} // namespace
} // namespace tempora::test
