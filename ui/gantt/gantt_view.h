#pragma once

#include "ui/gantt/scene.h"

#include <QAbstractScrollArea>

namespace tempora::ui {

/// Shows a scene, with details on hover, zoom and pan. It changes no schedule.
class GanttView : public QAbstractScrollArea {
public:
    explicit GanttView(QWidget* parent = nullptr);
    ~GanttView() override;

    /// The zoom is kept. With `glide`, bars move from where the last scene had them.
    void setScene(GanttScene scene, bool glide = false);
    void clear();
    /// Null if there is none.
    [[nodiscard]] const GanttScene* scene() const;

    /// Outlines these jobs in every chart.
    void setMarkedJobs(std::vector<JobId> jobs);

signals:
    void jobClicked(tempora::JobId job);
};

} // namespace tempora::ui
