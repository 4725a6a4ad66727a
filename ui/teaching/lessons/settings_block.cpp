#include "ui/teaching/lessons/settings_block.h"

#include "core/base/text.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace tempora::ui {
namespace {

struct Texts {
    Q_DECLARE_TR_FUNCTIONS(LessonSettings)
};

} // namespace

void failAt(int line, const QString& cause) {
    throw InputError("line " + std::to_string(line), cause.toStdString());
}

SettingsBlock::SettingsBlock(const QStringList& lines, int& next,
                             const std::vector<std::string>& keys) {
    for (; next < lines.size() && !lines[next].trimmed().isEmpty() && !lines[next].startsWith('#');
         ++next) {
        const QString& line = lines[next];
        if (line.front().isSpace() && !settings_.empty()) {
            settings_.back().second.text += '\n' + line.trimmed();
            continue;
        }
        if (!line.contains(':')) {
            failAt(next + 1, Texts::tr("a setting is written “key: value”, and a blank line must "
                                       "come before the text."));
        }
        const std::string key = line.section(':', 0, 0).trimmed().toStdString();
        if (std::ranges::find(keys, key) == keys.end()) {
            const std::string guess = didYouMean(key, keys);
            failAt(next + 1,
                   Texts::tr("%1 is no setting here.").arg(qt(inQuotes(key))) +
                       (guess.empty()
                            ? Texts::tr(" There are %1.").arg(qt(listed(keys, keys.size())))
                            : qt(guess)));
        }
        settings_.emplace_back(qt(key), Passage{line.section(':', 1).trimmed(), next + 1});
    }
    for (const auto& [key, value] : settings_) {
        if (value.isEmpty()) {
            failAt(value.line, Texts::tr("“%1” has no value.").arg(key));
        }
    }
}

Passage SettingsBlock::one(const QString& key) const {
    const std::vector<Passage> found = all(key);
    if (found.size() > 1) {
        failAt(found[1].line, Texts::tr("“%1” is given twice.").arg(key));
    }
    return found.empty() ? Passage() : found.front();
}

std::vector<Passage> SettingsBlock::all(const QString& key) const {
    std::vector<Passage> found;
    for (const auto& [name, value] : settings_) {
        if (name == key) {
            found.push_back(value);
        }
    }
    return found;
}

int SettingsBlock::choice(const QString& key, const QStringList& words, int otherwise) const {
    const Passage value = one(key);
    if (value.isEmpty()) {
        return otherwise;
    }
    if (!words.contains(value.text)) {
        failAt(value.line, Texts::tr("“%1” must be one of: %2.").arg(key, words.join(", ")));
    }
    return words.indexOf(value.text);
}

} // namespace tempora::ui
