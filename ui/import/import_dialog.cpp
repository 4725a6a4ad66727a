#include "ui/import/import_dialog.h"

#include "core/io/scanning.h"
#include "core/io/tables/headers.h"
#include "ui/document/background.h"
#include "ui/import/preview_table.h"
#include "ui/import/settings_panel.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace tempora::ui {
namespace {

constexpr std::size_t kMostAnswers = 4;
constexpr std::size_t kMostRemarks = 4;
/// The width that the answers' texts share.
constexpr std::size_t kAnswersWidth = 720;

void colour(QLabel& label, const QColor& ink) {
    QPalette palette = label.palette();
    palette.setColor(QPalette::WindowText, ink);
    label.setPalette(palette);
}

QLabel* paragraph(const QString& name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

} // namespace

ImportDialog::ImportDialog(QWidget* parent, ImportRequest request)
    : QDialog(parent), request_(std::move(request)), mayDropModel_(!request_.path.empty()),
      settings_(new SettingsPanel(
          [this](const std::string& flag, const std::string& value) { settle(flag, value); })),
      table_(new PreviewTable(
          [this](int column, const std::string& target) { assign(column, target); })),
      status_(paragraph("importStatus")), answers_(new QHBoxLayout),
      remarks_(paragraph("importRemarks")),
      keep_(new QCheckBox(tr("&Keep the open instance, and replace only its jobs"))),
      flow_(new QCheckBox(tr("Each job visits every machine in turn (a &flow shop)"))) {
    setObjectName("importDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(request_.path.empty()
                       ? tr("Paste jobs")
                       : tr("Import “%1”").arg(QFileInfo(qt(request_.path)).fileName()));
    const bool isTable = request_.format == FileFormat::Table;
    request_.keepsModel = request_.keepsModel && isTable;
    layOut();
    keep_->setObjectName("keepModel");
    keep_->setToolTip(tr("Its machines, effect, activities and objective stay. Otherwise the jobs "
                         "start a new instance."));
    keep_->setVisible(isTable && !request_.path.empty());
    connect(keep_, &QCheckBox::clicked, this, [this](bool keeps) {
        request_.keepsModel = keeps;
        mayDropModel_ = false;
        read();
    });
    flow_->setObjectName("flowShop");
    flow_->setToolTip(tr("Otherwise each job runs on just one of the machines."));
    flow_->hide();
    connect(flow_, &QCheckBox::clicked, this, [this](bool flows) {
        request_.shop = flows ? Shop::Flow : Shop::Parallel;
        read();
    });
    status_->setText(tr("Reading…"));
    resize(900, 580);
    read();
}

void ImportDialog::layOut() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    import_ = buttons->addButton(request_.path.empty() ? tr("Paste") : tr("Import"),
                                 QDialogButtonBox::AcceptRole);
    import_->setObjectName("import");
    import_->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    colour(*remarks_, theme().mutedText);
    answers_->addStretch();

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(settings_);
    layout->addWidget(table_, 1);
    layout->addWidget(status_);
    layout->addLayout(answers_);
    layout->addWidget(remarks_);
    layout->addWidget(flow_);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(keep_);
    bottom->addWidget(buttons, 1);
    layout->addLayout(bottom);
}

void ImportDialog::settle(const std::string& flag, const std::string& value) {
    if (flag == "--columns") {
        ReadOptions options;
        options.set(flag, value);
        request_.columns = options.columns;
    } else {
        request_.flags[flag] = value;
    }
    // These give other columns.
    if (io::isOneOf(flag, {"--sheet", "--separator", "--jobs-in", "--header"})) {
        request_.columns.clear();
    }
    read();
}

// A column that was given this target before gives it up.
void ImportDialog::assign(int column, const std::string& target) {
    request_.columns.resize(reading_.columns.size());
    for (std::string& other : request_.columns) {
        const bool rivalTimes =
            tables::isTime(other) && tables::isTime(target) && (other == "p") != (target == "p");
        if (target != kSkippedColumn &&
            (other == target || "[" + other + "]" == target || rivalTimes)) {
            other.clear();
        }
    }
    request_.columns[column] = target;
    mayDropModel_ = false;
    read();
}

void ImportDialog::read() {
    import_->setEnabled(false);
    isOutdated_ = isReading_;
    if (std::exchange(isReading_, true)) {
        return;
    }
    const auto finish = [this](const ImportReading& reading) {
        isReading_ = false;
        const bool misfits = !reading.fault.empty() || !reading.error.empty();
        if (misfits && mayDropModel_ && request_.keepsModel) {
            request_.keepsModel = false;
            isOutdated_ = true;
        }
        if (isOutdated_) {
            return read();
        }
        reading_ = reading;
        present();
        // Any instance of a set is a fair start, and there is nothing to show without one.
        if (reading.question && request_.format != FileFormat::Table) {
            const Choice& first = reading.question->choices.front();
            if (!request_.flags.contains(first.flag)) {
                settle(first.flag, first.value);
            }
        }
    };
    inBackground(
        this,
        [finish, request = request_]() -> Sequel {
            return [finish, reading = readForImport(request)] { finish(reading); };
        },
        [finish](const QString& cause) { finish({.error = cause.toStdString()}); });
}

QString ImportDialog::summary() const {
    if (!reading_.spec) {
        return qt(reading_.question ? reading_.question->cause : reading_.error);
    }
    const int jobs = reading_.spec->jobs.size();
    const auto machines = reading_.spec->machines.size();
    QString text = tr("%1 on %2.")
                       .arg(jobs == 1 ? tr("1 job") : tr("%L1 jobs").arg(jobs),
                            machines == 1 ? tr("one machine") : tr("%L1 machines").arg(machines));
    if (jobs > std::ssize(reading_.rows)) {
        text += ' ' + tr("The first %1 are shown.").arg(reading_.rows.size());
    }
    if (!reading_.fault.empty()) {
        text += ' ' + tr("To be mended before solving: %1").arg(qt(reading_.fault));
    }
    return text;
}

void ImportDialog::offerAnswers() {
    while (answers_->count() > 1) {
        const std::unique_ptr<QLayoutItem> old(answers_->takeAt(0));
        old->widget()->hide();
        old->widget()->deleteLater();
    }
    const std::size_t count =
        reading_.question ? std::min(reading_.question->choices.size(), kMostAnswers) : 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Choice& choice = reading_.question->choices[i];
        const QString label = qt(choice.label);
        auto* button = new QPushButton(withoutMnemonic(fontMetrics().elidedText(
            label, Qt::ElideRight, static_cast<int>(kAnswersWidth / count))));
        button->setObjectName("answer" + QString::number(i));
        button->setToolTip(plainTip(label));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this,
                [this, choice] { settle(choice.flag, choice.value); });
        answers_->insertWidget(static_cast<int>(i), button);
    }
}

void ImportDialog::present() {
    settings_->present(request_, reading_);
    table_->present(request_, reading_);
    const QString text = summary();
    status_->setText(text.left(1).toUpper() + text.mid(1));
    colour(*status_, !reading_.error.empty()                        ? theme().bad
                     : reading_.question || !reading_.fault.empty() ? theme().warning
                                                                    : theme().text);
    offerAnswers();
    QStringList remarks;
    for (std::size_t i = 0; i < std::min(reading_.remarks.size(), kMostRemarks); ++i) {
        remarks << qt(reading_.remarks[i]);
    }
    if (reading_.remarks.size() > kMostRemarks) {
        remarks << tr("There are %1 more remarks.").arg(reading_.remarks.size() - kMostRemarks);
    }
    remarks_->setText(remarks.join(' '));
    remarks_->setVisible(!remarks.isEmpty());
    keep_->setChecked(request_.keepsModel);
    const auto isMachine = [](const TableColumn& column) {
        return !tables::machineOf(column.target).empty();
    };
    flow_->setVisible(!request_.path.empty() &&
                      std::ranges::count_if(reading_.columns, isMachine) > 1);
    flow_->setChecked(request_.shop.value_or(request_.keepsModel ? request_.model.shop
                                                                 : Shop::Parallel) == Shop::Flow);
    import_->setEnabled(reading_.spec != nullptr);
}

} // namespace tempora::ui
