#pragma once

#include "core/search/moves/move.h"
#include "ui/gantt/painting.h"

/// What is drawn over the charts while a move is being considered.
namespace tempora::ui {

/// An arrow from the step to where it would go, in a chart that has not made the move.
void paintMove(gantt::Canvas& canvas, const gantt::Frame& frame, int chart, const moves::Move& move,
               bool refused);
void paintCarriedBar(gantt::Canvas& canvas, const gantt::Frame& frame, Step step, QPointF pointer,
                     bool refused);
/// In place of the legend.
void paintStatus(gantt::Canvas& canvas, const gantt::Frame& frame, const QString& text,
                 bool refusal);

} // namespace tempora::ui
