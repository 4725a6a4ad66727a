#include "core/io/named_steps.h"

#include "core/model/spec.h"

#include <algorithm>
#include <array>

namespace tempora::io {

void forEachNamed(const Instance& instance, std::span<const TimedStep> steps,
                  const std::function<void(const TimedStep&, std::string_view)>& visit) {
    constexpr std::size_t kBatch = 64;
    const Column* given = instance.spec().jobs.find("name");
    std::array<std::string_view, kBatch> places;
    std::array<std::string, kBatch> names;
    while (!steps.empty()) {
        const std::size_t count = std::min(kBatch, steps.size());
        for (std::size_t i = 0; given != nullptr && i < count; ++i) {
            places[i] = steps[i].step.isJob() ? given->text(steps[i].step.id()) : "";
        }
        std::copy_n(places.begin(), count, names.begin());
        for (std::size_t i = 0; i < count; ++i) {
            if (names[i].empty()) {
                names[i] = instance.stepName(steps[i].step);
            }
            visit(steps[i], names[i]);
        }
        steps = steps.subspan(count);
    }
}

std::size_t roomFor(const Timetable& timetable) {
    constexpr std::size_t kLineBytes = 100;
    std::size_t lines = timetable.rejected.size();
    for (const std::vector<TimedStep>& steps : timetable.machines) {
        lines += steps.size();
    }
    return lines * kLineBytes;
}

} // namespace tempora::io
