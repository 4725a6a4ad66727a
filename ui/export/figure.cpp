#include "ui/export/figure.h"

#include "core/io/files.h"
#include "core/model/input_error.h"
#include "ui/gantt/scene.h"
#include "ui/theme/theme.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace tempora::ui {
namespace {

constexpr int kWidth = 900;
/// A scene of very many charts shrinks to this, which every viewer can open.
constexpr double kTallest = 8000;

QSize sizeOf(const GanttScene& scene) {
    return {kWidth, qCeil(std::min(scene.heightFor(kWidth), kTallest))};
}

void draw(const GanttScene& scene, QPaintDevice& device, double magnification) {
    const QRectF area(QPointF(), sizeOf(scene));
    QPainter painter(&device);
    painter.scale(magnification, magnification);
    painter.fillRect(area, lightTheme().surface);
    scene.paint(painter, area, lightTheme());
}

QByteArray figurePng(const GanttScene& scene) {
    QBuffer bytes;
    figureImage(scene).save(&bytes, "PNG");
    return bytes.data();
}

QByteArray figurePdf(const GanttScene& scene) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter page(&bytes);
    page.setCreator(QStringLiteral("Tempora"));
    page.setPageSize(QPageSize(sizeOf(scene), {}, QPageSize::ExactMatch));
    page.setPageMargins({});
    draw(scene, page, page.resolution() / 72.0);
    return bytes.data();
}

using Writer = QByteArray (*)(const GanttScene&);

Writer writerFor(const QString& path) {
    const std::pair<std::string_view, Writer> formats[] = {
        {".svg", figureSvg}, {".png", figurePng}, {".pdf", figurePdf}, {".tex", figureTikz}};
    for (const auto& [extension, writer] : formats) {
        if (extension == extensionOf(path.toStdString())) {
            return writer;
        }
    }
    throw InputError(path.toStdString(),
                     QCoreApplication::translate(
                         "Figure", "a figure's name must end in .svg, .png, .pdf or .tex")
                         .toStdString());
}

} // namespace

void checkFigurePath(const QString& path) {
    writerFor(path);
}

QByteArray figureFile(const GanttScene& scene, const QString& path) {
    return writerFor(path)(scene);
}

QImage figureImage(const GanttScene& scene) {
    QImage image(sizeOf(scene) * 2, QImage::Format_ARGB32_Premultiplied);
    draw(scene, image, 2);
    return image;
}

QByteArray figureSvg(const GanttScene& scene) {
    QBuffer bytes;
    QSvgGenerator drawing;
    drawing.setOutputDevice(&bytes);
    drawing.setTitle(QCoreApplication::translate("Figure", "Gantt charts"));
    drawing.setDescription(QStringLiteral("Tempora"));
    drawing.setSize(sizeOf(scene));
    drawing.setViewBox(QRect(QPoint(), sizeOf(scene)));
    draw(scene, drawing, 1);
    // A viewer that lacks our font would otherwise fall back on one with serifs.
    const QByteArray family = "font-family=\"" + QFont().family().toUtf8();
    return bytes.buffer().replace(family + '"', family + ", Helvetica, Arial, sans-serif\"");
}

} // namespace tempora::ui
