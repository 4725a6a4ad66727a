#include "tests/support/enumeration.h"

#include "core/timing/evaluator.h"

#include <algorithm>

namespace tempora::test {
namespace {

using Visitor = std::function<void(const Schedule&)>;

/// Items are jobs, then activities, then the boundary between two machines.
class Enumerator {
public:
    Enumerator(const Instance& instance, const Visitor& visit)
        : instance_(instance), visit_(visit),
          boundary_(instance.jobCount() + instance.activityCount()),
          schedule_{std::vector<Sequence>(instance.sequenceCount())} {}

    /// Chooses how often each item from `item` on occurs.
    void choose(int item) {
        if (item == boundary_) {
            arrange();
            return;
        }
        int least = 0;
        int most = 1;
        if (item < instance_.jobCount()) {
            least = instance_.mayReject(item) ? 0 : 1;
        } else {
            const Activity& activity = instance_.activity(item - instance_.jobCount());
            least = activity.use == Use::Required ? activity.count : 0;
            most = activity.count;
        }
        for (int times = least; times <= most; ++times) {
            items_.insert(items_.end(), times, item);
            choose(item + 1);
            items_.resize(items_.size() - times);
        }
    }

private:
    void arrange() {
        std::vector<int> order = items_;
        order.insert(order.end(), instance_.sequenceCount() - 1, boundary_);
        do {
            Sequence* sequence = schedule_.machines.data();
            sequence->clear();
            for (const int item : order) {
                if (item == boundary_) {
                    (++sequence)->clear();
                } else {
                    sequence->push_back(item < instance_.jobCount()
                                            ? Step::job(item)
                                            : Step::activity(item - instance_.jobCount()));
                }
            }
            visit_(schedule_);
        } while (std::next_permutation(order.begin(), order.end()));
    }

    const Instance& instance_;
    const Visitor& visit_;
    int boundary_;
    Schedule schedule_;
    std::vector<int> items_;
};

Instance withEnumeratedScenarios(const Instance& instance) {
    const MaxCost& cost = instance.objective().maxCost;
    const int n = instance.jobCount();
    std::vector<double> low(n);
    for (JobId job = 0; job < n; ++job) {
        low[job] = cost.low[job];
    }
    std::vector<double> optima(n, kInfinity);
    Evaluator evaluator(instance.inScenario(low));
    forEachSchedule(instance, [&](const Schedule& schedule) {
        const auto table = evaluator.evaluate(schedule).timetable;
        for (JobId job = 0; table && job < n; ++job) {
            const double raised = cost.cost.evaluate(table->completion[job], job) + cost.high[job];
            optima[job] = std::min(optima[job], std::max(table->value, raised));
        }
    });
    std::vector<double> offsets(n);
    for (JobId job = 0; job < n; ++job) {
        offsets[job] = cost.high[job] - optima[job];
    }
    return instance.withOffsets(offsets);
}

} // namespace

void forEachSchedule(const Instance& instance, const Visitor& visit) {
    Enumerator(instance, visit).choose(0);
}

double optimumByEnumeration(const Instance& instance) {
    const bool regret = instance.objective().maxCost.criterion == Criterion::Regret;
    Evaluator evaluator(regret ? withEnumeratedScenarios(instance) : instance);
    double optimum = kInfinity;
    forEachSchedule(instance, [&](const Schedule& schedule) {
        optimum = std::min(optimum, evaluator.value(schedule));
    });
    return optimum;
}

} // namespace tempora::test
