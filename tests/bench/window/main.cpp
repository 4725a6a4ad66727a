// Times the real window, at 1280×720 and off screen unless QT_QPA_PLATFORM says otherwise.

#include "core/base/deadline.h"
#include "core/base/random.h"
#include "core/io/instance_json.h"
#include "core/solver/comparison.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window.h"
#include "ui/comparing/comparison_view.h"
#include "ui/window/appearance.h"

#include <QAction>
#include <QApplication>
#include <QProcess>
#include <QScrollBar>
#include <QSettings>
#include <QTabWidget>
#include <QTableView>
#include <QTimer>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace tempora::bench {
namespace {

using Task = std::function<void()>;

constexpr auto kFirstScreenFlag = "--first-screen";

void report(const std::string& what, double seconds, int targetMs) {
    fmt::print("{:<66} {:8.1f} ms  target {:3} ms{}\n", what, 1e3 * seconds, targetMs,
               1e3 * seconds <= targetMs ? "" : "  MISSED");
    std::fflush(stdout);
}

double secondsOf(const Task& task) {
    const double began = clockSeconds();
    task();
    return clockSeconds() - began;
}

double median(int runs, const std::function<double(int)>& measure) {
    std::vector<double> seconds(runs);
    for (int run = 0; run < runs; ++run) {
        seconds[run] = measure(run);
    }
    std::ranges::sort(seconds);
    return seconds[runs / 2];
}

/// Learning by position under total completion time, which SPT solves by sorting.
InstanceSpec sortingRow(int jobs) {
    InstanceSpec spec = readInstanceJson(R"({"jobs": [], "effect": {"position": {"power": -0.2}},
                                             "objective": {"kind": "total_completion"}})");
    Random random(jobs);
    std::vector<double> times(jobs);
    std::ranges::generate(times, [&] { return std::round(10 + 990 * random.real()); });
    spec.jobs.setNumbers("p", times);
    return spec;
}

class Bench : public QObject {
public:
    Bench() {
        window_.resize(1280, 720);
        charts_.viewport()->installEventFilter(this);
    }

    /// As the program starts.
    void showFirstExample() {
        window_.start();
        window_.show();
        waitForPaint();
    }

    void edits(int jobs, int targetMs) {
        load(sortingRow(jobs));
        QAbstractItemModel& cells = *table().model();
        report(fmt::format("From an edit to the repainted charts, {} jobs (median)", jobs),
               median(9,
                      [&](int run) {
                          settle();
                          return secondsOf([&] {
                              cells.setData(cells.index(run, 1), QString::number(1001 + run));
                              waitForPaint();
                          });
                      }),
               targetMs);
        settle();
    }

    /// From the whole axis down to a few bars, since each scale is drawn in its own way.
    void frames() {
        double zoom = 0;
        double pan = 0;
        const auto frame = [&](ui::gantt::TimeRange range) {
            return secondsOf([&] {
                charts_.setRange(range);
                charts_.viewport()->repaint();
            });
        };
        const ui::gantt::TimeRange whole = charts_.range();
        for (int doublings = 0; doublings <= 15; ++doublings) {
            const auto range = whole.zoomed(std::exp2(doublings), whole.to / 2);
            zoom = std::max(zoom, median(7, [&](int step) {
                                return frame(range.zoomed(1 + 0.1 * step, whole.to / 2));
                            }));
            pan = std::max(pan, median(7, [&](int step) {
                               return frame(range.shifted(0.1 * step * range.length()));
                           }));
        }
        charts_.fit();
        report("A frame of zoom, 100000 bars a chart (median at the worst scale)", zoom, 16);
        report("A frame of pan, 100000 bars a chart (median at the worst scale)", pan, 16);
    }

    void solvesUnderEachTab() {
        auto& tabs = *window_.area(ui::MainWindow::Area::Tabs)->findChild<QTabWidget*>();
        std::pair<double, std::string> worst;
        for (int tab = 0; tab < tabs.count(); ++tab) {
            if (tabs.isTabVisible(tab)) {
                tabs.setCurrentIndex(tab);
                settle();
                worst = std::max(worst, {longestBlock([&] { lengthenFirstJob(); }),
                                         tabs.tabText(tab).toStdString()});
            }
        }
        tabs.setCurrentIndex(0);
        report(fmt::format("Longest block by a solve, 100000 jobs (worst tab: {})", worst.second),
               worst.first, 100);
    }

    void aMillionJobs(const test::ScratchFolder& folder) {
        const auto path = QString::fromStdString(
            folder.write("million.json", writeInstanceJson(sortingRow(1'000'000))));

        report("Longest block by loading and solving 1000000 jobs",
               longestBlock([&] { window_.openFile(path); }), 100);
        QScrollBar& scroll = *table().verticalScrollBar();
        report(fmt::format("A frame of scrolling {} rows (median)",
                           window_.workspace().document.spec().jobs.size()),
               median(41,
                      [&](int step) {
                          return secondsOf([&] {
                              scroll.setValue(scroll.maximum() / 41 * (step + 1));
                              QCoreApplication::processEvents();
                          });
                      }),
               16);
        report("Longest block by editing and solving 1000000 jobs",
               longestBlock([&] { lengthenFirstJob(); }), 100);
        report("Longest block by saving 1000000 jobs",
               longestBlock([&] { window_.action("file.save")->trigger(); }), 100);
    }

    void search() {
        InstanceSpec spec = sortingRow(300);
        spec.machines.resize(3);
        spec.objective.kind = ObjectiveKind::WeightedTardiness;
        std::vector<double> dates(300);
        std::ranges::generate(dates,
                              [random = Random(1)]() mutable { return 2e4 * random.real(); });
        spec.jobs.setNumbers("due", dates);
        limitTime(1.5);
        report("Longest block by a search, 300 jobs",
               longestBlock([&] { window_.workspace().document.replace(spec); }), 100);
        limitTime(std::nullopt);
    }

protected:
    bool eventFilter(QObject* /*viewport*/, QEvent* event) override {
        const ui::Solving& solving = window_.workspace().solving;
        if (event->type() == QEvent::Paint && charts_.comparison() != nullptr &&
            !solving.isStale() && charts_.comparison() == solving.comparison().get()) {
            painted_ = true;
        }
        return false;
    }

private:
    [[nodiscard]] QTableView& table() const { return test::child<QTableView>(window_, "jobTable"); }
    void settle() const { test::settle(window_.workspace()); }

    void load(InstanceSpec spec) {
        window_.workspace().document.replace(std::move(spec));
        settle();
    }

    /// On a small instance, since a new limit solves again.
    void limitTime(std::optional<double> seconds) {
        window_.workspace().document.replace(sortingRow(3));
        window_.workspace().solving.setSettings({.timeLimit = seconds});
        settle();
    }

    void lengthenFirstJob() {
        QAbstractItemModel& cells = *table().model();
        cells.setData(cells.index(0, 1), QString::number(++longest_));
    }

    void waitForPaint() {
        painted_ = false;
        if (!test::waitUntil([&] { return painted_; })) {
            throw std::runtime_error("the charts were not painted");
        }
    }

    /// The longest that a timer had to wait, from the start of the task until all is quiet again.
    double longestBlock(const Task& task) const {
        double last = clockSeconds();
        double longest = 0;
        const auto tick = [&] {
            const double now = clockSeconds();
            longest = std::max(longest, now - std::exchange(last, now));
        };
        QTimer timer;
        timer.callOnTimeout(tick);
        timer.start(1);
        task();
        settle();
        tick();
        return longest;
    }

    ui::MainWindow window_;
    ui::ComparisonView& charts_ = test::child<ui::ComparisonView>(window_, "gantt");
    bool painted_ = false;
    int longest_ = 2000;
};

/// In a process of its own, so that loading the libraries counts.
double firstScreenSeconds(int /*run*/) {
    QProcess program;
    const double seconds = secondsOf([&] {
        program.start(QCoreApplication::applicationFilePath(), {kFirstScreenFlag});
        if (!program.waitForReadyRead()) {
            throw std::runtime_error("the window did not start");
        }
    });
    program.waitForFinished();
    return seconds;
}

void run(bool onlyFirstScreen) {
    const test::ScratchFolder folder;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope,
                       QString::fromStdString(folder.path()));
    ui::prepareApplication();
    QSettings().setValue("recovery/folder", QString::fromStdString(folder.path("recovery")));
    Bench bench;
    bench.showFirstExample();
    if (onlyFirstScreen) {
        fmt::print("painted\n");
        std::fflush(stdout);
        return;
    }
    report("From starting to the first solved example on screen (median)",
           median(5, firstScreenSeconds), 500);
    bench.edits(100, 30);
    bench.edits(100'000, 200);
    bench.frames();
    bench.solvesUnderEachTab();
    bench.search();
    bench.aMillionJobs(folder);
}

} // namespace
} // namespace tempora::bench

int main(int count, char** words) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    qputenv("QT_LOGGING_RULES", "qt.qpa.*=false;default.warning=false");
    const QApplication application(count, words);
    tempora::bench::run(QApplication::arguments().contains(tempora::bench::kFirstScreenFlag));
}
