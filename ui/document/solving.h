#pragma once

#include <QObject>

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace tempora {
struct Comparison;
class InputError;
} // namespace tempora

namespace tempora::ui {

class Document;

/// What a search knew at one moment.
struct SearchPoint {
    double seconds = 0;
    std::optional<double> value;
    std::optional<double> bound;
};

struct SolveSettings {
    double epsilon = 0.1;
    /// In seconds; unset, the solver's default.
    std::optional<double> timeLimit;
    /// Ids of the methods to show beside SPT, LPT and the best.
    std::vector<std::string> furtherMethods;

    bool operator==(const SolveSettings&) const = default;
};

/// Checks and solves the document after every change, off the GUI thread.
class Solving : public QObject {
    Q_OBJECT

public:
    explicit Solving(const Document& document);
    /// Stops the solver and waits for it.
    ~Solving() override;

    /// The latest result, which may be stale; null until a newly opened instance has one. Take job
    /// names and counts from its own `instance()`, never from the document, which may be ahead.
    [[nodiscard]] std::shared_ptr<const Comparison> comparison() const;
    /// Whether the document has changed since `comparison`.
    [[nodiscard]] bool isStale() const;
    /// Stale for long enough to be noticed. Dimming by this does not flicker at every keystroke.
    [[nodiscard]] bool isDimmed() const;
    [[nodiscard]] bool isRunning() const;
    /// Why the document cannot be solved; null if it can, or has not been checked yet.
    [[nodiscard]] const InputError* error() const;
    /// Text in a field that could not even be put into the document. It counts as the `error` until
    /// the document changes or this is called with null.
    void setUnreadable(const InputError* error);

    /// How value and bound have moved on this instance, `keepSearching` included.
    [[nodiscard]] const std::vector<SearchPoint>& progress() const;
    /// Of the run under way.
    [[nodiscard]] double secondsRunning() const;
    [[nodiscard]] double secondsAllowed() const;

    /// Ends the run with the best schedule so far.
    void stop();
    /// Whether the result is current and more time might improve or prove it.
    [[nodiscard]] bool canKeepSearching() const;
    /// Goes on from the best schedule, for longer each time.
    void keepSearching();

    [[nodiscard]] const SolveSettings& settings() const;
    /// Solves again if they differ.
    void setSettings(const SolveSettings& settings);

signals:
    /// `comparison` is another one, interim or final, or has become null.
    void comparisonChanged();
    /// Any of stale, dimmed, running, the error or the settings.
    void stateChanged();
    /// A few times a second during a long run.
    void progressed();

private:
    class Runs;
    std::unique_ptr<Runs> runs_;
};

} // namespace tempora::ui
