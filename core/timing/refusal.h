#pragma once

#include <string>

namespace tempora {

/// Returns false, wording the reason only if someone wants it: search refuses millions of times.
template <class Wording> bool refuse(std::string* why, const Wording& wording) {
    if (why != nullptr) {
        *why = wording();
    }
    return false;
}

} // namespace tempora
