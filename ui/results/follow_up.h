#pragma once

#include "ui/results/page.h"

class QPushButton;
class QTimer;

namespace tempora::ui {

/// Further solving for a tab: once for each problem, after the solver has finished, and only while
/// the tab is on view. As a widget it is a button, there only to stop long work or to start again.
class FollowUp : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FollowUp)

public:
    /// Runs on another thread, and should give what it has when the options' flag is raised.
    using Work = std::function<Sequel(const Comparison&, const Options&, const Errand::Link&)>;
    /// Told that what is on view belongs to an older problem, with a sentence to show instead.
    using Waiting = std::function<void(const QString& sentence)>;

    FollowUp(Workspace& workspace, QWidget& page, Work work, Waiting waiting);
    ~FollowUp() override;

    /// With null, there is nothing to work out.
    void follow(const std::shared_ptr<const Comparison>& comparison);
    /// Whether what the work last gave belongs to the comparison last followed.
    [[nodiscard]] bool isCurrent() const { return current_; }

protected:
    bool eventFilter(QObject* page, QEvent* event) override;

private:
    void start();
    void abandon();
    void showState();

    Workspace& workspace_;
    Work work_;
    Waiting waiting_;
    QPushButton* button_;
    QTimer* patience_;
    std::shared_ptr<const Comparison> latest_;
    /// What the work under way, or the last one, was started for.
    std::shared_ptr<const Comparison> started_;
    /// Null unless work is under way.
    std::shared_ptr<std::atomic<bool>> stop_;
    bool current_ = false;
    bool cutShort_ = false;
    Errand errand_;
};

} // namespace tempora::ui
