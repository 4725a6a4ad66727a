#pragma once

#include "ui/document/background.h"

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>

#include <memory>

class QLabel;
class QProgressBar;
class QPushButton;

namespace tempora {
struct StudyControl;
}

namespace tempora::ui {

/// Runs one study at a time in the background. It shows the progress, and a button that starts the
/// study or stops it.
class RunBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RunBar)

public:
    /// It runs on another thread, and so must capture by value.
    using Work = std::function<Sequel(StudyControl)>;

    /// `prepare` reads the form, and may throw InputError. With no `runText` there is a button only
    /// while there is something to stop.
    RunBar(QString runText, std::function<Work()> prepare);
    ~RunBar() override;

    /// The result of a run still under way is dropped.
    void start();
    /// The run delivers its finished part.
    void stop();
    void cancel();

    /// Says why a run failed, and is hidden otherwise. The owner gives it its place.
    [[nodiscard]] QLabel* failure() const { return failure_; }
    [[nodiscard]] QPushButton& button() const { return *button_; }

private:
    struct Run;

    void showProgress();
    void fail(const std::string& cause);

    QString runText_;
    std::function<Work()> prepare_;
    std::shared_ptr<Run> run_;
    QTimer pulse_;
    QProgressBar* progress_;
    QPushButton* button_;
    QLabel* failure_;
};

} // namespace tempora::ui
