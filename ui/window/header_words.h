#pragma once

#include <QString>

#include <cstdint>

namespace tempora {
struct Comparison;
}

/// What the header says.
namespace tempora::ui {

class Solving;

/// Three-field notation as rich text, with its indices lowered and its powers raised.
QString notationHtml(const QString& notation);
/// Such as "6 jobs on 1 machine · minimise total completion time".
QString problemInWords(const Comparison& comparison);

struct Standing {
    enum class Tone : std::uint8_t { Neutral, Good, Caution, Bad };

    Tone tone = Tone::Neutral;
    /// A word or two, such as "Optimal".
    QString badge;
    QString headline;
    QString detail;
    Qt::TextFormat detailFormat = Qt::PlainText;
};

/// A stale result is never described: what was proved for it says nothing of the document.
Standing standingOf(const Solving& solving);

} // namespace tempora::ui
