// Times the whole window, painted offscreen at 1280×720, and prints each figure beside its target.

#include "core/base/deadline.h"
#include "core/base/random.h"
#include "core/io/instance_json.h"
#include "tests/support/paths.h"
#include "tests/ui/support/user.h"
#include "tests/ui/support/window.h"
#include "ui/window/appearance.h"

#include <QAction>
#include <QApplication>
#include <QScrollBar>
#include <QSettings>
#include <QTableView>
#include <QTimer>
#include <QWheelEvent>

#include <cstdio>

namespace tempora::bench {
namespace {

bool allMet = true;

void report(const QString& what, double seconds, double target) {
    allMet = allMet && seconds <= target;
    std::printf("%-62s %8.1f ms   at most %4.0f ms   %s\n", qUtf8Printable(what), 1e3 * seconds,
                1e3 * target, seconds <= target ? "met" : "MISSED");
    std::fflush(stdout);
}

double medianSeconds(const std::function<void(int)>& work) {
    std::vector<double> times;
    for (int round = 0; round < 21; ++round) {
        const double began = clockSeconds();
        work(round);
        times.push_back(clockSeconds() - began);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// A sorting row: total completion time under learning.
InstanceSpec sortingInstance(int jobs) {
    Random random(jobs);
    std::vector<double> times(jobs);
    std::ranges::generate(times, [&] { return random.between(1, 100); });
    InstanceSpec spec = readInstanceJson(R"({"jobs": [], "effect": {"position": {"power": -0.1}},
                                             "objective": {"kind": "total_completion"}})");
    spec.jobs.setNumbers("p", times);
    return spec;
}

void measureEdits(ui::MainWindow& window, int jobs, double target) {
    ui::Workspace& workspace = window.workspace();
    workspace.document.replace(sortingInstance(jobs));
    test::settle(workspace);
    QAbstractItemModel& model = *test::child<QTableView>(window, "jobTable").model();
    report(QString("From an edit to the repainted window, %1 jobs").arg(jobs),
           medianSeconds([&](int round) {
               model.setData(model.index(round, 1), QString::number(round + 0.5));
               test::settle(workspace);
           }),
           target);
}

void measureFrames(ui::MainWindow& window) {
    QWidget* charts = test::child<QAbstractScrollArea>(window, "gantt").viewport();
    const auto turnWheel = [charts](QPoint turn, Qt::KeyboardModifiers keys) {
        const QPointF at = charts->rect().center();
        QWheelEvent event(at, at, {}, turn, Qt::NoButton, keys, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(charts, &event);
        QCoreApplication::processEvents();
    };
    report("A frame of zooming, 100000 bars in each chart",
           medianSeconds([&](int) { turnWheel({0, 120}, Qt::ControlModifier); }), 0.016);
    report("A frame of panning, 100000 bars in each chart",
           medianSeconds([&](int) { turnWheel({-120, 0}, Qt::NoModifier); }), 0.016);
}

/// The longest time for which no event is handled, from the act until all has settled.
void measureStall(ui::MainWindow& window, const QString& what, const std::function<void()>& act) {
    double last = clockSeconds();
    double longest = 0;
    const auto beat = [&] {
        const double now = clockSeconds();
        longest = std::max(longest, now - std::exchange(last, now));
    };
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, beat);
    pulse.start(2);
    act();
    test::settle(window.workspace());
    beat();
    report("Longest stall with a million jobs: " + what, longest, 0.1);
}

void measureHugeTable(ui::MainWindow& window, const test::ScratchFolder& folder) {
    const QString path = QString::fromStdString(
        folder.write("million.json", writeInstanceJson(sortingInstance(1'000'000))));
    window.workspace().document.replace({});
    const auto stall = [&](const QString& what, const QString& action) {
        measureStall(window, what, [&] { window.action(action)->trigger(); });
    };
    measureStall(window, "open", [&] { window.openFile(path); });
    auto& table = test::child<QTableView>(window, "jobTable");
    report("A frame of scrolling the table, a million rows", medianSeconds([&](int round) {
               table.verticalScrollBar()->setValue(47'000 * (round + 1));
               QCoreApplication::processEvents();
           }),
           0.016);
    measureStall(window, "edit a time", [&] {
        test::clickCell(window, 500'000, 1);
        test::type("0.5\n");
    });
    stall("add a job", "jobs.add");
    stall("save", "file.save");
    stall("select all", "jobs.selectAll");
    stall("copy", "jobs.copy");
    stall("delete all", "jobs.erase");
    stall("undo", "edit.undo");
}

} // namespace
} // namespace tempora::bench

int main(int argc, char** argv) {
    using namespace tempora;
    const double began = clockSeconds();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "qt.qpa.*=false");
    const QApplication application(argc, argv);
    const test::ScratchFolder folder;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path().c_str());
    ui::prepareApplication();
    QSettings().setValue("recovery/folder", folder.path("recovery").c_str());
    ui::MainWindow window;
    window.resize(1280, 720);
    window.start();
    window.show();
    test::settle(window.workspace());
    bench::report("From main() to the first solved example", clockSeconds() - began, 0.5);

    bench::measureEdits(window, 100, 0.03);
    bench::measureEdits(window, 100'000, 0.2);
    bench::measureFrames(window);
    bench::measureHugeTable(window, folder);
    return bench::allMet ? 0 : 1;
}
