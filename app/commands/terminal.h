#pragma once

#include "core/methods/options.h"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace tempora::app {

/// Writes to standard output, ending with a line end. Throws if the output cannot be written.
void print(std::string_view text);

/// Users' text with its control characters replaced, so that it cannot steer the terminal.
std::string printable(std::string_view text);

/// A paragraph broken into lines of a readable length.
std::string wrapped(std::string_view text);

/// Rows of cells in aligned columns. `alignment` has an `l` or an `r` for each column.
std::string aligned(const std::vector<std::vector<std::string>>& rows, std::string_view alignment);

/// Replaces the last line of standard error, if that is a terminal.
void showStatus(std::string_view line);

/// While it lives, a long search keeps a line on standard error up to date, if that is a terminal.
class ProgressLine {
public:
    /// Sets the options' progress callback.
    explicit ProgressLine(Options& options);
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

private:
    class Writer;
    std::unique_ptr<Writer> writer_;
};

} // namespace tempora::app
