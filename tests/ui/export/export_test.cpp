#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window.h"
#include "ui/export/model_lines.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QImage>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QTimer>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

namespace tempora::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

constexpr auto kAwkwardNames = R"({"title": "<i>\\x", "objective": {"kind": "total_completion"},
    "jobs": [{"name": "=1+1", "p": 3}, {"name": "<b>&", "p": 4}, {"name": "50%_x", "p": 5},
             {"name": "é%2\u0001", "p": 6}]})";

class Export : public WindowTest {
protected:
    Export() { loadJson(kAwkwardNames); }

    /// Chooses the menu entry, and types the name into the dialog that it opens.
    void exportAs(const QString& entry, const std::string& name) {
        QTimer::singleShot(0, &window, [&] {
            QDialog* dialog = window.findChild<QFileDialog*>();
            child<QLineEdit>(*dialog, "fileNameEdit")
                .setText(QString::fromStdString(folder_.path(name)));
            dialog->accept();
        });
        trigger(entry);
    }
    std::string exported(const QString& entry, const std::string& name) {
        exportAs(entry, name);
        return contentsOf(folder_.path(name));
    }

private:
    ScratchFolder folder_;
};

qsizetype pagesOf(const std::string& pdf) {
    return QByteArray::fromStdString(pdf).count("/Type /Page\n");
}

TEST_F(Export, SvgHasRealText) {
    QXmlStreamReader svg(QByteArray::fromStdString(exported("export.charts", "a.svg")));
    std::vector<std::string> texts;
    while (!svg.atEnd()) {
        if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text") {
            texts.push_back(svg.readElementText().toStdString());
        }
    }
    EXPECT_FALSE(svg.hasError());
    // SPT's jobs end at 3, 7, 12 and 18.
    EXPECT_THAT(texts, testing::IsSupersetOf({"=1+1", "<b>&", "50%_x", "é%2", "Optimal", "40"}));
}

TEST_F(Export, PngIsLightEvenFromADarkWindow) {
    trigger("view.dark");
    const QImage image =
        QImage::fromData(QByteArray::fromStdString(exported("export.charts", "a.png")), "PNG");
    trigger("view.light");
    ASSERT_EQ(image.width(), 1800);
    EXPECT_EQ(image.pixel(0, 0), qRgb(255, 255, 255));
}

TEST_F(Export, TikzEscapesNames) {
    EXPECT_THAT(exported("export.charts", "a.tex"),
                AllOf(HasSubstr("\\begin{tikzpicture}"), HasSubstr("50\\%"), HasSubstr("\\&"),
                      HasSubstr("\\'{e}\\%2"), testing::Not(HasSubstr("<b>")),
                      testing::EndsWith("\\end{document}\n")));
}

TEST_F(Export, AFigureAndAReportAreOnePageEach) {
    EXPECT_EQ(pagesOf(exported("export.charts", "a.pdf")), 1);
    workspace.document.edit("edit", [](InstanceSpec& edited) {
        edited.jobs.setNumbers("p", std::vector<double>(500, 2));
    });
    settle();
    const std::string report = exported("export.report", "report.pdf");
    EXPECT_THAT(report, StartsWith("%PDF"));
    EXPECT_EQ(pagesOf(report), 1);
}

TEST_F(Export, TheReportDescribesTheModel) {
    loadJson(R"({"jobs": [{"p": 1}], "machines": 2, "effect": {"position": {"power": -0.3}},
        "activities": [{"duration": 4, "jobs_before": [1, 2]}], "objective": {"kind": "total_completion"}})");
    EXPECT_EQ(ui::modelLines(spec()).join(u'\n').toStdString(),
              "Objective: total completion\nMachines: 2\nEffect: position (power -0.3)\n"
              "Activity: A1, duration 4, jobs before (1, 2)");
}

TEST_F(Export, TheClipboardGetsAPictureAndADrawing) {
    trigger("export.clipboard");
    const QMimeData& data = *QApplication::clipboard()->mimeData();
    EXPECT_EQ(data.imageData().value<QImage>().width(), 1800);
    EXPECT_TRUE(data.data("image/svg+xml").contains("&lt;b&gt;&amp;"));
}

TEST_F(Export, AnUnknownFormatIsRefused) {
    exportAs("export.charts", "a.gif");
    const auto* box = window.findChild<QMessageBox*>();
    ASSERT_NE(box, nullptr);
    EXPECT_THAT(box->text().toStdString(), HasSubstr("must end in .svg, .png, .pdf or .tex"));
}

TEST_F(Export, AStaleResultIsNotExported) {
    workspace.document.edit("edit",
                            [](InstanceSpec& edited) { edited.jobs.edit("p").setNumber(0, -1); });
    settle();
    EXPECT_THROW(trigger("export.charts"), std::runtime_error);
    EXPECT_THROW(trigger("file.print"), std::runtime_error);
}

} // namespace
} // namespace tempora::test
