#include "core/methods/groups/slots/selection_search.h"

#include "core/base/parallel.h"
#include "core/methods/groups/conclusion.h"
#include "core/methods/groups/contest.h"
#include "core/methods/groups/rising_lanes.h"
#include "core/methods/groups/slots/choice.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace tempora::groups {
namespace {

Menu menuFor(const Analysis& analysis, Placer placer) {
    Menu menu(analysis, placer == Placer::LastGroup);
    if (placer == Placer::LastGroup && analysis.fact<Wear>().freeChoice) {
        std::erase_if(menu.items, [&](const Menu::Item& item) {
            return analysis.instance().activityOn(item.activity, 0).multiplier[0] >= 1;
        });
    }
    return menu;
}

double secondsForOne(const Instance& instance, Placer placer, const Menu& menu) {
    const double n = instance.jobCount();
    const double lanes = 1 + menu.longest / (menu.permuted ? 1.0 : 2.0);
    const double work = placer == Placer::LastGroup       ? 0
                        : placer == Placer::CheapestGroup ? 4e-9 * n * lanes
                        : placer == Placer::Heap          ? 3e-9 * n * std::log2(2 * lanes)
                                                          : laneSeconds(n, lanes);
    return 5e-8 + (placer == Placer::LastGroup ? 4e-9 : 3e-8) * lanes + work;
}

class SelectionSearch {
public:
    SelectionSearch(const Analysis& analysis, const Context& context, Placer placer,
                    std::optional<int> length)
        : analysis_(analysis), instance_(analysis.instance()), context_(context), placer_(placer),
          length_(length), menu_(length ? Menu(analysis, false) : menuFor(analysis, placer)),
          order_(instance_, placer == Placer::Heap || placer == Placer::Assignment), walk_(menu_) {
        menu_.longest = std::min(menu_.longest, length.value_or(kUnlimited));
    }

    Outcome run() {
        const double each = secondsForOne(instance_, placer_, menu_);
        const double seconds = each * menu_.size();
        recording_ = context_.trace != nullptr && seconds < 0.05 && menu_.size() <= 20'000;
        SlotPricer pricer(instance_, placer_, order_, context_.deadline);
        if (seconds > context_.deadline.secondsLeft() / 10 && !menu_.ranked &&
            analysis_.fact<Wear>().freeChoice) {
            insertGreedily(pricer);
        }
        const int batch = std::clamp(static_cast<int>(5e-5 / each), 1, 256);
        runInParallel(recording_ ? 1 : threadsFor(seconds, context_.options),
                      [&](int) { work(batch); });

        choice_.complete = !interrupted_;
        choice_.account = fmt::format("{} That makes {} to compare.", menu_.reason(),
                                      countedRoughly(menu_.size(), "selection"));
        if (auto winner = contest_.winner()) {
            choice_.selection.assign(winner->key.begin() + 1, winner->key.end());
            choice_.lineup = std::move(winner->detail);
            choice_.value = winner->value;
        }
        if (choice_.lineup.empty() && placer_ != Placer::Assignment) {
            choice_.value = pricer.price(choice_.selection, kInfinity, &choice_.lineup);
        }
        return concludeChoice(analysis_, context_, placer_, std::move(choice_));
    }

private:
    double trySelection(SlotPricer& pricer, Selection& selection, double cutoff) {
        // Where the order is not chosen, that of the list is right: it is given or immaterial.
        if (!menu_.permuted && !std::ranges::is_sorted(selection)) {
            std::ranges::sort(selection);
        }
        Lineup lineup;
        const double value =
            pricer.price(selection, cutoff, placer_ == Placer::Assignment ? &lineup : nullptr);
        const int length = static_cast<int>(selection.size());
        if (length == length_.value_or(length)) {
            contest_.offer(value, length, selection, lineup);
        }
        return value;
    }

    /// For when time may not suffice: adds the activity that helps most, while any does.
    void insertGreedily(SlotPricer& pricer) {
        Selection best;
        double least = trySelection(pricer, best, kInfinity);
        for (Selection base; std::ssize(base) < menu_.longest; base = best) {
            for (const Menu::Item& item : menu_.items) {
                const bool left = std::ranges::count(base, item.activity) < item.count;
                for (std::size_t at = 0; left && at <= (menu_.permuted ? base.size() : 0); ++at) {
                    if (context_.deadline.reached()) {
                        return;
                    }
                    Selection longer = base;
                    longer.insert(longer.begin() + static_cast<std::ptrdiff_t>(at), item.activity);
                    if (const double value = trySelection(pricer, longer, least); value < least) {
                        least = value;
                        best = std::move(longer);
                    }
                }
            }
            if (best.size() == base.size()) {
                return;
            }
        }
    }

    /// Fills the first entries of `batch`, and returns how many.
    std::size_t fetch(std::vector<Selection>& batch) {
        const std::lock_guard lock(mutex_);
        std::size_t count = 0;
        for (; count < batch.size() && !walked_; walked_ = !walk_.advance()) {
            batch[count++] = walk_.current();
        }
        return count;
    }

    void work(int batchSize) {
        SlotPricer pricer(instance_, placer_, order_, context_.deadline);
        std::vector<Selection> batch(batchSize);
        for (std::size_t count = fetch(batch); count > 0; count = fetch(batch)) {
            for (Selection& selection : std::span(batch).first(count)) {
                if (length_ && std::ssize(selection) != *length_) {
                    continue;
                }
                const double value =
                    trySelection(pricer, selection, recording_ ? kInfinity : contest_.cutoff());
                if (recording_ && value < kInfinity) {
                    choice_.candidates.push_back({nameActivities(instance_, selection), value});
                }
            }
            if (context_.deadline.reached()) {
                interrupted_ = true;
                return;
            }
        }
    }

    const Analysis& analysis_;
    const Instance& instance_;
    const Context& context_;
    Placer placer_;
    std::optional<int> length_;
    Menu menu_;
    LongestFirst order_;
    std::mutex mutex_;
    MenuWalk walk_;
    bool walked_ = false;
    /// Whether the steps are to show each selection's value; one thread then does all.
    bool recording_ = false;
    std::atomic<bool> interrupted_ = false;
    Contest contest_;
    Choice choice_;
};

} // namespace

Effort selectionEffort(const Analysis& analysis, const Options& options, Placer placer) {
    const Instance& instance = analysis.instance();
    const Menu menu = menuFor(analysis, placer);
    const double seconds = menu.size() * secondsForOne(instance, placer, menu);
    const int threads = threadsFor(seconds, options);
    Effort effort = sortingEffort(analysis, options);
    effort.seconds += 1e-5 * (1 + static_cast<int>(placer)) + seconds / threads;
    if (placer == Placer::Assignment) {
        effort.bytes += 3 * threads * laneBytes(instance.jobCount(), menu.longest);
    }
    return effort;
}

Outcome searchSelections(const Analysis& analysis, const Context& context, Placer placer,
                         std::optional<int> length) {
    if (placer == Placer::Assignment &&
        selectionEffort(analysis, context.options, placer).bytes > context.options.memoryLimit) {
        return Outcome::unknown("The assignment would not fit in memory.");
    }
    return SelectionSearch(analysis, context, placer, length).run();
}

} // namespace tempora::groups
