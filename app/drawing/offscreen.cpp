#include "app/drawing/offscreen.h"

#include "ui/theme/theme.h"

#include <QApplication>

namespace tempora::app {

Offscreen::Offscreen() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    application_ = std::make_unique<QApplication>(argumentCount_, words_);
    ui::applyLook(ui::Look::Light);
}

Offscreen::~Offscreen() = default;

} // namespace tempora::app
