#pragma once

#include <QStringList>

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

/// All but the jobs, in paragraphs of rich text: enough to work a schedule out by hand.
QStringList modelHtml(const InstanceSpec& spec);

} // namespace tempora::ui
