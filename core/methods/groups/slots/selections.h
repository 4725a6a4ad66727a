#pragma once

#include "core/methods/groups/slots/wear.h"

#include <span>
#include <string_view>

/// A selection is the sequence of activities that run before the last job. Required ones that it
/// leaves out follow that job, at no cost.
namespace tempora::groups {

using Selection = std::vector<ActivityId>;

/// The fewest selections among which the best is sure to be.
struct Menu {
    struct Item {
        ActivityId activity = 0;
        int count = 1;
        /// No later item may be chosen until all copies of this one are.
        bool blocks = false;
    };

    /// `asSet` says that the order of the chosen activities is known not to matter.
    Menu(const Analysis& analysis, bool asSet);

    /// At least the number of selections.
    [[nodiscard]] double size() const;
    /// Why these selections are enough, as a sentence.
    [[nodiscard]] std::string_view reason() const;

    std::vector<Item> items;
    /// Whether items may come in any order, or only in their own.
    bool permuted = false;
    bool ranked = false;
    int longest = 0;
};

/// Goes through a menu's selections, beginning with the empty one.
class MenuWalk {
public:
    explicit MenuWalk(const Menu& menu) : menu_(menu), used_(menu.items.size()) {}

    [[nodiscard]] const Selection& current() const { return selection_; }
    /// False if there is no further selection.
    bool advance();

private:
    bool append(std::size_t firstItem);

    const Menu& menu_;
    std::vector<int> used_;
    std::vector<std::size_t> items_;
    Selection selection_;
};

} // namespace tempora::groups
