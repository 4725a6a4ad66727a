#include "ui/comparing/comparison_view.h"

#include "core/solver/comparison.h"
#include "ui/comparing/own_schedules.h"
#include "ui/document/background.h"
#include "ui/document/workspace.h"
#include "ui/gantt/chart_facts.h"
#include "ui/theme/theme.h"

#include <algorithm>

namespace tempora::ui {
namespace {

using Role = Comparison::Role;
constexpr int kBest = Selection::kBestChart;
/// With more bars in a chart, the scene is made in the background.
constexpr long long kMostBarsAtOnce = 150'000;

int yoursIn(const Comparison& comparison) {
    const auto found = std::ranges::find_if(comparison.entries, [](const Comparison::Entry& entry) {
        return entry.role == Role::Own && entry.title == kYours;
    });
    return found == comparison.entries.end() ? kNone
                                             : static_cast<int>(found - comparison.entries.begin());
}

Comparison withYours(Comparison comparison, const std::shared_ptr<const Result>& result) {
    if (const int yours = yoursIn(comparison); yours != kNone) {
        comparison.entries[yours].result = result;
    } else {
        comparison.entries.push_back({Role::Own, kYours, result});
    }
    return comparison;
}

bool isRoomy(const GanttScene& scene, const gantt::LayoutRequest& request) {
    constexpr int kMostLevelsKeptApart = 10;
    int levels = 0;
    for (int chart = 0; chart < scene.chartCount(); ++chart) {
        levels = std::max(levels, scene.facts(chart).dueLevels);
    }
    const gantt::Layout layout = gantt::layOut(scene, request);
    return layout.overflow() == 0 && layout.rowHeight >= 24 &&
           layout.duesHeight >= 4.5 * std::min(levels, kMostLevelsKeptApart);
}

} // namespace

ComparisonView::ComparisonView(Workspace& workspace, QWidget* parent)
    : GanttView(parent), workspace_(workspace) {
    connect(&workspace.solving, &Solving::comparisonChanged, this, &ComparisonView::followSolver);
    connect(&workspace.selection, &Selection::jobsChanged, this, &ComparisonView::followSelection);
    connect(&workspace.selection, &Selection::chartChanged, this,
            [this] { focusChart(workspace_.selection.chart()); });
    marks().chart = workspace.selection.chart();
}

int ComparisonView::chartInFocus() const {
    const int chart = marks().chart;
    return shown_ && chart < std::ssize(shown_->entries) ? chart : kBest;
}

int ComparisonView::yoursChart() const {
    return shown_ ? yoursIn(*shown_) : kNone;
}

void ComparisonView::setArrowsShown(bool shown) {
    arrowsShown_ = shown;
    rebuild(false);
}

void ComparisonView::setPresenting(bool presenting) {
    presenting_ = presenting;
    rebuild(false);
}

void ComparisonView::setCovered(bool covered) {
    covered_ = covered;
    rebuild(false);
    emit shownChanged();
}

void ComparisonView::glideFromSpt(int chart) {
    if (scene() == nullptr || previewing_) {
        return;
    }
    const GanttScene target = *scene();
    GanttScene origin = target;
    for (int index = 1; index < origin.chartCount(); ++index) {
        if (chart == kNone || chart == index) {
            origin.setChart(index, target.chart(0));
        }
    }
    setScene(origin);
    setScene(target, true);
}

void ComparisonView::previewYours(const std::shared_ptr<const Result>& result, int source) {
    if (!std::exchange(previewing_, true)) {
        holdStill(true);
    }
    GanttScene preview = dressed(sceneWithYours(result));
    if (preview.chartCount() > scene()->chartCount()) {
        const GanttChart yours = preview.chart(preview.chartCount() - 1);
        preview = *scene();
        preview.setChart(source == 1 ? 0 : 1, yours);
    }
    setScene(std::move(preview));
}

void ComparisonView::endPreview() {
    if (std::exchange(previewing_, false)) {
        holdStill(false);
        rebuild(false);
        followSolver();
    }
}

void ComparisonView::commitYours(const std::shared_ptr<const Result>& result, const QString& label,
                                 bool glide) {
    plain_ = sceneWithYours(result);
    shown_ = std::make_shared<const Comparison>(withYours(*shown_, result));
    setYours(workspace_, shown_->instance(), result->schedule, label);
    ahead_ = workspace_.solving.isStale();
    rebuild(glide);
    focusChart(yoursChart());
}

void ComparisonView::choose(const gantt::Spot& spot, Qt::KeyboardModifiers modifiers) {
    if (!shown_ || spot.chart == kNone || spot.chart >= std::ssize(shown_->entries)) {
        return;
    }
    focusChart(spot.chart);
    GanttView::choose(spot, modifiers);
    const JobId job = jobAt(*scene(), spot);
    const bool adds = modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    std::vector<JobId> jobs = adds ? workspace_.selection.jobs() : std::vector<JobId>();
    if (job != kNone && (modifiers != Qt::ControlModifier || std::erase(jobs, job) == 0) &&
        std::ranges::find(jobs, job) == jobs.end()) {
        jobs.insert(std::ranges::lower_bound(jobs, job), job);
    }
    // A click beside the bars may begin a pan, or pick a chart in which to see the selection.
    if (spot.isStep()) {
        workspace_.selection.setJobs(std::move(jobs));
    }
}

void ComparisonView::resizeEvent(QResizeEvent* event) {
    GanttView::resizeEvent(event);
    rebuild(false);
}

void ComparisonView::followSolver() {
    const std::shared_ptr<const Comparison> latest = workspace_.solving.comparison();
    if (!latest) {
        shown_.reset();
        plain_.reset();
        ahead_ = previewing_ = false;
        holdStill(false);
        clear();
        return focusChart(kBest);
    }
    if (previewing_ || latest == shown_) {
        return;
    }
    const Instance& instance = latest->instance();
    const long long stages = instance.isFlowShop() ? instance.machineCount() : 1;
    if (stages * instance.jobCount() <= kMostBarsAtOnce) {
        return adopt(latest, GanttScene(*latest));
    }
    inBackground(this, [this, latest]() -> Sequel {
        return [this, latest, plain = GanttScene(*latest)] { adopt(latest, plain); };
    });
}

void ComparisonView::adopt(const std::shared_ptr<const Comparison>& comparison, GanttScene plain) {
    const Solving& solving = workspace_.solving;
    if (previewing_ || comparison != solving.comparison() || (ahead_ && solving.isStale())) {
        return;
    }
    // The solver's answer to a move repeats what is already there, and may still be gliding.
    const bool confirms = std::exchange(ahead_, false);
    shown_ = comparison;
    plain_ = std::move(plain);
    rebuild(presenting_ && !confirms);
    focusChart(chartInFocus());
}

void ComparisonView::followSelection() {
    const std::vector<JobId>& jobs = workspace_.selection.jobs();
    setMarkedJobs(jobs);
    if (scene() != nullptr && jobs.size() == 1 && !hasFocus() &&
        !(focusSpot().isStep() && jobAt(*scene(), focusSpot()) == jobs[0])) {
        setFocusSpot(frame().spotOf(chartInFocus(), jobs[0]));
    }
}

void ComparisonView::focusChart(int chart) {
    marks().chart = chart;
    viewport()->update();
    // Other views know only the solver's comparison, so they follow once it has this chart.
    if (const auto solved = workspace_.solving.comparison();
        solved && chart < std::ssize(solved->entries)) {
        workspace_.selection.setChart(chart);
    }
    emit shownChanged();
}

GanttScene ComparisonView::sceneWithYours(const std::shared_ptr<const Result>& result) const {
    GanttChart chart = chartOf(result, shown_->best(), QString::fromUtf8(kYours));
    chart.colour = &Theme::own;
    GanttScene scene = *plain_;
    scene.setChart(yoursChart() != kNone ? yoursChart() : scene.chartCount(), std::move(chart));
    return scene;
}

GanttScene ComparisonView::dressed(GanttScene scene) const {
    scene.setArrowsShown(arrowsShown_);
    if (scene.instance().jobCount() == 0) {
        for (int index = 0; index < scene.chartCount(); ++index) {
            scene.setChart(index, {.title = scene.chart(index).title,
                                   .colour = scene.chart(index).colour,
                                   .message = tr("Add a job to see a schedule.")});
        }
        return scene;
    }
    for (int index = 0; covered_ && index < scene.chartCount(); ++index) {
        GanttChart chart = scene.chart(index);
        if (index == kBest ||
            (index < std::ssize(shown_->entries) && shown_->entries[index].role == Role::Method)) {
            chart = {.title = chart.title,
                     .value = QStringLiteral("?"),
                     .colour = chart.colour,
                     .message = tr("Covered. Can you do better than the rules?")};
        }
        chart.badge.clear();
        scene.setChart(index, std::move(chart));
    }
    return scene;
}

void ComparisonView::rebuild(bool glide) {
    if (!shown_ || previewing_) {
        return;
    }
    GanttScene next = dressed(*plain_);
    double magnification = 1;
    if (presenting_) {
        constexpr double kWidth = 780;
        const double tall = std::max(380.0, 1.15 * gantt::leastHeight(next, kWidth));
        magnification = std::max(1.1, std::min(width() / kWidth, height() / tall));
    }
    setMagnification(magnification);
    if (!presenting_ && yoursChart() == kNone && shown_->best().timetable &&
        shown_->instance().jobCount() > 1) {
        GanttScene inviting = next;
        inviting.setChart(next.chartCount(),
                          {.title = QString::fromUtf8(kYours),
                           .colour = &Theme::own,
                           .message = tr("Drag any bar to try a schedule of your own.")});
        if (isRoomy(inviting, layoutRequest())) {
            next = std::move(inviting);
        }
    }
    setScene(std::move(next), glide);
}

} // namespace tempora::ui
