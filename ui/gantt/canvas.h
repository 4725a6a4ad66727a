#pragma once

#include <QColor>
#include <QRectF>
#include <QString>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

class QPainter;

namespace tempora::ui::gantt {

struct Type {
    int size = 12;
    bool bold = false;

    bool operator==(const Type&) const = default;
};

inline constexpr Type kSmallType{10};
inline constexpr Type kNoteType{11};
inline constexpr Type kBodyType{12};
inline constexpr Type kLabelType{12, true};
inline constexpr Type kTitleType{13, true};

double textWidth(const QString& text, Type type);
/// One line without control characters, cut short with an ellipsis; empty if too little is left.
QString fitted(const QString& text, Type type, double width);
/// Broken at spaces into at most `lines` lines, each of them `fitted`.
std::vector<QString> wrapped(const QString& text, Type type, double width, int lines);

struct Stroke {
    enum class Dash : std::uint8_t { Solid, Dashed, Dotted };

    QColor colour;
    double width = 1;
    Dash dash = Dash::Solid;
};

/// The point of a text that is placed, always at half its height. `Upright` is centred too.
enum class Anchor : std::uint8_t { Left, Centre, Right, Upright };

/// The few shapes that charts are made of, so that the screen and every export share one drawing.
class Canvas {
public:
    virtual ~Canvas() = default;

    virtual void fill(const QRectF& box, const QColor& colour, double radius) = 0;
    virtual void outline(const QRectF& box, const Stroke& stroke, double radius) = 0;
    virtual void polyline(std::span<const QPointF> points, const Stroke& stroke) = 0;
    virtual void polygon(std::span<const QPointF> points, const QColor& colour) = 0;
    virtual void text(QPointF at, Anchor anchor, const QString& text, Type type,
                      const QColor& colour) = 0;
    /// Only a scrolled or zoomed view needs it: a whole figure keeps within its bounds anyway.
    virtual void clip(const std::optional<QRectF>& /*box*/) {}

    void line(QPointF from, QPointF to, const Stroke& stroke);
    /// Diagonal lines, drawn one by one because SVG and PDF would turn a pattern into pixels.
    void hatch(const QRectF& box, const Stroke& stroke, double spacing, bool rising = true);
    void diamond(QPointF centre, double radius, const QColor& colour);
    void arrowhead(QPointF from, QPointF tip, double length, const QColor& colour);
};

class PainterCanvas final : public Canvas {
public:
    /// The painter's state is restored at the end.
    explicit PainterCanvas(QPainter& painter);
    ~PainterCanvas() override;
    PainterCanvas(const PainterCanvas&) = delete;
    PainterCanvas& operator=(const PainterCanvas&) = delete;

    void fill(const QRectF& box, const QColor& colour, double radius) override;
    void outline(const QRectF& box, const Stroke& stroke, double radius) override;
    void polyline(std::span<const QPointF> points, const Stroke& stroke) override;
    void polygon(std::span<const QPointF> points, const QColor& colour) override;
    void text(QPointF at, Anchor anchor, const QString& text, Type type,
              const QColor& colour) override;
    void clip(const std::optional<QRectF>& box) override;

private:
    [[nodiscard]] QRectF snapped(const QRectF& box) const;
    void smooth(bool wanted);

    QPainter& painter_;
    /// Pixels to a unit; 0 where the device has no pixels.
    double density_ = 0;
    std::optional<Type> type_;
};

} // namespace tempora::ui::gantt
