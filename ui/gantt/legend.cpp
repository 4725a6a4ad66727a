#include "ui/gantt/legend.h"

#include "ui/gantt/chart_facts.h"
#include "ui/gantt/frame.h"
#include "ui/gantt/scene.h"
#include "ui/gantt/symbols.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace tempora::ui::gantt {
namespace {

constexpr double kSampleWidth = 18;
constexpr double kSampleGap = 5;
constexpr double kEntryGap = 14;
constexpr int kJobsThatMayMerge = 150;

using Sample = void (*)(Canvas&, const QRectF&, const Theme&);

struct Entry {
    QString text;
    Sample sample = nullptr;
    /// From the legend's corner.
    double x = 0;
    int line = 0;
};

QPointF leftOf(const QRectF& box) {
    return {box.left(), box.center().y()};
}

QPointF rightOf(const QRectF& box) {
    return {box.right(), box.center().y()};
}

void barWithAddedTime(Canvas& canvas, const QRectF& box, const QColor& colour) {
    canvas.fill(box, colour, 2);
    symbols::addedTime(canvas, box.adjusted(6, 0, 0, 0), colour);
}

class Entries {
    Q_DECLARE_TR_FUNCTIONS(Legend)

public:
    Entries(const GanttScene& scene, double width) : scene_(scene), width_(width) {
        addBars();
        addBreaks();
        addDues();
        addLinks();
    }

    std::vector<Entry> all;

private:
    template <class Test> [[nodiscard]] bool any(Test test) const {
        for (int chart = 0; chart < scene_.chartCount(); ++chart) {
            if (std::invoke(test, scene_.facts(chart))) {
                return true;
            }
        }
        return false;
    }

    void add(bool shown, const QString& text, Sample sample) {
        if (!shown) {
            return;
        }
        const double length = kSampleWidth + kSampleGap + textWidth(text, kNoteType);
        if (x_ > 0 && x_ + length > width_) {
            x_ = 0;
            ++line_;
        }
        all.push_back({text, sample, x_, line_});
        x_ += length + kEntryGap;
    }

    void addBars() {
        add(any(&ChartFacts::addsTime), tr("Time added by the effect"),
            [](Canvas& canvas, const QRectF& box, const Theme&) {
                barWithAddedTime(canvas, box, jobColour(0));
            });
        add(any(&ChartFacts::savesTime), tr("Share of normal time saved"),
            [](Canvas& canvas, const QRectF& box, const Theme&) {
                canvas.fill(box, jobColour(0), 2);
                symbols::savedTime(canvas, box.adjusted(0, 0, 0, -2), 0.55, jobColour(0));
            });
        add(scene_.instance().jobCount() > kJobsThatMayMerge,
            tr("Merged jobs, as high as their normal times"),
            [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                canvas.fill(box, symbols::mergedBars(theme), 0);
                canvas.polygon(std::array{box.bottomLeft(), box.topRight(), box.bottomRight()},
                               symbols::mergedProfile(theme));
            });
        add(any(&ChartFacts::hasActivities), tr("Activity"),
            [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                canvas.fill(box, theme.activity, 2);
            });
        add(any(&ChartFacts::hasWear), tr("Due to wear"),
            [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                barWithAddedTime(canvas, box, theme.activity);
            });
    }

    void addBreaks() {
        add(any(&ChartFacts::hasWindows), tr("Activity's window"), symbols::activityWindow);
        add(std::ranges::any_of(scene_.instance().machines(),
                                [](const Machine& machine) { return bool(machine.downtime); }),
            tr("Downtime"), symbols::downtime);
        add(any(&ChartFacts::hasPauses), tr("Paused"),
            [](Canvas& canvas, const QRectF& box, const Theme&) {
                symbols::pause(canvas, box, jobColour(0));
                canvas.fill(box.adjusted(0, 0, -14, 0), jobColour(0), 0);
                canvas.fill(box.adjusted(14, 0, 0, 0), jobColour(0), 0);
            });
        add(any(&ChartFacts::lostTime), tr("Lost before a break"), symbols::lostTime);
        add(any(&ChartFacts::hasIdleTime), tr("Idle"), symbols::idleTime);
    }

    void addDues() {
        const bool window = any([](const ChartFacts& facts) {
            return (facts.commonDue && facts.commonDue->to > facts.commonDue->from) ||
                   (!facts.dueLines.empty() &&
                    facts.dueLines[0].due.to > facts.dueLines[0].due.from);
        });
        const bool lines = any(&ChartFacts::dueLevels);
        if (!any(&ChartFacts::commonDue)) {
            add(lines && window, tr("Job's due window"),
                [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                    symbols::ownDue(canvas, box.adjusted(1, 2, -1, -2), theme.mutedText);
                });
            add(lines && !window, tr("Job's due date"),
                [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                    symbols::ownDue(canvas, box.adjusted(15, 2, -3, -2), theme.mutedText);
                });
        } else if (window) {
            add(true, tr("Due window"), [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                symbols::due(canvas, box.adjusted(3, 0, -3, 0), theme);
            });
        } else {
            add(true, tr("Due date"), [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                symbols::due(canvas, box.adjusted(14, 0, -4, 0), theme);
            });
        }
        add(lines, tr("Early"), [](Canvas& canvas, const QRectF& box, const Theme& theme) {
            canvas.line(leftOf(box), rightOf(box), symbols::dueLine(false, theme.mutedText, 2));
        });
        add(lines, tr("Late"), [](Canvas& canvas, const QRectF& box, const Theme& theme) {
            canvas.line(leftOf(box), rightOf(box), symbols::dueLine(true, theme.mutedText, 2));
        });
        add(any([](const ChartFacts& facts) { return !facts.setters.empty(); }),
            tr("Sets the maximum"), [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                symbols::setter(canvas, rightOf(box) - QPointF(5, 0), theme);
            });
    }

    void addLinks() {
        add(any([](const ChartFacts& facts) { return !facts.criticalPath.empty(); }),
            tr("Critical path"), [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                const double x = box.center().x();
                canvas.polyline(std::array{box.topLeft(), QPointF(x, box.top()),
                                           QPointF(x, box.bottom()), box.bottomRight()},
                                symbols::criticalPath(theme));
            });
        add(scene_.areArrowsShown() && !scene_.instance().precedence().empty(), tr("Must precede"),
            [](Canvas& canvas, const QRectF& box, const Theme& theme) {
                symbols::arrow(canvas, std::array{leftOf(box), rightOf(box)}, {theme.mutedText});
            });
    }

    const GanttScene& scene_;
    double width_;
    double x_ = 0;
    int line_ = 0;
};

} // namespace

int legendLines(const GanttScene& scene, double width) {
    const Entries entries(scene, width);
    return entries.all.empty() ? 0 : entries.all.back().line + 1;
}

void paintLegend(Canvas& canvas, const Frame& frame) {
    const QRectF room = frame.layout.legend;
    const int lines = static_cast<int>(room.height() / kLegendLine);
    const double top = room.center().y() - lines * kLegendLine / 2 - 1;
    for (const Entry& entry : Entries(frame.scene, room.width()).all) {
        if (entry.line >= lines) {
            break;
        }
        const QRectF box(room.left() + entry.x, top + entry.line * kLegendLine + 3, kSampleWidth,
                         10);
        entry.sample(canvas, box, frame.theme);
        canvas.text(rightOf(box) + QPointF(kSampleGap, 0), Anchor::Left, entry.text, kNoteType,
                    frame.theme.mutedText);
    }
}

} // namespace tempora::ui::gantt
