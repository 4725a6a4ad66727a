#include "app/commands/input.h"
#include "app/commands/solver_commands.h"
#include "app/drawing/drawing.h"
#include "app/drawing/exercises.h"
#include "app/drawing/offscreen.h"
#include "core/io/files.h"
#include "core/model/input_error.h"
#include "core/solver/comparison.h"
#include "ui/export/figure.h"
#include "ui/export/report.h"
#include "ui/gantt/scene.h"

namespace tempora::app {
namespace {

ExitStatus render(const Arguments& arguments) {
    const std::string path = *arguments.text("--output");
    const bool report = arguments.has("--report");
    if (report && extensionOf(path) != ".pdf") {
        throw InputError(path, "a report's name must end in .pdf");
    }
    ui::checkFigurePath(QString::fromStdString(path));
    const Comparison comparison = comparisonFor(arguments);
    const Offscreen application;
    ui::GanttScene scene(comparison);
    scene.setArrowsShown(!arguments.has("--no-arrows"));
    writeFile(path, (report ? ui::reportPdf(comparison, scene)
                            : ui::figureFile(scene, QString::fromStdString(path)))
                        .toStdString());
    return comparison.best().timetable ? ExitStatus::Success : ExitStatus::NoSchedule;
}

} // namespace

std::vector<Command> drawingCommands() {
    return {{"render", "Draw the comparison as Gantt charts",
             inputParameters() +
                 std::vector<Parameter>{
                     {"-o,--output", "OUT", "The figure: .svg, .png, .pdf, or .tex for TikZ", true},
                     {"--report", "", "Write a one-page PDF with the data and the explanation too"},
                     {"--no-arrows", "", "Leave out the arrows for precedence"}} +
                 comparisonParameters(),
             render},
            exercisesCommand()};
}

} // namespace tempora::app
