#include "ui/study/exercise_sheets.h"

#include "core/study/exercises.h"
#include "ui/gantt/scene.h"
#include "ui/study/instance_text.h"
#include "ui/study/model_text.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"
#include "ui/window/header_words.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace tempora::ui {
namespace {

/// In the units of the Gantt charts.
constexpr double kPageWidth = 720;
constexpr double kFooterHeight = 28;
constexpr double kBlockGap = 4;
constexpr int kMostStepsPrinted = 16;

/// Writes from the top down, and turns the page where a block does not fit.
class Pages {
    Q_DECLARE_TR_FUNCTIONS(Pages)

public:
    Pages(const QString& title, std::uint64_t seed)
        : footer_(tr("%1, seed %2").arg(title).arg(seed)) {
        bytes_.open(QIODevice::WriteOnly);
        paper_.setCreator(QStringLiteral("Tempora"));
        paper_.setTitle(title);
        paper_.setPageSize(QPageSize::A4);
        paper_.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
        painter_.begin(&paper_);
        const double scale = paper_.width() / kPageWidth;
        painter_.scale(scale, scale);
        height_ = paper_.height() / scale - kFooterHeight;
        font_.setPixelSize(13);
        font_.setHintingPreference(QFont::PreferNoHinting);
    }

    /// The blocks share a page if they can.
    void write(const QStringList& blocks) {
        std::vector<std::unique_ptr<QTextDocument>> texts;
        double height = 0;
        for (const QString& block : blocks) {
            height += texts.emplace_back(laidOut(block))->size().height() + kBlockGap;
        }
        makeRoom(height <= height_ ? height : 0);
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, lightTheme().text);
        for (const auto& text : texts) {
            const double shrink =
                std::min({1.0, height_ / text->size().height(), kPageWidth / text->size().width()});
            makeRoom(shrink * text->size().height());
            painter_.save();
            painter_.translate(0, y_);
            painter_.scale(shrink, shrink);
            text->documentLayout()->draw(&painter_, context);
            painter_.restore();
            y_ += shrink * text->size().height() + kBlockGap;
        }
    }

    void draw(const GanttScene& scene) {
        const double height = std::min(scene.heightFor(kPageWidth), 0.6 * height_);
        makeRoom(height);
        scene.paint(painter_, {0, y_, kPageWidth, height}, lightTheme());
        y_ += height + kBlockGap;
    }

    void skip(double height) { y_ += height; }

    void beginPage() {
        if (y_ > 0) {
            writeFooter();
            paper_.newPage();
            ++page_;
            y_ = 0;
        }
    }

    QByteArray finish() {
        writeFooter();
        painter_.end();
        return bytes_.data();
    }

private:
    [[nodiscard]] std::unique_ptr<QTextDocument> laidOut(const QString& html) const {
        auto text = std::make_unique<QTextDocument>();
        text->setDefaultFont(font_);
        text->setDocumentMargin(0);
        text->setUseDesignMetrics(true);
        text->setDefaultStyleSheet("p { margin: 0; line-height: 115% }");
        text->setHtml(html);
        text->setTextWidth(kPageWidth);
        return text;
    }

    void makeRoom(double height) {
        if (y_ + height > height_) {
            beginPage();
        }
    }

    void writeFooter() {
        QFont small = font_;
        small.setPixelSize(10);
        painter_.setFont(small);
        painter_.setPen(lightTheme().mutedText);
        const QRectF line(0, height_, kPageWidth, kFooterHeight);
        painter_.drawText(line, Qt::AlignLeft | Qt::AlignBottom, footer_);
        painter_.drawText(line, Qt::AlignRight | Qt::AlignBottom, QString::number(page_));
    }

    QString footer_;
    QBuffer bytes_;
    QPdfWriter paper_{&bytes_};
    QPainter painter_;
    QFont font_;
    double height_ = 0;
    double y_ = 0;
    int page_ = 1;
};

class Sheets {
    Q_DECLARE_TR_FUNCTIONS(Sheets)
};

QString heading(const QString& text, int size) {
    return QString("<p style='font-size:%1px; font-weight:600; margin-top:10px'>%2</p>")
        .arg(size)
        .arg(escaped(text));
}

QString paragraph(const std::string& text) {
    return "<p>" + escaped(qt(text)).replace(" %", "&nbsp;%") + "</p>";
}

/// The start and end of each step, machine by machine.
QStringList timesHtml(const Instance& instance, const Timetable& timetable) {
    QStringList tables;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        std::vector<QStringList> rows = {
            {qt(instance.machine(machine).name)}, {Sheets::tr("start")}, {Sheets::tr("end")}};
        for (const TimedStep& step : timetable.machines[machine]) {
            rows[0] << qt(instance.stepName(step.step));
            rows[1] << numberText(step.start);
            rows[2] << numberText(step.end);
        }
        tables << tablesHtml(rows);
    }
    return tables;
}

/// Of very many steps, the first ones and the last.
QStringList stepsHtml(const Trace& steps) {
    QStringList blocks;
    const auto count = static_cast<int>(steps.size());
    for (int i = 0; i < count; ++i) {
        if (i < kMostStepsPrinted || i == count - 1) {
            blocks << QString(
                          "<table cellspacing=0><tr><td width=26>%1.</td><td>%2</td></tr></table>")
                          .arg(i + 1)
                          .arg(escaped(qt(steps[i].sentence)));
        } else if (i == kMostStepsPrinted) {
            blocks << "<p>…</p>";
        }
    }
    return blocks;
}

void writeSolution(Pages& pages, const Exercise& exercise) {
    const Comparison& solution = exercise.solution;
    pages.write(exerciseHtml(exercise));
    const auto section = [&](const QString& title, const QStringList& blocks) {
        pages.skip(10);
        pages.write({heading(title, 14), blocks.value(0)});
        for (const QString& block : blocks.mid(1)) {
            pages.write({block});
        }
    };
    section(Sheets::tr("Solution"), {paragraph(solution.summary)});
    pages.draw(GanttScene(solution));
    section(Sheets::tr("The optimal schedule"),
            timesHtml(solution.instance(), *solution.best().timetable));
    section(Sheets::tr("Why it is optimal"), {paragraph(solution.best().explanation)});
    if (solution.best().steps.size() > 1) {
        section(Sheets::tr("Step by step"), stepsHtml(solution.best().steps));
    }
}

} // namespace

QStringList exerciseHtml(const Exercise& exercise) {
    const InstanceSpec& spec = exercise.solution.instance().spec();
    const QString problem = qt(exercise.solution.best().notation);
    const QString question =
        paragraph(exercise.question).replace(escaped(problem), notationHtml(problem));
    return QStringList{heading(qt(exercise.title), 17)} + modelHtml(spec) +
           jobsHtml(spec, spec.jobs.size()) + QStringList{question};
}

QByteArray exerciseSheet(std::span<const Exercise> exercises, std::uint64_t seed) {
    Pages pages(Sheets::tr("Exercises"), seed);
    pages.write({heading(Sheets::tr("Exercises in scheduling"), 24)});
    for (const Exercise& exercise : exercises) {
        pages.skip(18);
        pages.write(exerciseHtml(exercise));
    }
    return pages.finish();
}

QByteArray solutionSheet(std::span<const Exercise> exercises, std::uint64_t seed) {
    Pages pages(Sheets::tr("Solutions"), seed);
    for (const Exercise& exercise : exercises) {
        pages.beginPage();
        writeSolution(pages, exercise);
    }
    return pages.finish();
}

} // namespace tempora::ui
