#pragma once

#include <QString>

#include <string>

class QWidget;

namespace tempora {
class Instance;
struct Schedule;
} // namespace tempora

/// The user's schedules are the document's `schedules`, so they are saved and undone with it. Every
/// move goes to the one named "Yours"; keeping it under another name puts it out of harm's way.
namespace tempora::ui {

class Workspace;

/// It is written to files, so it is not translated.
inline constexpr const char* kYours = "Yours";

void setYours(Workspace& workspace, const Instance& instance, const Schedule& schedule,
              const QString& label);
/// Asks for a name, without blocking. The schedule named `replaced`, if any, is the one renamed.
void askToKeep(QWidget* parent, Workspace& workspace, const Instance& instance,
               const Schedule& schedule, const std::string& replaced);
void discardSchedule(Workspace& workspace, const std::string& name);

} // namespace tempora::ui
