#pragma once

#include "core/methods/method.h"

#include <string_view>
#include <vector>

namespace tempora::papers {

inline constexpr std::string_view kDueDatePaper =
    "the minmax common due-date algorithms in Engineering Optimization (2020)";
inline constexpr std::string_view kBeyondDueDatePaper =
    "derived for the minmax common due-date model in Engineering Optimization (2020)";

std::vector<Method> oneMachineDateMethods();
std::vector<Method> rejectionDateMethods();
std::vector<Method> shopDateMethods();
std::vector<Method> dueWindowMethods();
std::vector<Method> maxCostMethods();
std::vector<Method> flowAllowanceMethods();

} // namespace tempora::papers
