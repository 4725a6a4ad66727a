#pragma once

#include <QColor>

#include <cstdint>

class QPalette;

namespace tempora::ui {

/// The colours of one look, by meaning. `good`, `bad`, `warning`, `accent` and the colours of the
/// schedules are all readable as text on `surface`.
struct Theme {
    bool dark = false;
    /// Behind forms and panels.
    QColor window;
    /// Behind charts, tables and fields.
    QColor surface;
    /// A shade off `surface`: alternate rows, and the lanes of a Gantt chart.
    QColor lane;
    QColor grid;
    QColor border;
    QColor text;
    QColor mutedText;
    QColor accent;
    QColor good;
    QColor bad;
    QColor warning;
    QColor spt;
    QColor lpt;
    QColor best;
    QColor own;
    QColor activity;
    QColor downtime;
    /// Due dates and due windows.
    QColor due;

    /// For curves and parts that are neither jobs nor schedules. Eight colours, then they repeat.
    [[nodiscard]] QColor series(int index) const;
    [[nodiscard]] QPalette palette() const;
};

/// Also for paper and exported figures, whatever the window looks like.
const Theme& lightTheme();
const Theme& darkTheme();
/// The one in use. When it changes, every widget gets a QEvent::PaletteChange.
const Theme& theme();

enum class Look : std::uint8_t { System, Light, Dark };

/// Sets the application's palette and font.
void applyLook(Look look);

/// The same in every view and theme. Neighbours in the job table differ also to colour-blind eyes.
QColor jobColour(int job);
/// Near-black or white, whichever reads better on `fill`.
QColor labelColourOn(const QColor& fill);
/// As in WCAG 2: from 1 to 21, and text wants 4.5.
double contrast(const QColor& one, const QColor& other);
/// An opaque colour `share` of the way from `from` to `to`.
QColor mixed(const QColor& from, const QColor& to, double share);
QColor translucent(QColor colour, double opacity);

} // namespace tempora::ui
