#include "ui/comparing/export_entries.h"

#include "core/io/files.h"
#include "core/solver/comparison.h"
#include "ui/comparing/comparison_view.h"
#include "ui/document/background.h"
#include "ui/document/workspace.h"
#include "ui/export/figure.h"
#include "ui/export/report.h"
#include "ui/window/main_window.h"
#include "ui/window/prompts.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QImage>
#include <QMimeData>
#include <QPrintDialog>
#include <QPrinter>

namespace tempora::ui {
namespace {

/// Holds on to the result that was shown when the entry was chosen: a dialog may outlast it.
/// Copies of it do the drawing in the background.
class Exporter {
    Q_DECLARE_TR_FUNCTIONS(Exporter)

public:
    Exporter(MainWindow& window, const ComparisonView& view)
        : window_(&window), comparison_(window.workspace().solving.comparison()),
          arrows_(view.areArrowsShown()) {}

    void saveFigure() const {
        save(tr("Export the charts"), tr("charts"),
             tr("Drawing (*.svg);;Picture (*.png);;Document (*.pdf);;TikZ for LaTeX (*.tex)"),
             [*this](const QString& path) { return figureFile(scene(), path); });
    }

    void saveReport() const {
        save(tr("Export a report"), tr("report"), tr("Document (*.pdf)"),
             [*this](const QString& /*path*/) { return reportPdf(*comparison_, scene()); });
    }

    void copy() const {
        inBackground(window_, [*this]() -> Sequel {
            const GanttScene charts = scene();
            return [window = window_, image = figureImage(charts), drawing = figureSvg(charts)] {
                auto* data = new QMimeData;
                data->setImageData(image);
                data->setData(QStringLiteral("image/svg+xml"), drawing);
                QGuiApplication::clipboard()->setMimeData(data);
                window->workspace().announce(tr("The charts are on the clipboard."));
            };
        });
    }

    void print() const {
        QPrinter printer(QPrinter::HighResolution);
        printer.setDocName(window_->workspace().document.displayName());
        printer.setPageMargins({12, 12, 12, 12}, QPageLayout::Millimeter);
        QPrintDialog dialog(&printer, window_);
        dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
        if (dialog.exec() == QDialog::Accepted && !printReport(*comparison_, scene(), printer)) {
            showFailure(window_, tr("Nothing was printed."),
                        tr("The printer or the file could not be opened."));
        }
    }

private:
    [[nodiscard]] GanttScene scene() const {
        GanttScene charts(*comparison_);
        charts.setArrowsShown(arrows_);
        return charts;
    }

    void save(const QString& title, const QString& name, const QString& filters,
              const std::function<QByteArray(const QString&)>& bytesFor) const {
        const QString path = askSavePath(window_, title, name, filters);
        if (path.isEmpty()) {
            return;
        }
        inBackground(
            window_,
            [window = window_, path, bytesFor]() -> Sequel {
                writeFile(path.toStdString(), bytesFor(path).toStdString());
                return [window, path] {
                    window->workspace().announce(tr("Exported %1").arg(QFileInfo(path).fileName()));
                };
            },
            [window = window_](const QString& cause) {
                showFailure(window, tr("Nothing was exported."), cause);
            });
    }

    MainWindow* window_;
    std::shared_ptr<const Comparison> comparison_;
    bool arrows_;
};

} // namespace

void installChartExport(MainWindow& window, const ComparisonView& view) {
    const auto add = [&](const MenuEntry& entry, void (Exporter::*run)() const) {
        QAction* action =
            window.addEntry(entry, [&window, &view, run] { (Exporter(window, view).*run)(); });
        const Solving& solving = window.workspace().solving;
        // A stale result must not leave the program looking like a current one.
        const auto enable = [action, &solving] {
            action->setEnabled(solving.comparison() && !solving.isStale());
        };
        QObject::connect(&solving, &Solving::stateChanged, action, enable);
        QObject::connect(&solving, &Solving::comparisonChanged, action, enable);
        enable();
    };
    add({"export.charts", Menu::Export, Exporter::tr("&Charts to a file…"), Qt::CTRL | Qt::Key_E},
        &Exporter::saveFigure);
    add({"export.report", Menu::Export, Exporter::tr("One-page &report…")}, &Exporter::saveReport);
    add({"export.clipboard", Menu::Export, Exporter::tr("Charts to the clip&board"),
         Qt::CTRL | Qt::SHIFT | Qt::Key_C},
        &Exporter::copy);
    add({"file.print", Menu::File, Exporter::tr("&Print…"), QKeySequence::Print, 3},
        &Exporter::print);
}

} // namespace tempora::ui
