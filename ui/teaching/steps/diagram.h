#pragma once

#include "core/methods/trace.h"

#include <QColor>
#include <QFontMetrics>
#include <QPainterPath>

#include <functional>

/// The pictures that are not tables, laid out as plain shapes.
namespace tempora::ui {

/// The colour of the job with this name; invalid if there is no such job.
using JobColours = std::function<QColor(std::string_view name)>;

struct Diagram {
    /// A colour left invalid is not drawn. Text that does not fit is cut short.
    struct Box {
        QRectF rect;
        QString label;
        /// At the right, and never cut short.
        QString number;
        QColor fill;
        QColor edge;
        bool strong = false;
    };
    struct Line {
        QPainterPath path;
        QColor colour;
        bool strong = false;
    };

    std::vector<Line> lines;
    std::vector<Box> boxes;
    /// What this step is about, to be kept in view.
    QRectF focus;

    /// With a margin.
    [[nodiscard]] QSize size() const;
};

struct DiagramRoom {
    QFontMetrics metrics;
    /// A diagram may need more.
    QSize size;
    JobColours jobColours;
};

Diagram diagramOf(const MatchingPicture& picture, const DiagramRoom& room);
Diagram diagramOf(const TreePicture& picture, const DiagramRoom& room);
Diagram diagramOf(const CandidatesPicture& picture, const DiagramRoom& room);

} // namespace tempora::ui
