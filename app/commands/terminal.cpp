#include "app/commands/terminal.h"

#include "core/base/deadline.h"
#include "core/base/text.h"
#include "core/solver/result.h"

#include <fmt/core.h>

#include <algorithm>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <stdexcept>
#include <thread>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace tempora::app {
namespace {

std::size_t widthOf(std::string_view text) {
    return std::ranges::count_if(text, [](unsigned char c) { return (c & 0xC0U) != 0x80U; });
}

} // namespace

void print(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stdout);
    if (!text.ends_with('\n')) {
        std::fputc('\n', stdout);
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw std::runtime_error("the output could not be written");
    }
}

std::string printable(std::string_view text) {
    std::string shown(text);
    std::ranges::replace_if(shown, [](unsigned char c) { return c < 0x20U || c == 0x7FU; }, ' ');
    return shown;
}

std::string wrapped(std::string_view text) {
    constexpr std::size_t kLineLength = 96;
    std::string lines;
    std::size_t used = 0;
    while (!text.empty()) {
        std::size_t end = text.find(' ');
        // A per cent sign stays with its number.
        if (end != std::string_view::npos && text.substr(end).starts_with(" %")) {
            end = text.find(' ', end + 1);
        }
        const std::string_view word = text.substr(0, end);
        text.remove_prefix(std::min(text.size(), word.size() + 1));
        if (used > 0) {
            const bool full = used + 1 + widthOf(word) > kLineLength;
            lines += full ? '\n' : ' ';
            used = full ? 0 : used + 1;
        }
        lines += printable(word);
        used += widthOf(word);
    }
    return lines + '\n';
}

std::string aligned(const std::vector<std::vector<std::string>>& rows, std::string_view alignment) {
    std::vector<std::size_t> widths(alignment.size());
    for (const auto& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            widths[i] = std::max(widths[i], widthOf(row[i]));
        }
    }
    std::string text;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string padding(widths[i] - widthOf(row[i]), ' ');
            line += (alignment[i] == 'r' ? padding + row[i] : row[i] + padding) + "  ";
        }
        line.erase(line.find_last_not_of(' ') + 1);
        text += printable(line) + '\n';
    }
    return text;
}

void showStatus(std::string_view line) {
    if (isatty(fileno(stderr)) != 0) {
        fmt::print(stderr, "\r{}\x1b[K", line);
    }
}

class ProgressLine::Writer {
public:
    void note(const Progress& progress) {
        const std::scoped_lock lock(mutex_);
        value_ = progress.value ? progress.value : value_;
        bound_ = progress.bound ? progress.bound : bound_;
    }

private:
    void keepWriting(const std::stop_token& stop) {
        const double began = clockSeconds();
        std::condition_variable_any never;
        std::unique_lock lock(mutex_);
        while (!never.wait_for(lock, stop, std::chrono::milliseconds(400),
                               [&] { return stop.stop_requested(); })) {
            std::string line = formatSeconds(clockSeconds() - began);
            line += value_ ? "  best " + formatNumber(*value_) : "  no schedule yet";
            if (bound_) {
                line += "  bound " + formatNumber(*bound_);
            }
            if (const auto gap = value_ && bound_ ? relativeGap(*value_, *bound_) : std::nullopt) {
                line += "  gap " + formatPercent(*gap);
            }
            showStatus(line + "  (Ctrl-C stops)");
        }
        showStatus({});
    }

    std::mutex mutex_;
    std::optional<double> value_;
    std::optional<double> bound_;
    std::jthread thread_{[this](const std::stop_token& stop) { keepWriting(stop); }};
};

ProgressLine::ProgressLine(Options& options) {
    if (isatty(fileno(stderr)) != 0) {
        writer_ = std::make_unique<Writer>();
        options.onProgress = [this](const Progress& progress) { writer_->note(progress); };
    }
}

ProgressLine::~ProgressLine() = default;

} // namespace tempora::app
