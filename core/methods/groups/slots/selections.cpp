#include "core/methods/groups/slots/selections.h"

#include <algorithm>
#include <numeric>

namespace tempora::groups {

Menu::Menu(const Analysis& analysis, bool asSet) {
    const Instance& instance = analysis.instance();
    const auto& wear = analysis.fact<Wear>();
    ranked = !wear.ranking.empty();
    permuted = !asSet && !wear.orderIsImmaterial() && !instance.activitiesListed() &&
               instance.activityCount() > 1;
    long long copies = 0;
    for (int k = 0; k < instance.activityCount(); ++k) {
        const ActivityId id = ranked ? wear.ranking[k] : k;
        const Activity& activity = instance.activity(id);
        items.push_back(
            {id, activity.count, ranked || (!wear.freeChoice && activity.use == Use::Required)});
        copies += activity.count;
    }
    // More activities than jobs leave a group empty, and here its activity could simply be dropped.
    const bool capped = wear.freeChoice && wear.orderIsImmaterial();
    longest =
        static_cast<int>(std::min<long long>(copies, capped ? instance.jobCount() : kUnlimited));
}

double Menu::size() const {
    if (!permuted) {
        double total = 1;
        double open = 1;
        for (const Item& item : items) {
            total += open * std::min(item.count, longest);
            open *= item.blocks ? 1 : item.count + 1.0;
        }
        return ranked ? std::min(total, longest + 1.0) : total;
    }
    if (longest > 1000) {
        return kInfinity;
    }
    // By length, the sequences of the items so far; c copies of a further one go in among them.
    std::vector<double> ways = {1};
    for (const Item& item : items) {
        std::vector<double> next(ways.size() + item.count);
        for (std::size_t length = 0; length < ways.size(); ++length) {
            double merges = ways[length];
            for (int c = 0; c <= item.count; ++c) {
                next[length + c] += merges;
                merges = merges * static_cast<double>(length + c + 1) / (c + 1);
            }
        }
        ways = std::move(next);
    }
    return std::accumulate(ways.begin(), ways.end(), 0.0);
}

std::string_view Menu::reason() const {
    if (items.size() == 1) {
        return "The activities are all alike, so only their number matters.";
    }
    if (ranked) {
        return "The activities can be ranked, none better in any respect than the one before, so "
               "only their number matters.";
    }
    return permuted ? "Both the choice of activities and their order matter."
                    : "The order of the activities is given or makes no difference, so only the "
                      "choice among them matters.";
}

bool MenuWalk::append(std::size_t firstItem) {
    for (std::size_t item = firstItem; item < used_.size(); ++item) {
        if (used_[item] < menu_.items[item].count) {
            ++used_[item];
            items_.push_back(item);
            selection_.push_back(menu_.items[item].activity);
            return true;
        }
    }
    return false;
}

bool MenuWalk::advance() {
    if (std::ssize(items_) < menu_.longest &&
        append(menu_.permuted || items_.empty() ? 0 : items_.back())) {
        return true;
    }
    while (!items_.empty()) {
        const std::size_t item = items_.back();
        --used_[item];
        items_.pop_back();
        selection_.pop_back();
        if (!menu_.items[item].blocks && append(item + 1)) {
            return true;
        }
    }
    return false;
}

} // namespace tempora::groups
