#include "core/search/exact/due/region_search.h"

#include "core/base/parallel.h"
#include "core/engines/sorting.h"
#include "core/search/exact/due/window_region.h"
#include "core/search/exact/key_index.h"

#include <utility>

namespace tempora::exact {
namespace {

constexpr std::size_t kMostBytesRemembered = std::size_t{200} << 20U;

/// Of the k jobs that are dearest when tardy, one must end late; of the k that are dearest when
/// early, one must end soon. This tells how late and how soon, as the window sees it, from the
/// moment that a set of jobs is done.
class Reaches {
public:
    Reaches(const Problem& problem, const SubsetTimes& times, Meter& meter)
        : problem_(problem), times_(times) {
        const DueAssignment& due = problem.instance.objective().due;
        allowance_ = tabulate(problem.jobs, [&](JobId job) {
            return due.slack * problem.instance.machine(0).p[job];
        });
        byTardiness =
            fallingOrder(tabulate(problem.jobs, [&](JobId job) { return due.tardiness[job]; }));
        byEarliness =
            fallingOrder(tabulate(problem.jobs, [&](JobId job) { return due.earliness[job]; }));
        if (SubsetTimes::areConstant(problem)) {
            return;
        }
        tables_.resize((problem.allJobs + 1) * problem.jobs);
        for (JobSet done = problem.allJobs; done-- > 0;) {
            if (done % 256 == 255 && !meter.spend(2000)) {
                return;
            }
            fill(done);
        }
    }

    /// By k − 1: the least time of the last of the former, and the most of the first of the latter.
    [[nodiscard]] std::span<const Range> after(JobSet done, std::vector<Range>& buffer) const {
        if (!tables_.empty()) {
            return std::span(tables_).subspan(done * problem_.jobs, problem_.jobs);
        }
        buffer.resize(problem_.jobs);
        Time work = 0;
        Time allowance = -kInfinity;
        for (int k = 0; k < problem_.jobs; ++k) {
            if (const JobId job = byTardiness[k]; !holds(done, job)) {
                work += times_.time(done, job).least;
                allowance = std::max(allowance, allowance_[job]);
            }
            buffer[k].least = work - allowance;
        }
        Time own = -kInfinity;
        for (int k = 0; k < problem_.jobs; ++k) {
            if (const JobId job = byEarliness[k]; !holds(done, job)) {
                work -= times_.time(done, job).least;
                own = std::max(own, times_.time(done, job).least - allowance_[job]);
            }
            buffer[k].most = work + own;
        }
        return buffer;
    }

    std::vector<JobId> byTardiness;
    std::vector<JobId> byEarliness;

private:
    void fill(JobSet done) {
        const JobSet open = problem_.allJobs ^ done;
        JobSet tardy = 0;
        JobSet early = 0;
        for (int k = 0; k < problem_.jobs; ++k) {
            tardy |= only(byTardiness[k]) & open;
            early |= only(byEarliness[k]) & open;
            Range reach{kInfinity, -kInfinity};
            for (const JobId job : JobsOf(open)) {
                if ((problem_.predecessors[job] & open) == 0) {
                    const Range gap = times_.gap(done, job);
                    const Range rest = tables_[(done | only(job)) * problem_.jobs + k];
                    reach = interval::hull(
                        reach, {gap.least + (tardy == only(job) ? -allowance_[job] : rest.least),
                                gap.most + (holds(early, job) ? -allowance_[job] : rest.most)});
                }
            }
            tables_[done * problem_.jobs + k] = reach;
        }
    }

    const Problem& problem_;
    const SubsetTimes& times_;
    std::vector<Time> allowance_;
    std::vector<Range> tables_;
};

/// The regions that were searched in vain, by the jobs done.
class Memory {
public:
    explicit Memory(std::size_t bytes) : mostEntries_(bytes / 200) {}

    bool covers(std::uint64_t key, JobSet done, const WindowRegion& region) {
        int tries = 0;
        for (int at = index_.find(key); at != kNone && tries++ < 30; at = entries_[at].next) {
            const Entry& entry = entries_[at];
            if (entry.done == done &&
                contains(std::span(corners_).subspan(entry.first, entry.size), region)) {
                return true;
            }
        }
        return false;
    }
    void add(std::uint64_t key, JobSet done, const WindowRegion& region) {
        if (entries_.size() < mostEntries_) {
            entries_.push_back({done, corners_.size(), static_cast<int>(region.size()),
                                std::exchange(index_[key], static_cast<int>(entries_.size()))});
            corners_.insert(corners_.end(), region.begin(), region.end());
        }
    }

private:
    struct Entry {
        JobSet done = 0;
        std::size_t first = 0;
        int size = 0;
        int next = kNone;
    };

    std::size_t mostEntries_;
    KeyIndex index_;
    std::vector<Entry> entries_;
    std::vector<DueWindow> corners_;
};

/// One thread's depth-first walk.
class RegionWalk {
public:
    RegionWalk(const Problem& problem, const Reaches& reaches, Time lastEnd, Meter& meter)
        : problem_(problem), due_(problem.instance.objective().due), reaches_(reaches),
          meter_(meter), allowance_(std::abs(due_.slack) * problem.instance.machine(0).p.most()),
          lastEnd_(lastEnd),
          remembers_(SubsetTimes::areConstant(problem) && problem.pruning.dominance),
          memory_(std::min(kMostBytesRemembered, meter.budget().memory) / meter.budget().threads),
          levels_(problem.jobs + 1, {problem.timers[0].initial(problem.instance.start())}) {}

    /// Tries the job after those in `order_`, and all that can follow.
    void place(JobId job, JobSet done) {
        if (!problem_.isReady(job, problem_.allJobs ^ done) || meter_.exhausted()) {
            return;
        }
        if (++tried_ % 256 == 0) {
            meter_.spend(512);
        }
        if (cutoff_ != problem_.cutoff()) {
            redraw();
        }
        const std::size_t depth = order_.size();
        Level& level = levels_[depth + 1];
        level.state = levels_[depth].state;
        level.region = levels_[depth].region;
        order_.push_back(job);
        done |= only(job);
        if (problem_.timers[0].runJob(level.state, job, problem_.instance.release()[job]) &&
            confine(level, job) && lookAhead(level, done)) {
            follow(level, done);
        } else {
            ++counts.bounded;
        }
        order_.pop_back();
    }

    Counts counts;

private:
    struct Level {
        MachineState state;
        WindowRegion region;
    };

    void follow(const Level& level, JobSet done) {
        if (done == problem_.allJobs) {
            problem_.incumbent.offer(Schedule::inOrder(order_));
            return;
        }
        const std::uint64_t key = mixed(1, done);
        if (remembers_ && memory_.covers(key, done, level.region)) {
            ++counts.dominated;
            return;
        }
        ++counts.extended;
        const double cutoff = cutoff_;
        // Jobs that are cheap when early and dear when tardy are the likeliest to come next.
        const bool opening = std::popcount(done) < problem_.jobs / 2;
        for (int k = 0; k < problem_.jobs; ++k) {
            const JobId job = opening ? reaches_.byEarliness.rbegin()[k] : reaches_.byTardiness[k];
            if (!holds(done, job)) {
                place(job, done);
            }
        }
        // The very last order may have improved the best, which `cutoff_` does not show yet.
        if (remembers_ && cutoff == problem_.cutoff()) {
            memory_.add(key, done, level.region);
        }
    }

    /// Every region shrinks when the best schedule improves.
    void redraw() {
        cutoff_ = problem_.cutoff();
        const Time last = lastEnd_ + allowance_;
        Range from = due_.from ? interval::point(*due_.from) : Range{0, last};
        Range size = due_.size ? interval::point(*due_.size) : Range{0, last};
        // A later start is an earlier window, at the same cost.
        from.least = due_.freeStart ? -allowance_ - size.least : from.least;
        const double position = due_.freeStart ? 0 : due_.position;
        const double fixed = due_.freeStart ? due_.position * *due_.from : 0;
        const bool peak = due_.aggregate == Aggregate::Peak;
        if (!due_.size && peak) {
            size = interval::point(due_.width > 0 ? std::clamp(cutoff_ / due_.width, 0.0, last)
                                                  : last);
        } else if (!due_.size && !due_.from && due_.position >= due_.width) {
            from.most = 0;
        }
        penalty_ =
            peak ? HalfPlane{0, 0, cutoff_} : HalfPlane{position, due_.width, cutoff_ - fixed};
        WindowRegion& all = levels_[0].region;
        all = {{from.least, size.least},
               {from.most, size.least},
               {from.most, size.most},
               {from.least, size.most}};
        all.erase(std::ranges::unique(all).begin(), all.end());
        clip(all, penalty_);
        clip(all, {position, 0, cutoff_ - fixed});
        if (cutoff_ <= 0 || due_.width * due_.size.value_or(0) >= cutoff_) {
            all.clear();
        }
        for (std::size_t depth = 0; depth < order_.size(); ++depth) {
            levels_[depth + 1].region = levels_[depth].region;
            confine(levels_[depth + 1], order_[depth]);
        }
    }

    bool notTooEarly(WindowRegion& region, double cost, Time time) const {
        return time == kInfinity || clip(region, {penalty_.perFrom + cost, penalty_.perSize,
                                                  penalty_.limit + cost * time});
    }
    bool notTooLate(WindowRegion& region, double cost, Time time) const {
        return clip(region, {penalty_.perFrom - cost, penalty_.perSize - cost,
                             penalty_.limit - cost * time});
    }

    bool confine(Level& level, JobId job) const {
        const Time time = level.state.now - due_.slack * problem_.instance.machine(0).p[job];
        return notTooEarly(level.region, due_.earliness[job], time) &&
               notTooLate(level.region, due_.tardiness[job], time);
    }

    bool lookAhead(Level& level, JobSet done) {
        if (done == problem_.allJobs) {
            return true;
        }
        const std::span<const Range> reach = reaches_.after(done, buffer_);
        for (int k = problem_.jobs - 1; k >= 0; --k) {
            const JobId tardy = reaches_.byTardiness[k];
            const JobId early = reaches_.byEarliness[k];
            if ((!holds(done, tardy) && !notTooLate(level.region, due_.tardiness[tardy],
                                                    level.state.now + reach[k].least)) ||
                (!holds(done, early) && !notTooEarly(level.region, due_.earliness[early],
                                                     level.state.now + reach[k].most))) {
                return false;
            }
        }
        return true;
    }

    const Problem& problem_;
    const DueAssignment& due_;
    const Reaches& reaches_;
    Meter& meter_;
    Time allowance_;
    Time lastEnd_;
    bool remembers_;
    Memory memory_;
    /// By the number of jobs placed.
    std::vector<Level> levels_;
    std::vector<JobId> order_;
    std::vector<Range> buffer_;
    double cutoff_ = kUndefined;
    /// Under a window, each job's penalty may be up to minus its excess.
    HalfPlane penalty_;
    std::int64_t tried_ = 0;
};

} // namespace

bool searchWindowRegions(const Problem& problem, const SubsetTimes& times, Meter& meter,
                         Counts& counts) {
    const Reaches reaches(problem, times, meter);
    std::vector<RegionWalk> walks(meter.budget().threads,
                                  RegionWalk(problem, reaches, times.lastEnd(), meter));
    parallelFor(problem.jobs, meter.budget().threads, [&](std::int64_t k, int thread) {
        walks[thread].place(reaches.byEarliness.rbegin()[k], 0);
    });
    for (const RegionWalk& walk : walks) {
        counts += walk.counts;
    }
    return !meter.exhausted();
}

} // namespace tempora::exact
