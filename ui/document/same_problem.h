#pragma once

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

/// Whether two states of the document differ at most in their texts and their kept schedules.
bool isSameProblem(const InstanceSpec& a, const InstanceSpec& b);

} // namespace tempora::ui
