#include "core/methods/rules/list_rules.h"
#include "core/search/local/heuristic.h"
#include "core/search/local/moves.h"
#include "core/search/local/sweep.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace tempora::local {
namespace {

/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) in cycles of growing length, each
/// from the best schedule known. The first is a plain descent; the others take their temperature
/// from the worsenings seen so far, so the scale of the costs does not matter. While no schedule is
/// feasible, it pushes the first fault towards the end.
class Annealing final : public Heuristic {
public:
    Annealing(const Instance& instance, Incumbent& incumbent, std::uint64_t seed)
        : Heuristic(instance, incumbent, seed), lanes_(instance), moves_(instance, lanes_, random_),
          size_(instance.jobCount() + instance.activityCount() + 1),
          failedSweeps_(canSweep(instance) && instance.jobCount() > 60 ? 0 : kMostFailedSweeps) {}

private:
    static constexpr int kMostFailedSweeps = 12;

    void round(const Deadline& deadline) override {
        if (failedSweeps_ < kMostFailedSweeps && incumbent_.value() < kInfinity) {
            sweepOnce(deadline);
            return;
        }
        if (movesLeft_ <= 0) {
            beginCycle(deadline);
        }
        std::optional<Schedule> found;
        double least = incumbent_.value();
        for (int i = 0; i < 256 && (i % (1 + 10'000 / size_) != 0 || !deadline.reached()); ++i) {
            --movesLeft_;
            temperature_ *= cooling_;
            const bool moved = tryMove();
            if (const Score& score = lanes_.score();
                moved && score.untimed == 0 && exceeds(least, score.value)) {
                least = score.value;
                found = lanes_.schedule();
            }
        }
        if (found) {
            incumbent_.offer(*found);
        }
    }

    void sweepOnce(const Deadline& deadline) {
        Schedule schedule = *incumbent_.schedule();
        const int distance = random_.between(1, 2 << random_.below(3 + failedSweeps_ / 3));
        for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
            sweep(instance_, machine, schedule.machines[machine], distance, deadline);
        }
        const double before = incumbent_.value();
        const bool paid = incumbent_.offer(schedule) && before - incumbent_.value() > 1e-7 * before;
        failedSweeps_ = paid ? 0 : failedSweeps_ + 1;
    }

    void beginCycle(const Deadline& deadline) {
        std::optional<Schedule> start = incumbent_.schedule();
        if (!start) {
            std::vector<JobId> order = instance_.jobIds();
            random_.shuffle(order);
            start = listSchedule(instance_, order, deadline).schedule;
        }
        lanes_.load(*start);
        moves_.recount();
        if (incumbent_.value() == kInfinity && lanes_.score().untimed == 0) {
            incumbent_.offer(*start);
        }
        movesLeft_ = 60.0 * size_ * std::pow(1.5, std::min(cycles_, 18));
        temperature_ = 0;
        if (cycles_ > 0 && !worsenings_.empty()) {
            constexpr std::array kHeats = {0.05, 0.3, 1.0};
            const auto low = worsenings_.begin() + std::ssize(worsenings_) / 4;
            std::ranges::nth_element(worsenings_, low);
            temperature_ = *low * kHeats[cycles_ % kHeats.size()];
        }
        cooling_ = std::pow(0.01, 1 / movesLeft_);
        ++cycles_;
    }

    bool tryMove() {
        if (!moves_.draw()) {
            return false;
        }
        const Score now = lanes_.score();
        const Score next = lanes_.tryOut(moves_.changes(), moves_.rejectionChange());
        if (next.untimed > now.untimed) {
            return false;
        }
        if (const double rise = next.guide - now.guide; now.untimed == 0 && rise > 0) {
            if (rise > 1e-12 * std::abs(now.guide)) {
                constexpr std::size_t kSample = 512;
                worsenings_.resize(std::min(worsenings_.size() + 1, kSample));
                worsenings_[sampled_++ % kSample] = rise;
            }
            if (rise > 20 * temperature_ || !random_.chance(std::exp(-rise / temperature_))) {
                return false;
            }
        }
        lanes_.apply(moves_.changes(), moves_.rejectionChange());
        moves_.accept();
        return true;
    }

    Lanes lanes_;
    Moves moves_;
    int size_;
    int failedSweeps_;
    int cycles_ = 0;
    double movesLeft_ = 0;
    double temperature_ = 0;
    double cooling_ = 1;
    std::vector<double> worsenings_;
    std::size_t sampled_ = 0;
};

} // namespace

std::unique_ptr<LocalSearch> makeAnnealing(const Analysis& analysis, Incumbent& incumbent,
                                           std::uint64_t seed) {
    return std::make_unique<Annealing>(analysis.instance(), incumbent, seed);
}

} // namespace tempora::local
