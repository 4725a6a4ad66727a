#pragma once

class QStyle;

namespace tempora::ui {

/// Fusion without its gradients and bevels. Every colour comes from the palette, so unlike a style
/// sheet it follows a change of theme by itself. A default push button has the accent colour.
QStyle* newFlatStyle();

} // namespace tempora::ui
