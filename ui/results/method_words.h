#pragma once

#include "core/methods/method.h"

#include <QString>

namespace tempora::ui {

/// "Exact", "Within 1 + ε", ….
QString guaranteeText(Guarantee guarantee);
/// Markup: the title, the guarantee with the running time, `more` paragraphs, and the source.
QString methodCard(const Method& method, const QString& more = {});

} // namespace tempora::ui
