#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace tempora::foreign {

/// What LiSA's two notations have in common, in the words of the .lsa one.
struct LisaDocument {
    /// The text of each entry by its key: m, n, PT, SIJ, MO, RD, DD, WI; in a schedule LR and CIJ.
    using Section = std::map<std::string, std::string>;

    /// The three fields of the problem's notation.
    std::string alpha;
    std::vector<std::string> beta;
    std::string gamma;
    Section values;
    std::vector<Section> schedules;
};

LisaDocument parseLisa(std::string_view text);

} // namespace tempora::foreign
