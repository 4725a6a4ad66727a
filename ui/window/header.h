#pragma once

namespace tempora::ui {

class MainWindow;

/// The line above everything: the problem in three-field notation, what is proved of the best
/// schedule and by which method, a search's progress, or the error. Also Stop, Keep searching and
/// the time limit in the Schedule menu. It comes after the editors, to whose errors it leads.
void installHeader(MainWindow& window);

} // namespace tempora::ui
