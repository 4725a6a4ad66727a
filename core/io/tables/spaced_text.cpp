#include "core/io/tables/spaced_text.h"

#include "core/io/scanning.h"
#include "core/io/tables/quantities.h"

namespace tempora::tables {
namespace {

/// Headings are looked for in these first rows.
constexpr int kTopRows = 100;
constexpr int kLongestPhrase = 6;
constexpr int kLongestHeader = 400;

class WordJoiner {
public:
    WordJoiner(const Grid& words, const Vocabulary& vocabulary)
        : words_(words), vocabulary_(vocabulary), topRows_(std::min(words.rowCount(), kTopRows)) {}

    Grid join() {
        findJobWord();
        const int width = usualWidth();
        Grid grid;
        bool inBody = false;
        for (int row = 0; row < words_.rowCount(); ++row) {
            grid.addRow(words_.line(row));
            const std::vector<std::string> headings = headingsOf(row, width);
            const auto cells = headings.empty() ? words_.width(row) : std::ssize(headings);
            if (!inBody && cells == width - 1 && mayLackCorner(row)) {
                grid.addText({});
            }
            inBody = inBody || (cells >= width && headings.empty() && labelLength(row) < cells);
            for (const std::string& heading : headings) {
                grid.addText(heading);
            }
            const int label = words_.width(row) > width ? labelLength(row) : 0;
            for (int at = 0; headings.empty() && at < words_.width(row);) {
                const int count = at == 0 && label < words_.width(row) ? std::max(1, label) : 1;
                grid.addText(phrase(row, at, count));
                at += count;
            }
        }
        return grid;
    }

private:
    [[nodiscard]] std::string phrase(int row, int first, int count) const {
        std::string text(words_.cell(row, first));
        for (int at = first + 1; at < first + count; ++at) {
            text.append(" ").append(words_.cell(row, at));
        }
        return text;
    }

    /// "Job", if several rows begin with "Job 1", "Job 2", ….
    void findJobWord() {
        std::set<std::string_view> seen;
        for (int row = 0; row < topRows_; ++row) {
            const std::string_view word = words_.cell(row, 0);
            if (io::plainCount(words_.cell(row, 1)) && !seen.insert(word).second &&
                vocabulary_.meaningOf(word).target == "name") {
                jobWord_ = word;
            }
        }
    }

    /// The words before the row's first number, and that number if it belongs to them.
    [[nodiscard]] int labelLength(int row) const {
        int count = 0;
        while (count < words_.width(row) && !isQuantity(words_.cell(row, count))) {
            ++count;
        }
        if (count == 0 || count + 1 >= words_.width(row)) {
            return count;
        }
        const auto namesMachine = [&] {
            const Meaning meaning = vocabulary_.meaningOf(phrase(row, 0, count + 1));
            return meaning.claim >= Claim::Strong && !machineOf(meaning.target).empty() &&
                   std::ranges::none_of(words_.cell(row, count - 1), io::isDigit);
        };
        const bool numbered =
            (count == 1 && words_.cell(row, 0) == jobWord_) || (row < topRows_ && namesMachine());
        return count + (numbered ? 1 : 0);
    }

    /// The cells in most rows of numbers. Rows that all have as many words need no joining.
    [[nodiscard]] int usualWidth() const {
        std::map<int, int> rows;
        std::pair<int, int> usual;
        bool even = true;
        for (int row = 0; row < topRows_; ++row) {
            even = even && words_.width(row) == words_.width(0);
            if (const int label = labelLength(row); label < words_.width(row)) {
                const int width = words_.width(row) - std::max(0, label - 1);
                usual = std::max(usual, {++rows[width], -width});
            }
        }
        return (even && jobWord_.empty() && topRows_ > 0 && labelLength(0) == words_.width(0)) ||
                       rows.empty()
                   ? words_.columnCount()
                   : -usual.second;
    }

    /// Whether the row could head the next one's cells but for the first, which labels that row.
    [[nodiscard]] bool mayLackCorner(int row) const {
        if (row + 1 >= topRows_) {
            return false;
        }
        return labelLength(row + 1) > 0
                   ? vocabulary_.meaningOf(words_.cell(row, 0)).target != "name"
                   : labelLength(row) > 0;
    }

    /// The longest known heading that begins at this word; else that word alone.
    [[nodiscard]] int headingLength(int row, int first, bool namesSeen) const {
        const bool opensWithJob = vocabulary_.meaningOf(words_.cell(row, first)).target == "name";
        for (int count = std::min(kLongestPhrase, words_.width(row) - first); count > 1; --count) {
            const Meaning meaning = vocabulary_.meaningOf(phrase(row, first, count));
            // The first "Job" of "Job Duration" heads a column of its own.
            if (meaning.claim >= Claim::Strong &&
                (namesSeen || !opensWithJob || meaning.target == "name")) {
                return count;
            }
        }
        return 1;
    }

    /// Empty unless the row has too many words, and they make a header of the right width.
    [[nodiscard]] std::vector<std::string> headingsOf(int row, int width) const {
        if (row >= topRows_ || words_.width(row) < width || words_.width(row) > kLongestHeader) {
            return {};
        }
        std::vector<std::string> headings;
        bool namesSeen = false;
        bool lastKnown = true;
        for (int at = 0, count = 0; at < words_.width(row); at += count) {
            count = headingLength(row, at, namesSeen);
            const std::string text = phrase(row, at, count);
            const Meaning meaning = vocabulary_.meaningOf(text);
            if (text.empty() || isQuantity(text)) {
                return {};
            }
            const bool known = meaning.claim != Claim::None;
            const bool continues = text.starts_with('(') || text.starts_with('[') ||
                                   (!known && !lastKnown && text[0] >= 'a' && text[0] <= 'z');
            if (continues && !headings.empty() && words_.width(row) > width) {
                headings.back() += " " + text;
            } else {
                headings.push_back(text);
            }
            namesSeen = namesSeen || meaning.target == "name";
            lastKnown = known;
        }
        // An empty corner leaves the header one short.
        const bool fits =
            std::ssize(headings) == width || (std::ssize(headings) == width - 1 && !namesSeen);
        return fits ? headings : std::vector<std::string>();
    }

    const Grid& words_;
    const Vocabulary& vocabulary_;
    int topRows_;
    std::string_view jobWord_;
};

} // namespace

Grid joinWords(const Grid& words, const Vocabulary& vocabulary) {
    return WordJoiner(words, vocabulary).join();
}

} // namespace tempora::tables
