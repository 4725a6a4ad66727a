#include "core/io/encoding.h"

#include "core/base/text.h"
#include "core/model/input_error.h"

#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>

namespace tempora {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kSampleBytes = 1U << 16U;

bool isHigh(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// UTF-16 or UTF-32, by its mark or by where the zero bytes of Latin letters and digits lie.
std::string wideEncoding(std::string_view bytes) {
    constexpr std::array<std::pair<std::string_view, const char*>, 4> kMarks{
        {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
         {"\0\0\xFE\xFF"sv, "UTF-32BE"},
         {"\xFF\xFE", "UTF-16LE"},
         {"\xFE\xFF", "UTF-16BE"}}};
    for (const auto& [mark, name] : kMarks) {
        if (bytes.starts_with(mark)) {
            return name;
        }
    }
    const std::string_view sample = bytes.substr(0, kSampleBytes);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample.size(); ++i) {
        zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 8 <= sample.size() || fewer * 4 >= more) {
        return {};
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

std::optional<std::string> convert(std::string_view bytes, const std::string& encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text;
    std::array<char, 1U << 14U> buffer{};
    char* in = const_cast<char*>(bytes.data());
    std::size_t left = bytes.size();
    // The last round, with no input, releases a letter held back for a possible accent.
    for (bool last = false; !last;) {
        last = left == 0;
        char* out = buffer.data();
        std::size_t room = buffer.size();
        if (iconv(opened, last ? nullptr : &in, &left, &out, &room) == SIZE_MAX && errno != E2BIG) {
            return std::nullopt;
        }
        text.append(buffer.data(), out);
    }
    return text;
}

/// The detector is shown only the words that are not ASCII: a table's digits would drown them.
std::string foreignWords(std::string_view bytes) {
    constexpr std::string_view kBreaks = "\r\n\t,;\" ";
    std::string words;
    std::size_t at = 0;
    while (at < bytes.size() && words.size() < kSampleBytes) {
        const std::size_t end = std::min(bytes.find_first_of(kBreaks, at), bytes.size());
        const std::string_view word = bytes.substr(at, std::min(end - at, kSampleBytes));
        if (std::ranges::any_of(word, isHigh)) {
            words.append(word).push_back(' ');
        }
        at = end + 1;
    }
    return words;
}

std::string guessCodePage(std::string_view bytes) {
    const std::string words = foreignWords(bytes);
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    const std::string guess = uchardet_get_charset(detector.get());

    // In other scripts nearly every letter is outside ASCII; in Latin ones only a few are.
    const auto high = static_cast<std::size_t>(std::ranges::count_if(words, isHigh));
    std::size_t inRuns = 0;
    for (std::size_t i = 2; i < words.size(); ++i) {
        inRuns += isHigh(words[i]) && isHigh(words[i - 1]) && isHigh(words[i - 2]) ? 1 : 0;
    }
    if (inRuns * 4 > high && !guess.empty() && guess != "UTF-8") {
        return guess == "MAC-CYRILLIC" ? "WINDOWS-1251" : guess;
    }
    // These are letters in Central Europe, and unused or rare signs in the West.
    const bool central = words.find_first_of("\x8D\x8F\x9D\x9F\xA5\xB9\xBE") != std::string::npos;
    return central || guess == "WINDOWS-1250" || guess == "ISO-8859-2" ? "WINDOWS-1250"
                                                                       : "WINDOWS-1252";
}

/// UTF-8 into which a few Latin-1 bytes have strayed; nothing if such bytes are not the few.
std::optional<std::string> mendedUtf8(std::string_view bytes) {
    std::string text;
    long long balance = 0;
    while (!bytes.empty()) {
        const std::size_t length = utf8Length(bytes);
        const auto byte = static_cast<unsigned char>(bytes.front());
        if (length == 0) {
            text += {static_cast<char>(0xC0U | (byte >> 6U)),
                     static_cast<char>(0x80U | (byte & 0x3FU))};
        }
        text += bytes.substr(0, length);
        balance += length == 0 ? -2 : length > 1 ? 1 : 0;
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return balance >= 0 ? std::optional(std::move(text)) : std::nullopt;
}

std::string_view withoutMark(std::string_view text) {
    constexpr std::string_view kMark = "\xEF\xBB\xBF";
    while (text.starts_with(kMark)) {
        text.remove_prefix(kMark.size());
    }
    return text;
}

} // namespace

std::size_t utf8Length(std::string_view text) {
    const auto byte = [&](std::size_t i) -> unsigned {
        return i < text.size() ? static_cast<unsigned char>(text[i]) : 0;
    };
    const unsigned lead = byte(0);
    if (lead < 0x80) {
        return text.empty() ? 0 : 1;
    }
    // The second byte's range rules out overlong forms, surrogates and all past U+10FFFF.
    const unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (lead < 0xC2 || lead > 0xF4 || byte(1) < least || byte(1) > most) {
        return 0;
    }
    const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (std::size_t i = 2; i < length; ++i) {
        if ((byte(i) & 0xC0U) != 0x80) {
            return 0;
        }
    }
    return length;
}

bool isUtf8(std::string_view text) {
    while (!text.empty()) {
        std::uint64_t eight = ~0ULL;
        if (text.size() >= sizeof eight) {
            std::memcpy(&eight, text.data(), sizeof eight);
        }
        const bool ascii = (eight & 0x8080808080808080U) == 0;
        const std::size_t length = ascii ? sizeof eight : utf8Length(text);
        if (length == 0) {
            return false;
        }
        text.remove_prefix(length);
    }
    return true;
}

DecodedText::DecodedText(std::string_view bytes, const std::string& encoding) {
    const std::string known = encoding.empty() ? wideEncoding(bytes) : encoding;
    if (known.empty() && isUtf8(bytes)) {
        plain_ = withoutMark(bytes);
        return;
    }
    if (known.empty()) {
        bytes = withoutMark(bytes);
        if (std::optional<std::string> mended = mendedUtf8(bytes)) {
            guess_ = "UTF-8 mixed with ISO-8859-1";
            converted_ = std::move(*mended);
            return;
        }
        guess_ = guessCodePage(bytes);
    }
    std::optional<std::string> text = convert(bytes, known.empty() ? guess_ : known);
    if (!text && known.empty()) {
        // Every byte has a meaning here.
        guess_ = "ISO-8859-1";
        text = convert(bytes, guess_);
    }
    if (!text) {
        throw InputError("", "the text cannot be read in the encoding " + inQuotes(known) + ".");
    }
    converted_ = std::move(*text);
    converted_.erase(0, converted_.size() - withoutMark(converted_).size());
}

void DecodedText::remarkOnGuess(std::vector<std::string>& remarks) const {
    if (!guess_.empty()) {
        remarks.push_back("The text is not plain UTF-8; its encoding was taken to be " + guess_ +
                          ".");
    }
}

} // namespace tempora
