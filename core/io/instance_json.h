#pragma once

#include "core/model/spec.h"

#include <string>
#include <string_view>

namespace tempora {

/// The version of the instance file that this release writes.
inline constexpr int kInstanceFormat = 1;

/// Reads the bytes of an instance file. It checks syntax, keys and types, and throws InputError;
/// constructing an Instance checks the rest.
InstanceSpec readInstanceJson(std::string_view bytes);

/// The same for a model, which needs no `jobs`. Keys that it lacks keep their values in `base`.
InstanceSpec readModelJson(std::string_view bytes, InstanceSpec base = {});

/// Stable and readable, with a job on each line. Reading it back gives an equal spec.
std::string writeInstanceJson(const InstanceSpec& spec);

} // namespace tempora
