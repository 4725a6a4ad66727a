#include "ui/import/settings_panel.h"

#include "ui/theme/plain_text.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace tempora::ui {
namespace {

constexpr int kBoxesInRow = 3;
constexpr int kHeaderLines = 30;

} // namespace

SettingsPanel::SettingsPanel(Changed changed)
    : changed_(std::move(changed)), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins(0, 0, 0, 0);
    for (int box = 0; box < kBoxesInRow; ++box) {
        grid_->setColumnStretch(2 * box + 1, 1);
    }
}

std::vector<SettingsPanel::Setting> SettingsPanel::tableSettings(const ImportReading& reading) {
    Setting sheet{"--sheet", tr("S&heet"), tr("The sheet that holds the jobs")};
    for (const std::string& name : reading.sheets) {
        sheet.choices.emplace_back(qt(name), qt(name));
    }
    Setting header{"--header",
                   tr("Hea&der"),
                   tr("The line that names the columns; all above it is passed over"),
                   {{tr("None"), "0"}}};
    for (int line = 1; line <= kHeaderLines; ++line) {
        header.choices.emplace_back(tr("Line %1").arg(line), QString::number(line));
    }
    std::vector<Setting> settings{
        {"--jobs-in",
         tr("&Jobs are"),
         tr("Textbooks often print a column for each job"),
         {{tr("Rows"), "rows"}, {tr("Columns"), "columns"}}},
        header,
        {"--decimal",
         tr("Decimal &mark"),
         tr("The sign before a number's fraction"),
         {{tr("Point: 1,234.5"), "point"}, {tr("Comma: 1.234,5"), "comma"}}}};
    if (reading.sheets.size() > 1) {
        settings.insert(settings.begin(), sheet);
    } else if (reading.sheets.empty()) {
        settings.push_back({"--separator",
                            tr("&Separator"),
                            tr("What stands between the cells of a line"),
                            {{tr("Comma"), ","},
                             {tr("Semicolon"), ";"},
                             {tr("Tab"), "\t"},
                             {tr("Spaces"), " "},
                             {tr("Bar"), "|"},
                             {tr("Ampersand"), "&"},
                             {tr("None"), QString(kNoSeparator)}}});
        settings.push_back({"--encoding",
                            tr("&Encoding"),
                            tr("Choose another if letters with accents look wrong"),
                            {{tr("UTF-8"), "utf-8"},
                             {tr("Western European"), "windows-1252"},
                             {tr("Central European"), "windows-1250"},
                             {tr("Cyrillic"), "windows-1251"},
                             {tr("Greek"), "windows-1253"},
                             {tr("Turkish"), "windows-1254"},
                             {tr("Hebrew"), "windows-1255"},
                             {tr("Arabic"), "windows-1256"},
                             {tr("Baltic"), "windows-1257"},
                             {tr("Chinese, simplified"), "gb18030"},
                             {tr("Chinese, traditional"), "big5"},
                             {tr("Japanese"), "cp932"},
                             {tr("Korean"), "cp949"},
                             {tr("Mac Roman"), "macintosh"}}});
    }
    return settings;
}

SettingsPanel::Setting SettingsPanel::settingFor(const Question& question,
                                                 const std::string& flag) {
    const std::map<std::string, std::pair<QString, bool>> labels{
        {"--index", {tr("&Instance"), false}},        {"--job-count", {tr("Jobs in &each"), true}},
        {"--due-factor", {tr("Share &h"), true}},     {"--totals", {tr("&Total row"), false}},
        {"--date-origin", {tr("Time &0"), true}},     {"--date-order", {tr("D&ates"), false}},
        {"--time-unit", {tr("&Unit of time"), false}}};
    const auto& [label, open] = labels.at(flag);
    Setting setting{flag, label, qt(question.cause), {}, open, open ? QString() : tr("Choose…")};
    for (const Choice& choice : question.choices) {
        setting.choices.emplace_back(qt(open ? choice.value : choice.label), qt(choice.value));
    }
    return setting;
}

void SettingsPanel::add(const Setting& setting) {
    if (boxes_.contains(setting.flag)) {
        return;
    }
    auto* box = new QComboBox;
    box->setObjectName(qt(setting.flag));
    box->setToolTip(plainTip(setting.tip));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(12);
    box->addItem(setting.unset, QString());
    for (const auto& [text, value] : setting.choices) {
        box->addItem(text, value);
    }
    connect(box, &QComboBox::activated, this, [this, box, flag = setting.flag] {
        changed_(flag, box->currentData().toString().toStdString());
    });
    if (setting.open) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        connect(box->lineEdit(), &QLineEdit::textEdited, this,
                [this, flag = setting.flag](const QString& text) {
                    changed_(flag, text.trimmed().toStdString());
                });
    }
    QLabel* label = plainLabel(setting.label);
    label->setBuddy(box);
    box->setAccessibleName(QString(setting.label).remove('&'));
    const int place = static_cast<int>(boxes_.size());
    grid_->addWidget(label, place / kBoxesInRow, place % kBoxesInRow * 2, Qt::AlignRight);
    grid_->addWidget(box, place / kBoxesInRow, place % kBoxesInRow * 2 + 1);
    boxes_[setting.flag] = box;
}

void SettingsPanel::present(const ImportRequest& request, const ImportReading& reading) {
    if (request.format == FileFormat::Table) {
        for (const Setting& setting : tableSettings(reading)) {
            add(setting);
        }
    }
    if (reading.question) {
        const std::string& flag = reading.question->choices.front().flag;
        if (flag != "--columns" && !boxes_.contains(flag)) {
            add(settingFor(*reading.question, flag));
        }
    }
    for (const auto& [flag, box] : boxes_) {
        const QString value = request.flags.contains(flag) ? qt(request.flags.at(flag)) : "";
        if (box->isEditable()) {
            // Setting the same text again would move the cursor of someone who is typing.
            if (box->currentText().trimmed() != value) {
                box->setEditText(value);
            }
            continue;
        }
        const bool detected = value.isEmpty() && reading.detected.contains(flag);
        const int found = detected ? box->findData(qt(reading.detected.at(flag))) : 0;
        if (reading.detected.contains(flag)) {
            box->setItemText(0, found > 0 ? tr("%1 (detected)").arg(box->itemText(found))
                                          : tr("Automatic"));
        }
        box->setCurrentIndex(std::max(0, box->findData(value)));
    }
    setVisible(!boxes_.empty());
}

} // namespace tempora::ui
