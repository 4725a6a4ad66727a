#include "core/search/exact/states/machine_split.h"

#include "core/search/exact/states/sweep.h"

#include <deque>
#include <utility>

namespace tempora::exact {
namespace {

/// The uses of each activity, in fields wide enough that a sum of two cannot spill over.
using Usage = std::uint64_t;
constexpr unsigned kUsageBits = 8;
constexpr int kMostActivities = 8;
constexpr int kMostUses = 127;
constexpr Usage kHighBits = 0x8080808080808080U;

/// One way to run a set of jobs: on one machine, or on the first few.
struct Option {
    Tally tally;
    Usage usage = 0;
    /// For one machine, its sequence.
    Sweep::Place place;
    /// For several: the last one's jobs and its option for them, and the option of the others.
    JobSet part = 0;
    int own = 0;
    int earlier = 0;
};

/// For each set of jobs, the options that no other outdoes.
class OptionTable {
public:
    explicit OptionTable(int jobs) : first_(std::size_t{1} << static_cast<unsigned>(jobs), kNone) {}

    void add(JobSet set, const Option& option) {
        const auto outdoes = [](const Option& a, const Option& b) {
            return a.usage == b.usage && a.tally.sum <= b.tally.sum && a.tally.peak <= b.tally.peak;
        };
        int reused = kNone;
        for (int* link = &first_[set]; *link != kNone;) {
            if (outdoes(options_[*link], option)) {
                return;
            }
            if (outdoes(option, options_[*link])) {
                reused = std::exchange(*link, next_[*link]);
            } else {
                link = &next_[*link];
            }
        }
        if (reused == kNone) {
            reused = static_cast<int>(next_.size());
            options_.emplace_back();
            next_.emplace_back();
        }
        options_[reused] = option;
        next_[reused] = std::exchange(first_[set], reused);
    }

    [[nodiscard]] int first(JobSet set) const { return first_[set]; }
    [[nodiscard]] int next(int option) const { return next_[option]; }
    const Option& operator[](int option) const { return options_[option]; }
    [[nodiscard]] std::size_t bytes() const {
        return 2 * options_.size() * sizeof(Option) + first_.size() * sizeof(int);
    }

private:
    std::vector<int> first_;
    std::vector<int> next_;
    std::vector<Option> options_;
};

class Splitter {
public:
    Splitter(const Problem& problem, Meter& meter, Counts& counts)
        : problem_(problem), meter_(meter), counts_(counts) {
        for (ActivityId id = 0; id < problem.instance.activityCount(); ++id) {
            const Activity& activity = problem.instance.activity(id);
            const Usage count = std::min(activity.count, kMostUses);
            headroom_ |= (kMostUses - count) << (kUsageBits * id);
            requiredFields_ |= activity.use == Use::Required ? Usage{0xFF} << (kUsageBits * id) : 0;
            required_ |= activity.use == Use::Required ? count << (kUsageBits * id) : 0;
        }
    }

    bool run() {
        for (MachineId machine = 0; machine < problem_.machines; ++machine) {
            const MachineId twin = problem_.twinMachine[machine];
            if (twin == kNone && !listOptions(machine)) {
                return false;
            }
            alone_.push_back(twin == kNone ? &lines_.back() : alone_[twin]);
        }
        together_.push_back(&alone_[0]->options);
        for (MachineId machine = 1; machine < problem_.machines; ++machine) {
            if (!addMachine(machine)) {
                return false;
            }
        }
        const OptionTable& all = *together_.back();
        for (JobSet set = problem_.mandatory; set <= problem_.allJobs;
             set = (set + 1) | problem_.mandatory) {
            for (int at = all.first(set); at != kNone; at = all.next(at)) {
                const double value = problem_.costs.value(all[at].tally) +
                                     problem_.rejectionOf(problem_.allJobs & ~set);
                if ((all[at].usage & requiredFields_) == required_ && value < problem_.cutoff()) {
                    problem_.incumbent.offer(scheduleOf(at));
                }
            }
        }
        return true;
    }

private:
    struct Line {
        Line(const Problem& problem, MachineId machine, Meter& meter, Counts& counts)
            : space(problem, machine), sweep(space, {.partOfShop = true}, meter, counts),
              options(problem.jobs) {}

        StateSpace space;
        Sweep sweep;
        OptionTable options;
    };

    bool listOptions(MachineId machine) {
        Line& line = lines_.emplace_back(problem_, machine, meter_, counts_);
        const double lost = line.sweep.run([&](const Label& label, Sweep::Place place) {
            Usage usage = 0;
            const std::vector<int>& uses = line.space.phase(label.mark).uses;
            for (std::size_t id = 0; id < uses.size(); ++id) {
                usage |= static_cast<Usage>(uses[id]) << (kUsageBits * id);
            }
            line.options.add(label.done, {.tally = label.tally, .usage = usage, .place = place});
        });
        bytes_ += line.options.bytes();
        return lost == kInfinity && bytes_ < meter_.budget().memory / 2;
    }

    bool addMachine(MachineId machine) {
        const OptionTable& before = *together_.back();
        const OptionTable& own = alone_[machine]->options;
        OptionTable& after = joined_.emplace_back(problem_.jobs);
        together_.push_back(&after);
        // The last machine must complete the set. If all are alike, it may take the lowest job.
        const JobSet needed = machine + 1 == problem_.machines ? problem_.mandatory : 0;
        const bool alike = alone_[machine] == alone_[0] && lines_.size() == 1;
        const double cutoff = problem_.pruning.bounds ? problem_.cutoff() : kInfinity;
        std::int64_t work = 0;
        for (JobSet set = needed; set <= problem_.allJobs; set = (set + 1) | needed) {
            const JobSet forced = alike ? set & -set : 0;
            const JobSet free = set ^ forced;
            for (JobSet chosen = free, turns = 0; turns == 0 || chosen != free;
                 chosen = (chosen - 1) & free) {
                const JobSet part = chosen | forced;
                ++turns;
                ++work;
                for (int a = before.first(set ^ part); a != kNone; a = before.next(a)) {
                    for (int b = own.first(part); b != kNone; b = own.next(b), ++work) {
                        const Tally tally{before[a].tally.sum + own[b].tally.sum,
                                          std::max(before[a].tally.peak, own[b].tally.peak)};
                        const Usage usage = before[a].usage + own[b].usage;
                        if ((set == 0 || problem_.costs.value(tally) < cutoff) &&
                            ((usage + headroom_) & kHighBits) == 0) {
                            after.add(set, {.tally = tally,
                                            .usage = usage,
                                            .part = part,
                                            .own = b,
                                            .earlier = a});
                        }
                    }
                }
                if (work > 20'000 && (!meter_.spend(std::exchange(work, 0) / 20) ||
                                      bytes_ + after.bytes() > meter_.budget().memory / 2)) {
                    return false;
                }
            }
        }
        bytes_ += after.bytes();
        return true;
    }

    [[nodiscard]] Schedule scheduleOf(int option) const {
        Schedule schedule{std::vector<Sequence>(problem_.machines)};
        for (MachineId machine = problem_.machines - 1; machine >= 0; --machine) {
            const Option& joint = (*together_[machine])[option];
            const Line& line = *alone_[machine];
            schedule.machines[machine] =
                line.sweep.sequenceOf(line.options[machine == 0 ? option : joint.own].place);
            option = joint.earlier;
        }
        return schedule;
    }

    const Problem& problem_;
    Meter& meter_;
    Counts& counts_;
    /// Added to a usage, it sets the high bit of each field that is over its count.
    Usage headroom_ = 0;
    Usage requiredFields_ = 0;
    Usage required_ = 0;
    std::deque<Line> lines_;
    std::deque<OptionTable> joined_;
    /// By machine: its own options, and those of the machines up to it.
    std::vector<const Line*> alone_;
    std::vector<const OptionTable*> together_;
    std::size_t bytes_ = 0;
};

} // namespace

bool splitsAmongMachines(const Problem& problem) {
    const Instance& instance = problem.instance;
    const bool twoWay = problem.machines == 2 && problem.mandatory == problem.allJobs;
    const double joins = (problem.machines - 1) * std::pow(3.0, problem.jobs);
    if (instance.sequenceCount() == 1 || !instance.precedence().empty() ||
        !problem.costs.separable() || (twoWay ? problem.jobs > 21 : joins > 3e9) ||
        problem.machines > kMostUses || instance.activityCount() > kMostActivities ||
        std::ranges::any_of(instance.activities(),
                            [](const Activity& a) { return a.count > kMostUses / 2; })) {
        return false;
    }
    for (MachineId machine = 0; machine < problem.machines; ++machine) {
        if (problem.twinMachine[machine] == kNone && !StateSpace(problem, machine).merges()) {
            return false;
        }
    }
    return true;
}

bool splitAmongMachines(const Problem& problem, Meter& meter, Counts& counts) {
    return Splitter(problem, meter, counts).run();
}

} // namespace tempora::exact
