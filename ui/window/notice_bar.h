#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <functional>
#include <vector>

namespace tempora::ui {

/// A strip above the editors for news that needs a decision but must not interrupt. It shows one
/// notice at a time, until a button is pressed.
class NoticeBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(NoticeBar)

public:
    struct Answer {
        QString text;
        /// May be empty.
        std::function<void()> act;
    };

    NoticeBar();

    void post(const QString& text, const std::vector<Answer>& answers);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace tempora::ui
