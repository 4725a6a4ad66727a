#pragma once

#include "core/io/instance_json.h"
#include "core/io/scanning.h"
#include "core/model/input_error.h"
#include "core/model/instance.h"

#include <cstdint>
#include <cstdlib>

/// A target may throw InputError. Any other exception, like a broken `require`, is a finding.
namespace tempora::fuzz {

/// Each target defines this.
void feed(std::string_view bytes);

inline void require(bool promise) {
    if (!promise) {
        std::abort();
    }
}

/// Whatever a reader lets through is refused cleanly, or saved so that it reads back the same.
inline void checkRead(const InstanceSpec& spec) {
    const Instance instance(spec);
    const std::string saved = writeInstanceJson(spec);
    try {
        require(writeInstanceJson(readInstanceJson(saved)) == saved);
    } catch (const InputError&) {
        require(false);
    }
}

/// One input holds several files, with a form feed after each.
inline std::string_view takePart(std::string_view& bytes) {
    const std::string_view part = io::takeWhile(bytes, [](char c) { return c != '\f'; });
    io::skip(bytes, "\f");
    return part;
}

} // namespace tempora::fuzz

// Each program includes this header once.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        tempora::fuzz::feed({reinterpret_cast<const char*>(data), size});
    } catch (const tempora::InputError& refusal) {
        tempora::fuzz::require(!refusal.cause().empty());
    }
    return 0;
}
