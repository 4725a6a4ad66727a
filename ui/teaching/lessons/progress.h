#pragma once

namespace tempora::ui {

struct Lesson;

/// Which challenges the student has met is kept with the program's settings.
void rememberSolved(const Lesson& lesson, int page);
/// Whether it has challenges, and all have been met.
bool isFinished(const Lesson& lesson);

} // namespace tempora::ui
