#include "ui/charts/plot.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/model/input_error.h"
#include "ui/charts/plot_view.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"
#include "ui/window/prompts.h"

#include <QBuffer>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QToolTip>
#include <QVBoxLayout>

#include <cmath>

namespace tempora::ui {
namespace {

constexpr QRect kFigure(0, 0, 720, 440);

/// The dark theme's colours are too pale for white paper.
PlotData inLightColours(PlotData data) {
    const auto lighten = [](auto& parts) {
        for (auto& part : parts) {
            for (const auto role :
                 {&Theme::spt, &Theme::lpt, &Theme::best, &Theme::own, &Theme::mutedText}) {
                if (part.colour.isValid() && part.colour.rgb() == (darkTheme().*role).rgb()) {
                    part.colour = translucent(lightTheme().*role, part.colour.alphaF());
                }
            }
        }
    };
    lighten(data.series);
    lighten(data.marks);
    lighten(data.rules);
    lighten(data.shades);
    return data;
}

/// Figures are for paper: one size, and dark on white whatever the theme.
void drawFigure(const PlotData& data, QPaintDevice& device) {
    plotting::PlotView view;
    view.setPalette(lightTheme().palette());
    view.setAttribute(Qt::WA_DontShowOnScreen);
    view.setAttribute(Qt::WA_QuitOnClose, false);
    view.resize(kFigure.size());
    view.setData(inLightColours(data));
    view.show();
    view.prepare();
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    view.render(&painter, kFigure, kFigure);
}

QImage picture(const PlotData& data) {
    QImage image(2 * kFigure.size(), QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    image.fill(Qt::white);
    drawFigure(data, image);
    return image;
}

/// Quoted, and never taken for a formula by a spreadsheet.
QString csvText(QString text) {
    if (!text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front())) {
        text.prepend('\'');
    }
    return '"' + text.replace('"', "\"\"") + '"';
}

QString csvNumber(double number) {
    return std::isfinite(number) ? qt(exactNumber(number)) : QString();
}

QString tipFor(const PlotData& data, plotting::Hit hit) {
    const PlotSeries& series = data.series[hit.series];
    if (hit.point < series.tips.size()) {
        return series.tips[hit.point];
    }
    const auto line = [](const PlotAxis& axis, const QString& value) {
        return axis.title.isEmpty() ? value : axis.title + ": " + value;
    };
    QStringList lines{series.name};
    if (series.kind == PlotSeries::Kind::Boxes) {
        const PlotSeries::Box& box = series.boxes[hit.point];
        lines << line(data.x, data.categories.value(hit.point))
              << Plot::tr("Median %1, quartiles %2 and %3, from %4 to %5")
                     .arg(numberText(box.median), numberText(box.lower), numberText(box.upper),
                          numberText(box.least), numberText(box.most));
    } else {
        const QPointF at = series.points[hit.point];
        lines << line(data.x, data.categories.value(std::llround(at.x()), numberText(at.x())))
              << line(data.y, numberText(at.y()));
    }
    return lines.join('\n').trimmed();
}

} // namespace

Plot::Plot(QWidget* parent) : QWidget(parent), view_(new plotting::PlotView) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(view_);
    view_->setContextMenuPolicy(Qt::NoContextMenu);
    view_->viewport()->setMouseTracking(true);
    view_->viewport()->installEventFilter(this);
    setFocusPolicy(Qt::TabFocus);
}

void Plot::setData(PlotData data) {
    setAccessibleName(data.title.isEmpty() ? tr("%1 against %2").arg(data.y.title, data.x.title)
                                           : data.title);
    view_->setData(std::move(data));
}

const PlotData& Plot::data() const {
    return view_->data();
}

void Plot::save(const QString& path) const {
    const QString suffix = QFileInfo(path).suffix().toLower();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (suffix == "csv") {
        bytes.write(csv().toUtf8());
    } else if (suffix == "png") {
        picture(data()).save(&bytes, "PNG");
    } else if (suffix == "svg") {
        QSvgGenerator drawing;
        drawing.setOutputDevice(&bytes);
        drawing.setSize(kFigure.size());
        drawing.setViewBox(kFigure);
        drawing.setResolution(logicalDpiY());
        drawFigure(data(), drawing);
    } else if (suffix == "pdf") {
        QPdfWriter page(&bytes);
        page.setResolution(96);
        page.setPageSize(QPageSize(kFigure.size() * 0.75, {}, QPageSize::ExactMatch));
        page.setPageMargins({});
        drawFigure(data(), page);
    } else {
        throw InputError("", tr("the name must end in .svg, .png, .pdf or .csv").toStdString());
    }
    writeFile(path.toStdString(), bytes.data().toStdString());
}

void Plot::exportAs() {
    const QString path =
        askSavePath(this, tr("Export the plot"), tr("plot"),
                    tr("Drawing (*.svg);;Picture (*.png);;Document (*.pdf);;Data (*.csv)"));
    try {
        if (!path.isEmpty()) {
            save(path);
        }
    } catch (const InputError& error) {
        showFailure(this, tr("The plot was not exported."), qt(error.what()));
    }
}

QString Plot::csv() const {
    const PlotData& all = data();
    const auto x = [&](double value) {
        const QString category = all.categories.value(std::llround(value));
        return category.isEmpty() ? csvNumber(value) : csvText(category);
    };
    QString text = "series," + csvText(all.x.title.isEmpty() ? "x" : all.x.title) + ',' +
                   csvText(all.y.title.isEmpty() ? "y" : all.y.title) + '\n';
    const auto add = [&](const QString& name, double at, double y) {
        text += csvText(name.trimmed()) + ',' + x(at) + ',' + csvNumber(y) + '\n';
    };
    for (const PlotSeries& series : all.series) {
        for (const QPointF point : series.points) {
            add(series.name, point.x(), point.y());
        }
        for (int at = 0; at < std::ssize(series.boxes); ++at) {
            const PlotSeries::Box& box = series.boxes[at];
            add(series.name + " least", at, box.least);
            add(series.name + " lower quartile", at, box.lower);
            add(series.name + " median", at, box.median);
            add(series.name + " upper quartile", at, box.upper);
            add(series.name + " most", at, box.most);
        }
    }
    for (const PlotShade& cell : all.shades) {
        if (cell.bottom && cell.top) {
            add(cell.name, (cell.from + cell.to) / 2, (*cell.bottom + *cell.top) / 2);
        }
    }
    return text;
}

QPoint Plot::positionOf(QPointF point) const {
    view_->prepare();
    return view_->scales().toPixels(point, view_->plotArea()).toPoint();
}

void Plot::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Copy as a &picture"), this,
                    [this] { QGuiApplication::clipboard()->setImage(picture(data())); });
    menu->addAction(tr("Copy the &data"), this,
                    [this] { QGuiApplication::clipboard()->setText(csv()); });
    menu->addAction(tr("&Export…"), this, &Plot::exportAs);
    menu->popup(event->globalPos());
}

bool Plot::eventFilter(QObject* /*viewport*/, QEvent* event) {
    if (event->type() != QEvent::MouseMove && event->type() != QEvent::MouseButtonPress) {
        return false;
    }
    view_->prepare();
    const auto& mouse = static_cast<const QMouseEvent&>(*event);
    const QRectF area = view_->plotArea();
    const auto hit = plotting::hitAt(data(), view_->scales(), area, mouse.position());
    if (event->type() == QEvent::MouseMove) {
        QToolTip::showText(mouse.globalPosition().toPoint(),
                           plainTip(hit ? tipFor(data(), *hit) : QString()), this);
    } else if (mouse.button() == Qt::LeftButton) {
        if (area.contains(mouse.position())) {
            emit clicked(view_->scales().toData(mouse.position(), area));
        }
        if (hit) {
            emit pointClicked(hit->series, hit->point);
        }
    }
    return true;
}

} // namespace tempora::ui
