#pragma once

#include <QString>

namespace tempora::ui {

class Figures;
struct Passage;

/// A lesson's text as rich text, with its placeholders filled in. All of the author's text is
/// escaped, so the only tags are those made here, and none of them links to or loads anything.
/// Throws InputError with the line.
QString richText(const Passage& passage, const Figures& figures);

} // namespace tempora::ui
