#pragma once

/// Jobs to and from a spreadsheet.
namespace tempora::ui {

class JobView;
class Workspace;

/// The selected rows and columns, separated by tabs. The whole table comes with its header.
void copyJobs(Workspace& workspace, JobView& view);

/// A bare block of cells is written from the selection's corner on, and adds jobs as needed; a
/// single value fills the selected rows. A table with a header is matched by its headings: its jobs
/// replace the present ones if all of those are selected, and else follow them.
void pasteJobs(Workspace& workspace, JobView& view);

} // namespace tempora::ui
