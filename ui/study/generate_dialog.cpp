#include "core/base/numbers.h"
#include "core/io/export.h"
#include "core/model/limits.h"
#include "core/study/control.h"
#include "core/study/parameters.h"
#include "ui/charts/plot.h"
#include "ui/document/workspace.h"
#include "ui/study/fields.h"
#include "ui/study/generator_form.h"
#include "ui/study/instance_text.h"
#include "ui/study/study_dialog.h"
#include "ui/theme/plain_text.h"
#include "ui/window/main_window.h"

#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>

#include <cmath>

namespace tempora::ui {
namespace {

constexpr int kMostJobsPreviewed = 10;
constexpr int kMostJobsPlotted = 20'000;
constexpr int kMostBars = 12;

class GenerateDialog : public StudyDialog {
    Q_DECLARE_TR_FUNCTIONS(GenerateDialog)

public:
    explicit GenerateDialog(MainWindow& window)
        : StudyDialog(window, tr("Generate random jobs"),
                      tr("The machines, effects and objective stay, and the jobs are drawn anew."),
                      {}) {
        addField(jobs_);
        addField(seed_);
        form().addRow(generator_);
        auto* choice = new QFormLayout;
        choice->addRow(column_->accessibleName(), column_);
        column_->setMaximumWidth(180);
        results().addWidget(preview_);
        results().addLayout(choice);
        results().addWidget(plot_, 1);
        plot_->setObjectName("plot");
        QMenu* exports = addExportMenu();
        exports->addAction(tr("&Jobs…"), this, [this] {
            saveAs(this, tr("Export the jobs"), tr("jobs"),
                   tr("Table (*.csv);;Workbook (*.xlsx);;Instance (*.json)"),
                   [&](const std::string& extension) {
                       return exportInstance(*made_, "jobs" + extension);
                   });
        });
        exports->addAction(tr("&Plot…"), plot_, &Plot::exportAs);
        addButton("use", tr("&Use these jobs"),
                  tr("Put them in place of the open instance's jobs; Undo brings those back"),
                  [this] { use(); })
            ->setDefault(true);
        for (QSpinBox* field : {jobs_, seed_}) {
            connect(field, &QSpinBox::valueChanged, &runBar(), &RunBar::start);
        }
        connect(column_, &QComboBox::activated, this, &GenerateDialog::draw);
    }

protected:
    void modelChanged() override {
        made_.reset();
        generator_->setModel(*model());
        runBar().start();
    }

    RunBar::Work prepare() override {
        // Jobs drawn with other settings must not be used by mistake.
        current_ = false;
        setHasResults(false);
        GeneratorSettings settings = generator_->settings();
        settings.jobs = jobs_->value();
        settings.seed = seed_->value();
        return [this, settings, model = model()](const StudyControl&) -> Sequel {
            return [this, made = std::make_shared<const InstanceSpec>(generate(*model, settings))] {
                made_ = made;
                current_ = true;
                const QString shown = column_->currentText();
                column_->clear();
                for (int column = 0; column < made->jobs.columnCount(); ++column) {
                    column_->addItem(qt(made->jobs.column(column).name()));
                }
                column_->setCurrentText(shown);
                draw();
            };
        };
    }

    void draw() override {
        setHasResults(current_);
        setHeadline(made_ ? qt(made_->title) : QString());
        preview_->setContents(made_ ? jobsHtml(*made_, kMostJobsPreviewed).join("") : QString());
        plot_->setData(made_ ? histogram() : PlotData());
    }

private:
    [[nodiscard]] PlotData histogram() const {
        const Column& column = made_->jobs.column(column_->currentIndex());
        Numbers values;
        for (int row = 0; row < made_->jobs.size() && std::ssize(values) < kMostJobsPlotted;
             ++row) {
            Cell cell = column.cell(row);
            study::forEachNumber(cell, [&](const std::string&, double& x) { values.push_back(x); });
        }
        if (values.empty()) {
            return {.placeholder = tr("No job has an entry in this column.")};
        }
        const auto [least, most] = std::ranges::minmax(values);
        const bool whole = std::ranges::all_of(values, [](double x) { return x == std::floor(x); });
        const double span = whole || most == least ? most - least + 1 : most - least;
        const double width = whole ? std::ceil(span / kMostBars) : span / kMostBars;
        const int bars = most == least ? 1 : static_cast<int>(std::ceil(span / width - kTolerance));
        PlotData figure{.x = {qt(column.name())},
                        .y = {tr("Share of the values, %")},
                        .series = {{.kind = PlotSeries::Kind::Bars}}};
        std::vector<QPointF>& points = figure.series[0].points;
        for (int bar = 0; bar < bars; ++bar) {
            const double from = least + bar * width;
            figure.categories << (!whole       ? QString::number(from + width / 2, 'g', 3)
                                  : width == 1 ? numberText(from)
                                               : numberText(from) + u'–' +
                                                     numberText(std::min(most, from + width - 1)));
            points.emplace_back(bar, 0);
        }
        for (const double value : values) {
            points[std::min(bars - 1, static_cast<int>((value - least) / width))].ry() +=
                100.0 / static_cast<double>(values.size());
        }
        return figure;
    }

    void use() {
        accept();
        mainWindow().workspace().document.edit(tr("generate jobs"),
                                               [&](InstanceSpec& spec) { spec = *made_; });
    }

    std::shared_ptr<const InstanceSpec> made_;
    bool current_ = false;
    QSpinBox* jobs_ = countField("jobs", tr("Jobs"), tr("How many jobs"), 1, limits::kJobs, 10);
    QSpinBox* seed_ = seedField();
    GeneratorForm* generator_ = new GeneratorForm([this] { runBar().start(); });
    QComboBox* column_ =
        choiceField("column", tr("Distribution of"), tr("The column that the plot shows"));
    TextPane* preview_ = new TextPane(tr("The first jobs"), 200);
    Plot* plot_ = new Plot;
};

} // namespace

StudyDialog* newGenerateDialog(MainWindow& window) {
    return new GenerateDialog(window);
}

} // namespace tempora::ui
