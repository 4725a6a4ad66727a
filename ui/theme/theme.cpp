#include "ui/theme/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>
#include <QToolTip>

#include <algorithm>
#include <array>
#include <cmath>

namespace tempora::ui {
namespace {

bool darkInUse = false;

/// Seven of Paul Tol's "light" scheme and three of his darker ones. They differ in lightness as
/// well as hue, which is what survives colour blindness and grey printing.
constexpr std::array<QRgb, 10> kJobColours = {0x77AADD, 0xEE8866, 0xEEDD88, 0x44BB99, 0xAA4499,
                                              0x99DDFF, 0xBBCC33, 0x3D6FA5, 0xFFAABB, 0x117733};

/// After Okabe and Ito, darkened or lightened to stand out as thin lines.
constexpr std::array<QRgb, 8> kLightSeries = {0x0072B2, 0xD55E00, 0x009E73, 0xB0569A,
                                              0xB98300, 0x3C9BD0, 0x5D6675, 0x5B3FA8};
constexpr std::array<QRgb, 8> kDarkSeries = {0x5AAEF0, 0xF5925A, 0x3FCB9F, 0xE094C6,
                                             0xE9C24A, 0xA5DDFA, 0xA6AFBD, 0xA995F5};

double luminance(const QColor& colour) {
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
           0.0722 * linear(colour.blueF());
}

void preferInter() {
    const QString family = QStringLiteral("Inter");
    if (QApplication::font().family() != family && QFontDatabase::hasFamily(family)) {
        QFont font = QApplication::font();
        font.setFamily(family);
        font.setPointSizeF(std::max(font.pointSizeF(), 9.5));
        QApplication::setFont(font);
    }
}

} // namespace

QColor Theme::series(int index) const {
    const auto& colours = dark ? kDarkSeries : kLightSeries;
    return {colours[static_cast<unsigned>(index) % colours.size()]};
}

QPalette Theme::palette() const {
    const QColor button = dark ? mixed(window, text, 0.08) : surface;
    QPalette result(button, window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        result.setColor(role, text);
        result.setColor(QPalette::Disabled, role, mixed(window, text, 0.4));
    }
    result.setColor(QPalette::Base, surface);
    result.setColor(QPalette::Disabled, QPalette::Base, window);
    result.setColor(QPalette::AlternateBase, lane);
    result.setColor(QPalette::ToolTipBase, button);
    result.setColor(QPalette::PlaceholderText, mutedText);
    result.setColor(QPalette::BrightText, bad);
    result.setColor(QPalette::Light, mixed(button, Qt::white, dark ? 0.1 : 1));
    result.setColor(QPalette::Midlight, grid);
    result.setColor(QPalette::Mid, border);
    result.setColor(QPalette::Dark, mixed(border, Qt::black, 0.25));
    result.setColor(QPalette::Highlight, accent);
    result.setColor(QPalette::Disabled, QPalette::Highlight, border);
    result.setColor(QPalette::HighlightedText, labelColourOn(accent));
    result.setColor(QPalette::Link, accent);
    result.setColor(QPalette::LinkVisited, accent);
    return result;
}

const Theme& lightTheme() {
    static const Theme light{.dark = false,
                             .window = QColor(0xF4F5F8),
                             .surface = QColor(0xFFFFFF),
                             .lane = QColor(0xF4F6F9),
                             .grid = QColor(0xE4E7ED),
                             .border = QColor(0xCDD2DB),
                             .text = QColor(0x1B2230),
                             .mutedText = QColor(0x5F6979),
                             .accent = QColor(0x2563D0),
                             .good = QColor(0x0B7A57),
                             .bad = QColor(0xC22F2F),
                             .warning = QColor(0x9A5B00),
                             .spt = QColor(0x0072B2),
                             .lpt = QColor(0xBF5300),
                             .best = QColor(0x0B7A57),
                             .own = QColor(0x8A45B8),
                             .activity = QColor(0x4A5466),
                             .downtime = QColor(0x8F98A8),
                             .due = QColor(0x6A4FD0)};
    return light;
}

const Theme& darkTheme() {
    static const Theme dark{.dark = true,
                            .window = QColor(0x21252D),
                            .surface = QColor(0x171A20),
                            .lane = QColor(0x1F232B),
                            .grid = QColor(0x2D323C),
                            .border = QColor(0x414855),
                            .text = QColor(0xE7EAF0),
                            .mutedText = QColor(0x9CA5B4),
                            .accent = QColor(0x6FA5FF),
                            .good = QColor(0x45D0A0),
                            .bad = QColor(0xFF8078),
                            .warning = QColor(0xF0B350),
                            .spt = QColor(0x5AAEF0),
                            .lpt = QColor(0xF5925A),
                            .best = QColor(0x45D0A0),
                            .own = QColor(0xCD9BF2),
                            .activity = QColor(0x5C6679),
                            .downtime = QColor(0x727C8D),
                            .due = QColor(0xB3A2FF)};
    return dark;
}

const Theme& theme() {
    return darkInUse ? darkTheme() : lightTheme();
}

void applyLook(Look look) {
    // Read once, before our own palette hides the desktop's.
    static const bool systemIsDark = QApplication::palette().window().color().lightness() < 128;
    darkInUse = look == Look::System ? systemIsDark : look == Look::Dark;
    preferInter();
    QApplication::setPalette(theme().palette());
    QToolTip::setPalette(theme().palette());
}

QColor jobColour(int job) {
    return {kJobColours[static_cast<unsigned>(job) % kJobColours.size()]};
}

QColor labelColourOn(const QColor& fill) {
    const QColor ink(0x14181F);
    return contrast(fill, ink) >= contrast(fill, Qt::white) ? ink : QColor(Qt::white);
}

double contrast(const QColor& one, const QColor& other) {
    const double a = luminance(one) + 0.05;
    const double b = luminance(other) + 0.05;
    return std::max(a, b) / std::min(a, b);
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto part = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {part(from.red(), to.red()), part(from.green(), to.green()),
            part(from.blue(), to.blue())};
}

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace tempora::ui
