#include "core/methods/groups/slots/bisection.h"

#include "core/base/text.h"
#include "core/methods/groups/conclusion.h"
#include "core/methods/groups/slots/choice.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace tempora::groups {

Outcome bisectRanking(const Analysis& analysis, const Context& context, std::optional<int> length) {
    const Instance& instance = analysis.instance();
    const Menu menu(analysis, true);
    Selection ranked;
    for (const Menu::Item& item : menu.items) {
        ranked.insert(ranked.end(), std::min<std::size_t>(item.count, menu.longest - ranked.size()),
                      item.activity);
    }
    const LongestFirst order(instance, true);
    SlotPricer pricer(instance, Placer::Heap, order, context.deadline);
    std::map<int, double> values;
    const auto valueWith = [&](int count) {
        const auto [entry, isNew] = values.try_emplace(count);
        return isNew ? entry->second = pricer.price(std::span(ranked).first(count)) : entry->second;
    };

    Choice choice;
    int low = std::min(length.value_or(0), menu.longest);
    for (int high = length ? low : menu.longest; low < high && choice.complete;) {
        const int middle = low + (high - low) / 2;
        // Where weights overflow or are capped, values say nothing but that groups are too long.
        const bool enough =
            valueWith(middle) < kHugeWeight * 1e-30 && valueWith(middle) <= valueWith(middle + 1);
        high = enough ? middle : high;
        low = enough ? low : middle + 1;
        choice.complete = !context.deadline.reached();
    }
    if (!choice.complete) {
        low = std::ranges::min_element(values, {}, [](auto& entry) { return entry.second; })->first;
    }
    valueWith(low);
    choice.account = fmt::format(
        "{} Each further one gains less than the last, so bisection finds the best number, {}, "
        "after trying {} of the {} possible.",
        menu.reason(), low, values.size(), menu.longest + 1);
    for (const auto& [count, value] : values) {
        if (context.trace != nullptr && value < kInfinity) {
            choice.candidates.push_back({counted(count, "activity", "activities"), value});
        }
    }
    choice.selection.assign(ranked.begin(), ranked.begin() + low);
    std::ranges::sort(choice.selection);
    choice.value = pricer.price(choice.selection, kInfinity, &choice.lineup);
    return concludeChoice(analysis, context, Placer::Heap, std::move(choice));
}

} // namespace tempora::groups
