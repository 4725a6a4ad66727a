#include "core/search/exact/states/sweep.h"

#include "core/base/parallel.h"
#include "core/search/exact/release.h"
#include "core/search/exact/states/last_jobs.h"

#include <utility>

namespace tempora::exact {
namespace {

constexpr unsigned kPlaceBits = 24;
constexpr int kMostShards = 256;
/// With fewer labels, starting threads costs more than it saves.
constexpr std::size_t kFewLabels = 1500;
/// Each thread reads all labels, so more of them gain little.
constexpr int kMostThreads = 8;
constexpr int kBatch = 32;
constexpr std::size_t kIndexBytes = 48;

std::size_t sizeOf(const std::vector<Shard>& layer) {
    std::size_t size = 0;
    for (const Shard& shard : layer) {
        size += shard.size();
    }
    return size;
}

} // namespace

/// One thread's part of a step: it makes the labels that belong in its own shards.
class Sweep::Extender {
public:
    Extender(const Sweep& sweep, Layer& next, int thread, int threads)
        : space_(sweep.space_), problem_(sweep.problem_), settings_(sweep.settings_),
          relaxation_(settings_.guides.relaxation), next_(next), point_(space_.width()),
          shift_(std::max(0, problem_.jobs - 11)),
          limit_(relaxation_ != nullptr ? relaxation_->limit() : kInfinity),
          depth_(static_cast<int>(sweep.trail_.size()) - 1) {
        for (int shard = 0; shard < std::ssize(next); ++shard) {
            owned_.push_back(static_cast<char>(shard % threads == thread));
        }
    }

    void extend(const Label& label, const double* point, std::uint32_t id) {
        const JobSet open = problem_.allJobs & ~label.done;
        const int jobsRun = depth_ - space_.phase(label.mark).activitiesRun;
        const bool full = jobsRun >= problem_.instance.machine(space_.machine()).capacity;
        const JobSet ready = full ? 0 : readyJobs(open, point[0]);
        space_.load(cursor_, label.mark, point);
        if (relaxation_ == nullptr) {
            for (const JobId job : JobsOf(ready)) {
                add(label, {id, Step::job(job)}, 0);
            }
            for (ActivityId activity = 0; activity < problem_.instance.activityCount();
                 ++activity) {
                add(label, {id, Step::activity(activity)}, 0);
            }
            return;
        }
        const double sofar = label.tally.sum + relaxation_->priceOf(open);
        for (const Diagram::Arc& arc : relaxation_->diagram().arcsOf(label.node)) {
            const bool isJob = arc.step.isJob();
            if (isJob && !holds(ready, arc.step.id())) {
                continue;
            }
            const JobSet done = label.done | (isJob ? only(arc.step.id()) : 0);
            const double earned = isJob ? relaxation_->prices()[arc.step.id()] : 0;
            if (sofar + arc.cost - earned + relaxation_->ahead(arc.to, done) < limit_) {
                add(label, {id, arc.step}, arc.to);
            } else {
                counts.bounded += owned_[0];
            }
        }
    }

    Counts counts;
    /// Labels timed, and labels added, since the caller last reset them.
    std::int64_t tried = 0;
    std::int64_t added = 0;

private:
    [[nodiscard]] JobSet readyJobs(JobSet open, Time clock) const {
        if (settings_.partOfShop) {
            return open;
        }
        if (space_.isMirrored() && problem_.pruning.dominance) {
            return lastJobs_.among(open, clock);
        }
        JobSet ready = 0;
        for (const JobId job : JobsOf(open)) {
            ready |= problem_.isReady(job, open) ? only(job) : 0;
        }
        return ready;
    }

    void add(const Label& parent, Link link, int node) {
        const bool isJob = link.step.isJob();
        const JobId job = link.step.id();
        const JobSet rejected = isJob ? problem_.predecessors[job] & ~parent.done : 0;
        const JobSet done = parent.done | rejected | (isJob ? only(job) : 0);
        // Sets that share their high bits share a shard, which keeps most moves in the cache.
        const std::size_t shard = (mixed(1, done >> shift_) >> 40U) & (next_.size() - 1);
        if (owned_[shard] == 0) {
            return;
        }
        ++tried;
        Label label{.done = done, .tally = parent.tally, .link = link, .node = node};
        const Time end = space_.run(cursor_, link.step, label.mark, point_.data());
        if (std::isnan(end) || (isJob && !problem_.costs.add(label.tally, job, end))) {
            return;
        }
        label.tally.sum += rejected != 0 ? problem_.rejectionOf(rejected) : 0;
        if (isJob && problem_.pruning.bounds &&
            problem_.costs.value(label.tally) >= problem_.cutoff()) {
            ++counts.bounded;
            return;
        }
        if (problem_.costs.peakIsEnd() && !settings_.partOfShop &&
            (problem_.mandatory & ~done) != 0) {
            // A later job will set the peak.
            label.tally.peak = -kInfinity;
        }
        if (const SetTable* sets = settings_.guides.sets;
            sets != nullptr && label.tally.sum + sets->ahead(done, end) >= problem_.cutoff()) {
            ++counts.bounded;
            return;
        }
        const int before = next_[shard].size();
        counts.dominated += next_[shard].insert(label, point_.data());
        added += next_[shard].size() - before;
    }

    const StateSpace& space_;
    const Problem& problem_;
    const Settings& settings_;
    const Relaxation* relaxation_;
    Layer& next_;
    LastJobs lastJobs_{problem_, space_.isMirrored()};
    StateSpace::Cursor cursor_;
    std::vector<double> point_;
    std::vector<char> owned_;
    unsigned shift_;
    double limit_;
    int depth_;
};

Sweep::Sweep(const StateSpace& space, const Settings& settings, Meter& meter, Counts& counts)
    : space_(space), problem_(space.problem()), settings_(settings),
      outlook_(space, settings.guides, settings.partOfShop), meter_(meter), counts_(counts) {}

Sweep::~Sweep() {
    release(std::move(layer_), layerBytes_);
    release(std::move(trail_), trailBytes_);
}

int Sweep::threadsFor(std::size_t labels) const {
    return labels < kFewLabels ? 1 : std::min(meter_.budget().threads, kMostThreads);
}

bool Sweep::extend() {
    const std::size_t parents = sizeOf(layer_);
    const int threads = threadsFor(parents);
    const std::size_t shards = std::min<std::size_t>(kMostShards, std::bit_ceil(parents / 200 + 1));
    Layer next(shards, Shard(space_, settings_.anyPeak));
    // Vectors are up to twice as large as their contents, and so is the index.
    const std::size_t labelBytes =
        3 * (sizeof(Label) + sizeof(double) * space_.width()) / 2 + kIndexBytes;
    std::atomic<std::size_t> bytes = trailBytes_ + layerBytes_;
    std::vector<Counts> counts(threads);
    runInParallel(threads, [&](int thread) {
        Extender extender(*this, next, thread, threads);
        for (std::uint32_t from = 0; from < layer_.size(); ++from) {
            const Shard& shard = layer_[from];
            for (int at = 0; at < shard.size() && !full_ && !meter_.exhausted(); ++at) {
                extender.extend(shard[at], shard.point(at), (from << kPlaceBits) | at);
                if (at % kBatch == 0) {
                    meter_.spend(std::exchange(extender.tried, 0) * (space_.width() + 1) / 2 +
                                 kBatch);
                    bytes += std::exchange(extender.added, 0) * labelBytes;
                    if (bytes > meter_.budget().memory) {
                        full_ = true;
                    }
                }
            }
        }
        counts[thread] = extender.counts;
    });
    counts_.extended += static_cast<std::int64_t>(parents);
    for (const Counts& part : counts) {
        counts_ += part;
    }
    const std::size_t before =
        std::exchange(layerBytes_, sizeOf(next) * (labelBytes - kIndexBytes));
    release(std::exchange(layer_, std::move(next)), before);
    return !full_ && !meter_.exhausted();
}

bool Sweep::judge() {
    std::vector<Counts> counts(layer_.size());
    parallelFor(std::ssize(layer_), threadsFor(sizeOf(layer_) / 4), [&](std::int64_t item, int) {
        Shard& shard = layer_[item];
        Counts own;
        std::size_t work = 0;
        shard.forEachGroup([&](std::vector<int>& group) {
            work += group.size() + 1;
            outlook_.judge(shard, group, own);
            return work < 1000 ? !meter_.exhausted() : meter_.spend(std::exchange(work, 0));
        });
        if (meter_.spend(work)) {
            shard.keep(kInfinity, 0);
        }
        counts[item] = own;
    });
    for (const Counts& part : counts) {
        counts_ += part;
    }
    return !meter_.exhausted();
}

double Sweep::leastBound() const {
    double least = kInfinity;
    for (const Shard& shard : layer_) {
        for (int at = 0; at < shard.size(); ++at) {
            least = std::min<double>(least, shard[at].bound);
        }
    }
    return least;
}

/// Returns the least bound of the labels that it drops.
double Sweep::narrow() {
    const std::size_t size = sizeOf(layer_);
    if (size <= settings_.width) {
        return kInfinity;
    }
    const int stride = static_cast<int>(size / 50'000) + 1;
    std::vector<double> ranks;
    for (const Shard& shard : layer_) {
        for (int at = 0; at < shard.size(); at += stride) {
            ranks.push_back(shard[at].rank);
        }
    }
    const auto limit = ranks.begin() + ranks.size() * settings_.width / size;
    std::ranges::nth_element(ranks, limit);
    double lost = kInfinity;
    for (Shard& shard : layer_) {
        if (meter_.spend(shard.size() / 16)) {
            lost = std::min(lost, shard.keep(*limit, 1 + settings_.width / layer_.size() / 2));
        }
    }
    return lost;
}

bool Sweep::listEndings(const Ending& ending) {
    const int depth = static_cast<int>(trail_.size());
    auto& links = trail_.emplace_back(layer_.size());
    StateSpace::Cursor cursor;
    for (std::uint32_t from = 0; from < layer_.size(); ++from) {
        const Shard& shard = layer_[from];
        links[from].reserve(shard.size());
        trailBytes_ += shard.size() * sizeof(Link);
        for (int at = 0; at < shard.size(); ++at) {
            const Label& label = shard[at];
            links[from].push_back(label.link);
            if (settings_.partOfShop ||
                ((problem_.mandatory & ~label.done) == 0 && space_.phase(label.mark).paid)) {
                space_.load(cursor, label.mark, shard.point(at));
                if (space_.mayEnd(cursor)) {
                    ending(label, {depth, (from << kPlaceBits) | at});
                }
            }
        }
        if (!meter_.spend(shard.size() / 8)) {
            return false;
        }
    }
    return true;
}

double Sweep::run(const Ending& ending) {
    layer_.assign(1, Shard(space_, settings_.anyPeak));
    layer_[0].insert({}, space_.initial().data());
    double lost = kInfinity;
    while (judge()) {
        if (settings_.allOrNothing && sizeOf(layer_) > settings_.width) {
            return leastBound();
        }
        lost = std::min(lost, narrow());
        if (sizeOf(layer_) == 0) {
            return lost;
        }
        if (!listEndings(ending) || !extend()) {
            break;
        }
    }
    return -kInfinity;
}

Sequence Sweep::sequenceOf(Place place) const {
    Sequence steps;
    for (; place.depth > 0; --place.depth) {
        const Link& link =
            trail_[place.depth][place.label >> kPlaceBits][place.label & ((1U << kPlaceBits) - 1)];
        steps.push_back(link.step);
        place.label = link.parent;
    }
    if (!space_.isMirrored()) {
        std::ranges::reverse(steps);
    }
    return steps;
}

} // namespace tempora::exact
