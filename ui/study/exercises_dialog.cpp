#include "core/study/exercises.h"
#include "core/study/report.h"
#include "ui/study/exercise_sheets.h"
#include "ui/study/experiment_plots.h"
#include "ui/study/fields.h"
#include "ui/study/instance_text.h"
#include "ui/study/study_dialog.h"
#include "ui/theme/plain_text.h"

#include <QFormLayout>
#include <QMenu>
#include <QSpinBox>

namespace tempora::ui {
namespace {

constexpr std::size_t kMostPreviewed = 10;

class ExercisesDialog : public StudyDialog {
    Q_DECLARE_TR_FUNCTIONS(ExercisesDialog)

public:
    explicit ExercisesDialog(MainWindow& window)
        : StudyDialog(
              window, tr("Exercises"),
              tr("Makes a sheet of different exercises on this model, and a second one with "
                 "the worked solutions. Where the model allows, the optimum beats both SPT "
                 "and LPT."),
              tr("&Make the exercises")) {
        jobs_->setSpecialValueText(tr("As few as will do"));
        for (QSpinBox* field : {count_, jobs_, seed_}) {
            addField(field);
        }
        plot_->setObjectName("plot");
        plot_->setMinimumHeight(160);
        results().addWidget(preview_, 2);
        results().addWidget(plot_, 1);
        QMenu* exports = addExportMenu();
        exports->addAction(tr("&Values as CSV, or instances as JSON…"), this, [this] {
            saveAs(this, tr("Export the exercises"), tr("exercises"),
                   tr("Data (*.csv);;JSON (*.json)"), [&](const std::string& extension) {
                       return writeExercises(made_.exercises, extension == ".json"
                                                                  ? DataFormat::Json
                                                                  : DataFormat::Csv);
                   });
        });
        exports->addAction(tr("&Plot…"), plot_, &Plot::exportAs);
        addButton("saveSheet", tr("Save the s&heet…"), tr("Save the exercises as a PDF"),
                  [this] { save(tr("exercises"), made_.sheet); });
        addButton("saveSolutions", tr("Save the s&olutions…"),
                  tr("Save the worked solutions as a PDF"),
                  [this] { save(tr("solutions"), made_.solutions); });
    }

protected:
    void modelChanged() override {
        made_ = {};
        runBar().start();
    }

    RunBar::Work prepare() override {
        const ExerciseSettings settings{
            count_->value(),
            jobs_->value() > jobs_->minimum() ? std::optional(jobs_->value()) : std::nullopt,
            static_cast<std::uint64_t>(seed_->value())};
        return [this, settings, model = model()](const StudyControl& control) -> Sequel {
            Made made{makeExercises(*model, settings, control)};
            made.summary = qt(describeExercises(made.exercises, settings));
            made.sheet = exerciseSheet(made.exercises, settings.seed);
            made.solutions = solutionSheet(made.exercises, settings.seed);
            return [this, made] {
                made_ = made;
                draw();
            };
        };
    }

    void draw() override {
        setHasResults(!made_.exercises.empty());
        setHeadline(made_.summary);
        QString html;
        PlotData figure{.x = {tr("Exercise")}, .y = {tr("Gap to the optimum, %")}};
        figure.series = {
            {.kind = PlotSeries::Kind::Bars, .name = "SPT", .colour = methodColour("spt")},
            {.kind = PlotSeries::Kind::Bars, .name = "LPT", .colour = methodColour("lpt")}};
        for (std::size_t i = 0; i < made_.exercises.size(); ++i) {
            const Comparison& solution = made_.exercises[i].solution;
            html += i < kMostPreviewed ? exerciseHtml(made_.exercises[i]).join("") : QString();
            figure.categories << QString::number(i + 1);
            for (const int rule : {0, 1}) {
                const auto gap =
                    relativeGap(solution.entries[rule].result->value(), solution.best().value());
                figure.series[rule].points.emplace_back(i, 100 * gap.value_or(kUndefined));
            }
        }
        preview_->setContents(html);
        plot_->setData(figure);
    }

private:
    struct Made {
        std::vector<Exercise> exercises;
        QString summary;
        QByteArray sheet;
        QByteArray solutions;
    };

    void save(const QString& name, const QByteArray& pdf) {
        saveAs(this, tr("Save as a PDF"), name, tr("Document (*.pdf)"),
               [pdf](const std::string&) { return pdf.toStdString(); });
    }

    Made made_;
    QSpinBox* count_ = countField("count", tr("Exercises"), tr("How many different exercises"), 1,
                                  kMostExercises, ExerciseSettings().count);
    QSpinBox* jobs_ = countField("jobs", tr("Jobs in each"), tr("How many jobs each exercise has"),
                                 1, kMostJobsTraced, 1);
    QSpinBox* seed_ = seedField();
    TextPane* preview_ = new TextPane(tr("The first exercises"));
    Plot* plot_ = new Plot;
};

} // namespace

StudyDialog* newExercisesDialog(MainWindow& window) {
    return new ExercisesDialog(window);
}

} // namespace tempora::ui
