#pragma once

#include "core/methods/method.h"

#include <span>
#include <string_view>

namespace tempora {

/// The one list that feeds the dispatcher, the menus, the commands, the tests and the manual.
std::span<const Method> allMethods();

/// Null if there is none.
const Method* findMethod(std::string_view id);
/// Throws InputError at `place` if there is none.
const Method& methodNamed(std::string_view id, const std::string& place = {});

/// `method.applies`, made safe for an instance without jobs.
Verdict applicability(const Method& method, const Analysis& analysis);

} // namespace tempora
