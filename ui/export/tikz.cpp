#include "core/io/escaping.h"
#include "ui/export/figure.h"
#include "ui/gantt/painting.h"
#include "ui/gantt/scene.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QHash>
#include <QSet>

namespace tempora::ui {
namespace {

using namespace gantt;

/// Together they make a figure 16 cm wide, the text width of an A4 page.
constexpr double kWidth = 700;
constexpr double kPointsPerUnit = 0.65;
/// Well within TeX's largest length.
constexpr double kTallest = 12000;

QString number(double value) {
    return QString::number(qRound64(value * 100) / 100.0, 'g', 8);
}

QString point(QPointF at) {
    return QStringLiteral("(%1,%2)").arg(number(at.x()), number(at.y()));
}

QString rectangle(const QRectF& box) {
    return point(box.topLeft()) + " rectangle " + point(box.bottomRight());
}

QString path(std::span<const QPointF> points) {
    QStringList corners;
    for (const QPointF corner : points) {
        corners << point(corner);
    }
    return corners.join(u"--");
}

/// What every LaTeX engine can set with its standard fonts alone.
QString portableLetter(char32_t code) {
    static const QHash<char32_t, const char*> kSymbols = {{U'"', "\\texttt{\\char34}"},
                                                          {U'$', "{\\char36}"},
                                                          {U'→', "$\\to$"},
                                                          {U'−', "$-$"},
                                                          {U'·', "$\\cdot$"},
                                                          {U'…', "\\dots{}"},
                                                          {U'–', "--{}"},
                                                          {U'—', "---{}"},
                                                          {U'×', "$\\times$"},
                                                          {U'≤', "$\\le$"},
                                                          {U'≥', "$\\ge$"},
                                                          {U'°', "$^\\circ$"},
                                                          {U'’', "'"},
                                                          {U'‘', "{`}"},
                                                          {U'“', "{``}"},
                                                          {U'”', "''"},
                                                          {U'ß', "\\ss{}"},
                                                          {U'ø', "\\o{}"},
                                                          {U'Ø', "\\O{}"},
                                                          {U'æ', "\\ae{}"},
                                                          {U'Æ', "\\AE{}"},
                                                          {U'ł', "\\l{}"},
                                                          {U'Ł', "\\L{}"},
                                                          {U'œ', "\\oe{}"},
                                                          {U'α', "$\\alpha$"},
                                                          {U'β', "$\\beta$"},
                                                          {U'γ', "$\\gamma$"},
                                                          {U'δ', "$\\delta$"},
                                                          {U'ε', "$\\varepsilon$"},
                                                          {U'Σ', "$\\Sigma$"}};
    static const QHash<char16_t, char> kAccents = {
        {0x300, '`'}, {0x301, '\''}, {0x302, '^'}, {0x303, '~'}, {0x304, '='}, {0x306, 'u'},
        {0x307, '.'}, {0x308, '"'},  {0x30A, 'r'}, {0x30B, 'H'}, {0x30C, 'v'}, {0x327, 'c'}};
    if (kSymbols.contains(code)) {
        return QString::fromLatin1(kSymbols[code]);
    }
    const QString letter = QString::fromUcs4(&code, 1);
    const QString parts = letter.normalized(QString::NormalizationForm_KD);
    if (parts.size() == 1 && parts[0].unicode() < 0x80) {
        return parts == u"-" ? QStringLiteral("-{}") : qt(latexText(parts.toStdString()));
    }
    if (parts.size() == 2 && parts[0].unicode() < 0x80 && parts[0].isLetter() &&
        kAccents.contains(parts[1].unicode())) {
        return QStringLiteral("\\%1{%2}").arg(QChar(kAccents[parts[1].unicode()]), parts[0]);
    }
    return QStringLiteral("\\temporaletter{%1}").arg(QString::number(uint{code}, 16).toUpper());
}

class TikzCanvas final : public Canvas {
public:
    QString colours;
    QString commands;

    void fill(const QRectF& box, const QColor& colour, double radius) override {
        add(u"fill", paint(colour) + corners(radius), rectangle(box));
    }

    void outline(const QRectF& box, const Stroke& stroke, double radius) override {
        const double half = stroke.width / 2;
        add(u"draw", pen(stroke) + corners(radius),
            rectangle(box.adjusted(half, half, -half, -half)));
    }

    void polyline(std::span<const QPointF> points, const Stroke& stroke) override {
        add(u"draw", pen(stroke), path(points));
    }

    void polygon(std::span<const QPointF> points, const QColor& colour) override {
        add(u"fill", paint(colour), path(points) + "--cycle");
    }

    void text(QPointF at, Anchor anchor, const QString& text, Type type,
              const QColor& colour) override {
        QString latex;
        for (const char32_t code : text.toUcs4()) {
            latex += portableLetter(code);
        }
        if (latex.isEmpty()) {
            return;
        }
        const QString placing = anchor == Anchor::Left      ? "anchor=mid west"
                                : anchor == Anchor::Right   ? "anchor=mid east"
                                : anchor == Anchor::Upright ? "anchor=mid,rotate=90"
                                                            : "anchor=mid";
        // Scaled from 10 pt, the one size that every installation has in every weight.
        add(u"node",
            QStringLiteral("text=%1,%2,scale=%3")
                .arg(nameOf(colour), placing, number(type.size * kPointsPerUnit / 10)),
            QStringLiteral("at %1 {%2%3}")
                .arg(point(anchor == Anchor::Upright ? at + QPointF(1, 0) : at + QPointF(0, 1)),
                     type.bold ? "\\bfseries " : "", latex));
    }

private:
    void add(QStringView command, const QString& options, const QString& shape) {
        commands += QStringLiteral("\\%1[%2] %3;\n").arg(command, options, shape);
    }

    QString nameOf(const QColor& colour) {
        const QString digits = colour.name().mid(1).toUpper();
        if (!defined_.contains(digits)) {
            defined_.insert(digits);
            colours += QStringLiteral("\\definecolor{c%1}{HTML}{%1}\n").arg(digits);
        }
        return u'c' + digits;
    }

    QString paint(const QColor& colour) {
        return nameOf(colour) +
               (colour.alpha() < 255 ? ",opacity=" + number(colour.alphaF()) : QString());
    }

    QString pen(const Stroke& stroke) {
        const QString dash = stroke.dash == Stroke::Dash::Dashed   ? ",densely dashed"
                             : stroke.dash == Stroke::Dash::Dotted ? ",dotted"
                                                                   : "";
        return QStringLiteral("%1,line width=%2pt%3")
            .arg(paint(stroke.colour), number(stroke.width * kPointsPerUnit), dash);
    }

    static QString corners(double radius) {
        return radius > 0
                   ? QStringLiteral(",rounded corners=%1pt").arg(number(radius * kPointsPerUnit))
                   : QString();
    }

    QSet<QString> defined_;
};

} // namespace

QByteArray figureTikz(const GanttScene& scene) {
    const QSizeF size(kWidth, std::min(scene.heightFor(kWidth), kTallest));
    TikzCanvas canvas;
    paintFigure(canvas, scene, size, lightTheme());
    return QStringLiteral(R"(% Drawn by Tempora. For another document, copy the tikzpicture.
\documentclass{article}
\usepackage[paperwidth=%1pt,paperheight=%2pt,margin=0pt]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\begin{document}
\noindent
\begin{tikzpicture}[x=%3pt,y=-%3pt,inner sep=0pt,font=\sffamily,line join=round]
% A letter that needs XeLaTeX or LuaLaTeX, and a font that has it.
\providecommand{\temporaletter}[1]{\ifdefined\Umathchar\symbol{"#1}\else?\fi}
%4\useasboundingbox %5;
%6\end{tikzpicture}
\end{document}
)")
        .arg(number(size.width() * kPointsPerUnit + 1), number(size.height() * kPointsPerUnit + 2),
             number(kPointsPerUnit), canvas.colours, rectangle({QPointF(), size}), canvas.commands)
        .toUtf8();
}

} // namespace tempora::ui
