#include "core/search/moves/hint.h"

#include "core/timing/evaluator.h"

#include <cmath>

namespace tempora::moves {
namespace {

/// Keeps the best of the moves that it is shown; of equally good ones, the first.
class Trials {
public:
    Trials(const Instance& instance, const Schedule& schedule, const Deadline& deadline)
        : schedule_(schedule), deadline_(deadline), evaluator_(instance) {}

    void beatPresentValue() { best.value = evaluator_.value(schedule_); }

    void consider(const Move& move) {
        best.exhaustive = best.exhaustive && !deadline_.reached();
        if (!best.exhaustive) {
            return;
        }
        scratch_ = schedule_;
        apply(move, scratch_);
        const double value = evaluator_.value(scratch_);
        if (value + kTolerance * std::abs(value) < best.value) {
            best.move = move;
            best.value = value;
        }
    }

    /// `extra` places past the end of each sequence count too.
    template <class Visit> void forEachPlace(int extra, Visit visit) const {
        for (int sequence = 0; sequence < std::ssize(schedule_.machines); ++sequence) {
            const auto count = std::ssize(schedule_.machines[sequence]) + extra;
            for (int index = 0; index < count && best.exhaustive; ++index) {
                visit(Place{sequence, index});
            }
        }
    }

    [[nodiscard]] Step at(Place place) const {
        return schedule_.machines[place.sequence][place.index];
    }
    [[nodiscard]] bool exists(Place place) const {
        return place.index < std::ssize(schedule_.machines[place.sequence]);
    }

    void insertAnywhere(Step step) {
        forEachPlace(1, [&](Place to) { consider({step, std::nullopt, to}); });
    }

    Hint best;

private:
    const Schedule& schedule_;
    const Deadline& deadline_;
    Evaluator evaluator_;
    Schedule scratch_;
};

} // namespace

Hint bestMove(const Instance& instance, const Schedule& schedule, const Deadline& deadline) {
    Trials trials(instance, schedule, deadline);
    trials.beatPresentValue();

    // The simplest moves come first: they win ties, and a large instance has time for no others.
    std::vector<bool> runs(instance.jobCount());
    trials.forEachPlace(0, [&](Place from) {
        const Step step = trials.at(from);
        if (step.isJob()) {
            runs[step.id()] = true;
        }
        if (step.isActivity() || instance.mayReject(step.id())) {
            trials.consider({step, from, std::nullopt});
        }
        if (const Place next{from.sequence, from.index + 1}; trials.exists(next)) {
            trials.consider({step, from, next, true});
        }
    });
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (!runs[job]) {
            trials.insertAnywhere(Step::job(job));
        }
    }
    for (ActivityId activity = 0; activity < instance.activityCount(); ++activity) {
        trials.insertAnywhere(Step::activity(activity));
    }
    trials.forEachPlace(0, [&](Place from) {
        trials.forEachPlace(1, [&](Place to) {
            const bool sameSequence = to.sequence == from.sequence;
            if (sameSequence && (std::abs(to.index - from.index) <= 1 || !trials.exists(to))) {
                return;
            }
            trials.consider({trials.at(from), from, to});
            if (trials.exists(to) &&
                (sameSequence ? to.index > from.index : to.sequence > from.sequence)) {
                trials.consider({trials.at(from), from, to, true});
            }
        });
    });
    return trials.best;
}

Hint bestInsertion(const Instance& instance, const Schedule& schedule, Step step,
                   const Deadline& deadline) {
    Trials trials(instance, schedule, deadline);
    trials.insertAnywhere(step);
    return trials.best;
}

} // namespace tempora::moves
