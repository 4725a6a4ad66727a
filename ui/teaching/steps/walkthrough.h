#pragma once

#include "core/methods/method.h"
#include "ui/gantt/scene.h"

#include <vector>

namespace tempora {
class Solver;
}

namespace tempora::ui {

/// A method's steps, ready to be shown.
struct Walkthrough {
    struct Stage {
        QString sentence;
        Picture picture;
        /// All stages share one time axis.
        GanttScene scene;
    };

    /// At least one. The last holds the final schedule, or says why there is none.
    std::vector<Stage> stages;
};

/// Runs the method, so it may take as long as the options allow. Throws InputError.
Walkthrough walkThrough(const Solver& solver, const Method& method, Options options);

} // namespace tempora::ui
