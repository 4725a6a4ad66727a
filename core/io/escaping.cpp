#include "core/io/escaping.h"

namespace tempora {
namespace {

/// Apostrophes are looked past, so that text which begins with one comes back unchanged.
bool looksLikeFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of("' ");
    return first != std::string_view::npos &&
           std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace

std::string spreadsheetSafe(std::string_view text) {
    return (looksLikeFormula(text) ? "'" : "") + std::string(text);
}

std::string_view withoutSpreadsheetGuard(std::string_view text) {
    return text.starts_with('\'') && looksLikeFormula(text) ? text.substr(1) : text;
}

std::string csvField(std::string_view text) {
    std::string safe = spreadsheetSafe(text);
    if (safe.find_first_of(",;|\"\t\r\n") == std::string::npos) {
        return safe;
    }
    std::string quoted = "\"";
    for (const char c : safe) {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + '"';
}

std::string latexText(std::string_view text) {
    std::string out;
    for (const char c : text) {
        switch (c) {
        case '#':
        case '$':
        case '%':
        case '&':
        case '_':
        case '{':
        case '}':
            out += {'\\', c};
            break;
        case '\\':
            out += "\\textbackslash{}";
            break;
        case '~':
            out += "\\textasciitilde{}";
            break;
        case '^':
            out += "\\textasciicircum{}";
            break;
        case '<':
            out += "\\textless{}";
            break;
        case '>':
            out += "\\textgreater{}";
            break;
        case '|':
            out += "\\textbar{}";
            break;
        // After \\ a bracket would open an optional argument; the others would form ligatures.
        case '[':
        case ']':
        case '`':
            out += {'{', c, '}'};
            break;
        case '-':
            out += out.ends_with('-') ? "{}-" : "-";
            break;
        default:
            out += static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? ' ' : c;
        }
    }
    return out;
}

} // namespace tempora
