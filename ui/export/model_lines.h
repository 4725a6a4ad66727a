#pragma once

#include <QStringList>

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

/// The objective, the machines, the effect and then each activity, as a line of plain text in the
/// words of the instance file.
QStringList modelLines(const InstanceSpec& spec);

} // namespace tempora::ui
