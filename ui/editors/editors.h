#pragma once

namespace tempora::ui {

class MainWindow;

/// The editors, a tab each, with the effect's curve below them; and their menu entries, of which
/// "edit.showError" leads to the field at fault.
void installEditors(MainWindow& window);

} // namespace tempora::ui
