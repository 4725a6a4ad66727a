#include "ui/teaching/steps/diagram.h"

#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <algorithm>
#include <cmath>

namespace tempora::ui {
namespace {

constexpr double kMargin = 4;
constexpr double kGap = 3;
/// Around and between a box's two texts, with some to spare for bold type.
constexpr double kPadding = 26;

/// Rows spread out to fill the room, but stay readable where there is too little.
double rowPitch(const DiagramRoom& room, std::size_t rows) {
    const double line = room.metrics.height();
    const double even = (room.size.height() - 2 * kMargin) / std::max<std::size_t>(rows, 1);
    return std::floor(std::clamp(even, line + kGap, 2 * line));
}

QString valueText(double value) {
    return std::isfinite(value) ? numberText(value) : QStringLiteral("–");
}

double widest(const std::vector<LabelledNumber>& items, const DiagramRoom& room) {
    double width = 0;
    for (const LabelledNumber& item : items) {
        width = std::max<double>(
            width, room.metrics.horizontalAdvance(qt(item.label) + valueText(item.value)));
    }
    return 1.08 * width + kPadding;
}

Diagram::Line linkOf(const QRectF& left, const QRectF& right, bool strong) {
    const QPointF from(left.right(), left.center().y());
    const QPointF to(right.left(), right.center().y());
    const double middle = (from.x() + to.x()) / 2;
    QPainterPath path(from);
    path.cubicTo({middle, from.y()}, {middle, to.y()}, to);
    return {path, strong ? theme().accent : theme().mutedText, strong};
}

void stress(Diagram::Box& box) {
    box.edge = theme().accent;
    box.strong = true;
}

} // namespace

QSize Diagram::size() const {
    QRectF all(0, 0, 1, 1);
    for (const Box& box : boxes) {
        all |= box.rect;
    }
    return QSizeF(all.right() + kMargin, all.bottom() + kMargin).toSize();
}

Diagram diagramOf(const MatchingPicture& picture, const DiagramRoom& room) {
    const double width = room.size.width() - 2 * kMargin;
    const double pitch = rowPitch(room, std::max(picture.places.size(), picture.jobs.size()));
    const double jobsWidth = std::min(widest(picture.jobs, room), 0.32 * width);
    const double placesWidth = std::min(widest(picture.places, room), 0.9 * width - jobsWidth);
    const double jobsLeft = kMargin + std::min(width - jobsWidth, placesWidth + 200);

    Diagram diagram;
    const auto addColumn = [&](const std::vector<LabelledNumber>& items, double left, double size) {
        for (std::size_t row = 0; row < items.size(); ++row) {
            diagram.boxes.push_back({.rect = {left, kMargin + row * pitch, size, pitch - kGap},
                                     .label = qt(items[row].label),
                                     .number = valueText(items[row].value),
                                     .edge = theme().border});
        }
    };
    addColumn(picture.places, kMargin, placesWidth);
    addColumn(picture.jobs, jobsLeft, jobsWidth);
    for (const auto& link : picture.links) {
        Diagram::Box& place = diagram.boxes[link.first];
        Diagram::Box& job = diagram.boxes[picture.places.size() + link.second];
        const bool newest = &link == &picture.links.back();
        place.fill = job.fill = room.jobColours(picture.jobs[link.second].label);
        diagram.lines.push_back(linkOf(place.rect, job.rect, newest));
        if (newest) {
            stress(place);
            stress(job);
            const QRectF both = place.rect | job.rect;
            diagram.focus = both.height() < room.size.height() - 2 * pitch ? both : place.rect;
        }
    }
    return diagram;
}

// The root is at the left, and each leaf has a row.
Diagram diagramOf(const TreePicture& picture, const DiagramRoom& room) {
    const int count = std::ssize(picture.nodes);
    std::vector<std::vector<int>> children(count);
    std::vector<int> roots;
    for (int node = 0; node < count; ++node) {
        const int parent = picture.nodes[node].parent;
        (parent == kNone ? roots : children[parent]).push_back(node);
    }
    const double pitch = rowPitch(room, std::ranges::count_if(children, &std::vector<int>::empty));
    constexpr double kLinkWidth = 18;

    Diagram diagram;
    diagram.boxes.resize(count);
    int leaves = 0;
    const std::function<void(int, double)> place = [&](int node, double left) {
        Diagram::Box& box = diagram.boxes[node];
        // A leaf is labelled "name: priority".
        const std::string_view label = picture.nodes[node].label;
        const std::size_t colon = label.rfind(": ");
        box.label = qt(label.substr(0, colon));
        box.number = colon == std::string_view::npos ? QString() : qt(label.substr(colon + 2));
        box.fill = children[node].empty() ? room.jobColours(label.substr(0, colon)) : theme().lane;
        box.edge = theme().border;
        const double width =
            std::min(room.metrics.horizontalAdvance(box.label) * 1.08, 130.0) +
            (box.number.isEmpty() ? kPadding / 2
                                  : room.metrics.horizontalAdvance(box.number) * 1.08 + kPadding);
        for (const int child : children[node]) {
            place(child, left + width + kLinkWidth);
        }
        const double top = children[node].empty()
                               ? kMargin + pitch * leaves++
                               : std::round((diagram.boxes[children[node].front()].rect.top() +
                                             diagram.boxes[children[node].back()].rect.top()) /
                                            2);
        box.rect = {left, top, std::ceil(width), pitch - kGap};
        for (const int child : children[node]) {
            diagram.lines.push_back(
                linkOf(box.rect, diagram.boxes[child].rect,
                       picture.nodes[node].marked && picture.nodes[child].marked));
        }
        if (picture.nodes[node].marked) {
            stress(box);
            diagram.focus |= box.rect;
        }
    };
    for (const int root : roots) {
        place(root, kMargin);
    }
    return diagram;
}

Diagram diagramOf(const CandidatesPicture& picture, const DiagramRoom& room) {
    const double width = room.size.width() - 2 * kMargin;
    const double pitch = rowPitch(room, picture.candidates.size());
    const double textWidth = std::min(widest(picture.candidates, room), 0.8 * width);
    double least = 0;
    double most = 0;
    for (const LabelledNumber& candidate : picture.candidates) {
        if (std::isfinite(candidate.value)) {
            least = std::min(least, candidate.value);
            most = std::max(most, candidate.value);
        }
    }
    const auto xOf = [&](double value) {
        const double share = most > least ? (value - least) / (most - least) : 0;
        return kMargin + textWidth + 6 + share * (width - textWidth - 8);
    };

    Diagram diagram;
    for (int row = 0; row < std::ssize(picture.candidates); ++row) {
        const LabelledNumber& candidate = picture.candidates[row];
        const double top = kMargin + row * pitch;
        Diagram::Box text{.rect = {kMargin, top, textWidth, pitch - kGap},
                          .label = qt(candidate.label),
                          .number = valueText(candidate.value)};
        if (row == picture.marked) {
            stress(text);
            diagram.focus = text.rect;
        }
        diagram.boxes.push_back(text);
        if (std::isfinite(candidate.value)) {
            const double from = xOf(std::min(candidate.value, 0.0));
            const double length = std::max(xOf(std::max(candidate.value, 0.0)) - from, 2.0);
            diagram.boxes.push_back({.rect = {from, top + 2, length, pitch - kGap - 4},
                                     .fill = text.strong
                                                 ? theme().accent
                                                 : mixed(theme().surface, theme().mutedText, 0.4)});
        }
    }
    return diagram;
}

} // namespace tempora::ui
