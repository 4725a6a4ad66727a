#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace tempora {

/// A file's text in UTF-8, without a byte-order mark. Bytes that are UTF-8 already are not copied,
/// so they must outlive this object.
class DecodedText {
public:
    /// `encoding` is a name that iconv knows, or empty to detect it. Throws InputError.
    explicit DecodedText(std::string_view bytes, const std::string& encoding = {});

    [[nodiscard]] std::string_view text() const { return converted_.empty() ? plain_ : converted_; }
    /// Adds a sentence if the code page had to be guessed.
    void remarkOnGuess(std::vector<std::string>& remarks) const;

private:
    std::string_view plain_;
    std::string converted_;
    std::string guess_;
};

/// The bytes in the character that begins `text`; 0 if that is not valid UTF-8.
std::size_t utf8Length(std::string_view text);
bool isUtf8(std::string_view text);

} // namespace tempora
