#pragma once

#include "ui/window/result_view.h"

#include <QCoreApplication>

namespace tempora::ui {

class Plot;

/// A job's actual time against its position, its start or the work done, whichever the instance's
/// effect depends on. Where the jobs differ in that, or some are selected, each has its own line.
class EffectCurve : public ResultView {
    Q_DECLARE_TR_FUNCTIONS(EffectCurve)

public:
    explicit EffectCurve(Workspace& workspace);

protected:
    void refresh(const Comparison& comparison) override;

private:
    Plot* plot_;
};

} // namespace tempora::ui
