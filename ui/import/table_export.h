#pragma once

namespace tempora::ui {

class MainWindow;

/// File > Export: the schedule in focus, and the jobs, as CSV or as a workbook.
void installTableExport(MainWindow& window);

} // namespace tempora::ui
