#pragma once

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>

#include <memory>

class QBoxLayout;
class QLabel;
class QTextEdit;
class QSlider;
class QSplitter;
class QToolButton;

namespace tempora::ui {

class GanttView;
class PictureView;
struct Walkthrough;

/// One stage of a walkthrough at a time, with the controls that move through them.
class StepPlayer : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StepPlayer)

public:
    /// The two widgets stand before and after the controls.
    StepPlayer(QWidget* before, QWidget* after);

    /// With `keepPlace`, it stays at the same stage, or at the end if it was there.
    void setWalkthrough(std::shared_ptr<const Walkthrough> walkthrough, bool keepPlace);
    /// In place of a walkthrough.
    void setMessage(const QString& message);

    [[nodiscard]] GanttView& chart() const { return *chart_; }

protected:
    void hideEvent(QHideEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* story, QEvent* event) override;

private:
    void addControls(QBoxLayout& row);
    void goTo(int stage);
    void setPlaying(bool playing);
    void showStage(bool glide);
    void showControls();
    void fitSentence();

    std::shared_ptr<const Walkthrough> walkthrough_;
    QSplitter* halves_;
    QTextEdit* sentence_;
    GanttView* chart_;
    PictureView* picture_;
    QSlider* slider_;
    QLabel* count_;
    QToolButton* back_ = nullptr;
    QToolButton* next_ = nullptr;
    QToolButton* play_ = nullptr;
    QTimer clock_;
};

} // namespace tempora::ui
