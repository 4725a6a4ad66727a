#pragma once

#include "core/model/input_error.h"
#include "ui/teaching/lessons/lesson.h"

#include <QStringList>

namespace tempora::ui {

[[noreturn]] void failAt(int line, const QString& cause);

/// Calls `work`, and puts the passage's line before any InputError.
template <class Work> auto atLineOf(const Passage& passage, const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        failAt(passage.line, QString::fromUtf8(error.what()));
    }
}

/// A run of "key: value" lines. An indented line continues the value above it.
class SettingsBlock {
public:
    /// Reads from `lines[next]` up to a blank line or a heading, and moves `next` there. Throws
    /// InputError for a key that is not among `keys`.
    SettingsBlock(const QStringList& lines, int& next, const std::vector<std::string>& keys);

    /// Empty if the key is left out. Throws InputError if it is given twice.
    [[nodiscard]] Passage one(const QString& key) const;
    [[nodiscard]] std::vector<Passage> all(const QString& key) const;
    /// The place of the value among `words`; `otherwise` if the key is left out.
    [[nodiscard]] int choice(const QString& key, const QStringList& words, int otherwise) const;

private:
    std::vector<std::pair<QString, Passage>> settings_;
};

} // namespace tempora::ui
