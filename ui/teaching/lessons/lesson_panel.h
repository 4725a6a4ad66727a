#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <cstdint>

class QLabel;
class QTextBrowser;

namespace tempora::ui {

/// One page of a lesson, beside the charts. It only shows; LessonSession decides.
class LessonPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LessonPanel)

public:
    struct Commands {
        QAction* back = nullptr;
        QAction* next = nullptr;
        QAction* editors = nullptr;
        QAction* reset = nullptr;
        QAction* close = nullptr;
        QAction* hint = nullptr;
        QAction* answer = nullptr;
    };

    /// `text` and `challenge` are rich text from `richText`; the rest is plain.
    struct Content {
        enum class Tone : std::uint8_t { Neutral, Good, Warning };

        QString lesson;
        QString count;
        QString title;
        QString text;
        QString source;
        QString challenge;
        QString status;
        Tone tone = Tone::Neutral;

        bool operator==(const Content&) const = default;
    };

    explicit LessonPanel(const Commands& commands);

    void setContent(const Content& content);
    /// For a projector.
    void setLarge(bool large);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void fit();
    void write(QTextBrowser& browser, const QString& html) const;

    Content content_;
    bool large_ = false;
    QLabel* lesson_;
    QLabel* count_;
    QTextBrowser* text_;
    QWidget* help_ = new QWidget;
    QWidget* card_;
    QTextBrowser* challenge_;
    QLabel* status_;
};

} // namespace tempora::ui
