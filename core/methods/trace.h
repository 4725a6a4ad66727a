#pragma once

#include "core/model/schedule.h"

#include <string>
#include <utility>
#include <variant>
#include <vector>

/// A method's steps as data, for teaching. Four kinds of picture serve all methods.
namespace tempora {

/// Sort keys, a cost matrix, a table of states, a search's counts.
struct TablePicture {
    std::vector<std::string> rows;
    std::vector<std::string> columns;
    /// Row by row; a cell that is not finite is blank.
    std::vector<double> cells;
    /// (row, column) of the chosen cells.
    std::vector<std::pair<int, int>> marked;
    /// Whether all cells share a unit, so that shading by size makes sense.
    bool shaded = false;
};

struct LabelledNumber {
    std::string label;
    double value = 0;
};

/// Places with their weights, jobs with their times, and the pairs made so far, the newest last.
struct MatchingPicture {
    std::vector<LabelledNumber> places;
    std::vector<LabelledNumber> jobs;
    /// (place, job), as indices into the two lists.
    std::vector<std::pair<int, int>> links;
};

/// A decomposition tree.
struct TreePicture {
    struct Node {
        std::string label;
        int parent = kNone;
        bool marked = false;
    };
    std::vector<Node> nodes;
};

/// The candidates tried, each with its value.
struct CandidatesPicture {
    std::vector<LabelledNumber> candidates;
    int marked = kNone;
};

using Picture =
    std::variant<std::monostate, TablePicture, MatchingPicture, TreePicture, CandidatesPicture>;

struct TraceStep {
    std::string sentence;
    /// As far as it is built; it may have no sequences at all.
    Schedule schedule;
    Picture picture;
};

/// The solver adds the last step, which holds the final schedule.
using Trace = std::vector<TraceStep>;

/// With more jobs than this, a method records a summary of a few steps with small pictures.
inline constexpr int kMostJobsTraced = 30;
/// No method records many more steps than this.
inline constexpr int kMostSteps = 200;

} // namespace tempora
