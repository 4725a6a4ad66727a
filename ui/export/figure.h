#pragma once

#include <QByteArray>
#include <QString>

class QImage;

/// Charts as figures: all of the time axis, in the light theme.
namespace tempora::ui {

class GanttScene;

/// Throws InputError unless the name ends in .svg, .png, .pdf or .tex.
void checkFigurePath(const QString& path);
/// The bytes of a file, in the format that the name asks for.
QByteArray figureFile(const GanttScene& scene, const QString& path);

/// At twice the size on screen.
QImage figureImage(const GanttScene& scene);
/// Its labels are text, not outlines.
QByteArray figureSvg(const GanttScene& scene);
/// A whole LaTeX document that needs only TikZ and geometry.
QByteArray figureTikz(const GanttScene& scene);

} // namespace tempora::ui
