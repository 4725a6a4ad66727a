#include "core/model/input_error.h"
#include "core/study/experiment.h"
#include "core/study/table.h"
#include "ui/editors/forms/controls.h"
#include "ui/study/experiment_plots.h"
#include "ui/study/fields.h"
#include "ui/study/generator_form.h"
#include "ui/study/study_dialog.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QClipboard>
#include <QFormLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

#include <set>

namespace tempora::ui {
namespace {

constexpr int kRowHeight = 23;

class ExperimentDialog : public StudyDialog {
    Q_DECLARE_TR_FUNCTIONS(ExperimentDialog)

public:
    explicit ExperimentDialog(MainWindow& window)
        : StudyDialog(window, tr("Experiment"),
                      tr("Runs the methods on random instances of this model, and measures how far "
                         "each is from the optimum."),
                      tr("&Run the experiment")) {
        methods_->setObjectName("methods");
        methods_->setAccessibleName(tr("Methods"));
        methods_->setFixedHeight(104);
        methods_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        methods_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        for (QWidget* field :
             std::initializer_list<QWidget*>{sizes_, runs_, methods_, timeLimit_, seed_}) {
            addField(field);
        }
        form().addRow(generator_);
        addResults();
        QMenu* exports = addExportMenu();
        exports->addAction(tr("&Table as CSV, LaTeX or JSON…"), this,
                           [this] { saveResults(this, tr("experiment"), *result_); });
        exports->addAction(tr("Copy the table as &LaTeX"), this, [this] {
            QGuiApplication::clipboard()->setText(qt(tableOf(*result_).latex()));
        });
        exports->addAction(tr("Plot of the &gaps…"), gaps_, &Plot::exportAs);
        exports->addAction(tr("Plot of the &running times…"), times_, &Plot::exportAs);
        addButton("openWorst", tr("&Open the worst instance"),
                  tr("Open the instance on which the selected row's method did worst"),
                  [this] { openWorst(table_->currentRow()); });
    }

protected:
    void modelChanged() override {
        generator_->setModel(*model());
        std::vector<MethodChoice> choices = methodsFor(*model());
        choices.insert(choices.begin() + 2, {std::string(kBestMethod), tr("best"),
                                             tr("The method that the solver chooses")});
        methods_->clear();
        for (const MethodChoice& choice : choices) {
            auto* item = new QListWidgetItem(choice.name, methods_);
            item->setData(Qt::UserRole, qt(choice.id));
            item->setToolTip(plainTip(choice.tip));
            item->setCheckState(methods_->count() <= 3 ? Qt::Checked : Qt::Unchecked);
        }
    }

    RunBar::Work prepare() override {
        ExperimentSettings settings{sizes(), runs_->value(), {}, generator_->settings()};
        settings.generator.seed = seed_->value();
        for (int row = 0; row < methods_->count(); ++row) {
            if (const QListWidgetItem* item = methods_->item(row);
                item->checkState() == Qt::Checked) {
                settings.methods.push_back(item->data(Qt::UserRole).toString().toStdString());
            }
        }
        const double seconds = numberOf(*timeLimit_);
        if (seconds <= 0) {
            throw InputError("", tr("the time for each solve must be above 0").toStdString());
        }
        return [this, settings, seconds, model = model(),
                notation = notation()](StudyControl control) -> Sequel {
            control.options.timeLimit = seconds;
            return [this, model, notation, result = experiment(*model, settings, control)] {
                result_ = result;
                resultModel_ = model;
                resultNotation_ = notation;
                draw();
            };
        };
    }

    void draw() override {
        const bool any = result_ && !result_->rows.empty();
        setHasResults(any);
        setHeadline(
            any && resultModel_ != model()
                ? tr("These results are from before the instance changed. %1").arg(resultNotation_)
                : QString());
        for (QWidget* part : std::initializer_list<QWidget*>{table_, caption_, times_}) {
            part->setVisible(any);
        }
        if (!any) {
            return gaps_->setData(
                {.placeholder = result_
                                    ? tr("The experiment was stopped before any run ended.")
                                    : tr("Choose the sizes and methods, and run the experiment.")});
        }
        fillTable(tableOf(*result_));
        gaps_->setData(gapPlot(*result_));
        times_->setData(timePlot(*result_));
    }

private:
    void addResults() {
        table_->setObjectName("table");
        table_->setAccessibleName(tr("Results"));
        table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
        table_->setSelectionBehavior(QAbstractItemView::SelectRows);
        table_->setSelectionMode(QAbstractItemView::SingleSelection);
        table_->setTabKeyNavigation(false);
        table_->setShowGrid(false);
        table_->setFrameShape(QFrame::NoFrame);
        table_->verticalHeader()->hide();
        table_->verticalHeader()->setMinimumSectionSize(kRowHeight);
        table_->verticalHeader()->setDefaultSectionSize(kRowHeight);
        table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        table_->horizontalHeader()->setHighlightSections(false);
        connect(table_, &QTableWidget::cellClicked, this, [this](int row, int column) {
            if (column == table_->columnCount() - 1) {
                openWorst(row);
            }
        });
        gaps_->setObjectName("gaps");
        times_->setObjectName("times");
        connect(gaps_, &Plot::pointClicked, this, [this](int method, int size) {
            openWorst(size * static_cast<int>(result_->settings.methods.size()) + method);
        });
        caption_->setObjectName("caption");
        auto* plots = new QHBoxLayout;
        plots->addWidget(gaps_, 1);
        plots->addWidget(times_, 1);
        results().addWidget(table_, 1);
        results().addWidget(caption_);
        results().addLayout(plots, 1);
    }

    void fillTable(StudyTable text) {
        caption_->setText(qt(text.caption));
        text.alignment += 'r';
        const int rows = static_cast<int>(result_->rows.size());
        table_->setRowCount(rows);
        table_->setColumnCount(static_cast<int>(text.alignment.size()));
        table_->setMaximumHeight(table_->horizontalHeader()->sizeHint().height() +
                                 rows * kRowHeight);
        for (int row = -1; row < rows; ++row) {
            std::vector<std::string>& cells = text.rows[row + 1];
            cells.push_back((row < 0 ? tr("Worst case") : tr("Open")).toStdString());
            for (int column = 0; column < std::ssize(cells); ++column) {
                auto* item = new QTableWidgetItem(qt(cells[column]));
                item->setTextAlignment(Qt::AlignVCenter |
                                       (column < 2 ? Qt::AlignLeft : Qt::AlignRight));
                row < 0 ? table_->setHorizontalHeaderItem(column, item)
                        : table_->setItem(row, column, item);
            }
            if (row >= 0) {
                table_->item(row, 1)->setForeground(
                    methodColour(result_->rows[row].method,
                                 row % static_cast<int>(result_->settings.methods.size())));
                table_->item(row, 1)->setToolTip(plainTip(qt(result_->rows[row].method)));
                table_->item(row, table_->columnCount() - 1)->setForeground(theme().accent);
            }
        }
    }

    /// Rising, and each once.
    [[nodiscard]] std::vector<int> sizes() const {
        std::set<int> sizes;
        const QString text = sizes_->text().replace(',', ' ').replace(';', ' ');
        for (const QString& word : text.split(' ', Qt::SkipEmptyParts)) {
            const int size = word.toInt();
            if (size < 1) {
                throw InputError(sizes_->accessibleName().toStdString(),
                                 tr("enter whole numbers such as 10, 20, 50").toStdString());
            }
            sizes.insert(size);
        }
        return {sizes.begin(), sizes.end()};
    }

    /// With no row, the worst of all.
    void openWorst(int index) {
        const ExperimentRow& row =
            index >= 0 ? result_->rows[index]
                       : *std::ranges::max_element(result_->rows, {}, &ExperimentRow::maxGap);
        inBackground(this, [this, row, model = resultModel_, result = *result_]() -> Sequel {
            return [this, spec = worstInstance(*model, result, row)] {
                openInstance(spec, tr("The worst case is open. Study > Experiment still has the "
                                      "results."));
            };
        });
    }

    std::optional<Experiment> result_;
    std::shared_ptr<const InstanceSpec> resultModel_;
    QString resultNotation_;
    QLineEdit* sizes_ =
        textField("sizes", tr("Numbers of jobs"), tr("The sizes, separated by commas"), "6, 9, 12");
    QSpinBox* runs_ = countField("runs", tr("Runs of each"), tr("How many instances of each size"),
                                 1, kMostRuns, ExperimentSettings().runs);
    QListWidget* methods_ = new QListWidget;
    QLineEdit* timeLimit_ =
        textField("timeLimit", tr("Seconds per solve"), tr("The most time for each single solve"),
                  numberText(kStudyTimeLimit));
    QSpinBox* seed_ = seedField();
    GeneratorForm* generator_ = new GeneratorForm;
    QTableWidget* table_ = new QTableWidget;
    QLabel* caption_ = noteLabel();
    Plot* gaps_ = new Plot;
    Plot* times_ = new Plot;
};

} // namespace

StudyDialog* newExperimentDialog(MainWindow& window) {
    return new ExperimentDialog(window);
}

} // namespace tempora::ui
