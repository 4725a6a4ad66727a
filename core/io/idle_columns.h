#pragma once

#include "core/model/spec.h"

namespace tempora {

/// Jobs may have any columns, so one called "wieght" is no error, and would go unnoticed while
/// every job gets the default. This gives a sentence for each column that looks like such a slip.
std::vector<std::string> remarksOnIdleColumns(const InstanceSpec& spec);

} // namespace tempora
