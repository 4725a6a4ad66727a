#include "core/model/building/name_index.h"

#include "core/base/text.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

#include <bit>
#include <charconv>

namespace tempora {
namespace {

std::string placeOfName(Step step) {
    return fmt::format("{}.{}.name", step.isJob() ? "jobs" : "activities", step.id());
}

std::string describe(Step step) {
    return fmt::format("{} number {}", step.isJob() ? "job" : "activity", step.id() + 1);
}

std::uint8_t tagOf(std::size_t hash) {
    return static_cast<std::uint8_t>(hash >> 24U) | 1U;
}

} // namespace

NameIndex::NameIndex(const InstanceSpec& spec) : spec_(spec), jobNames_(spec.jobs.find("name")) {
    for (JobId job = 0; jobNames_ != nullptr && job < spec.jobs.size(); ++job) {
        if (jobNames_->kind(job) != CellKind::Empty && jobNames_->kind(job) != CellKind::Text) {
            throw InputError(placeOfName(Step::job(job)), "a name must be text");
        }
        add(Step::job(job));
    }
    for (ActivityId activity = 0; activity < std::ssize(spec.activities); ++activity) {
        add(Step::activity(activity));
    }
}

std::optional<Step> NameIndex::find(std::string_view name) const {
    if (const std::optional<Step> step = byDefaultName(name)) {
        return step;
    }
    const std::size_t slot = slots_.empty() ? 0 : slotOf(name);
    return slots_.empty() || tags_[slot] == 0 ? std::nullopt : slots_[slot];
}

std::string_view NameIndex::ownName(Step step) const {
    if (step.isActivity()) {
        return spec_.activities[step.id()].name;
    }
    return jobNames_ != nullptr ? jobNames_->text(step.id()) : std::string_view();
}

std::optional<Step> NameIndex::byDefaultName(std::string_view name) const {
    if (name.size() < 2 || (name[0] != 'J' && name[0] != 'A') || name[1] < '1') {
        return std::nullopt;
    }
    int number = 0;
    const char* last = name.data() + name.size();
    const auto [end, error] = std::from_chars(name.data() + 1, last, number);
    const bool isJob = name[0] == 'J';
    if (error != std::errc() || end != last ||
        number > (isJob ? spec_.jobs.size() : std::ssize(spec_.activities))) {
        return std::nullopt;
    }
    const Step step = isJob ? Step::job(number - 1) : Step::activity(number - 1);
    const std::string_view own = ownName(step);
    return own.empty() || own == name ? std::optional(step) : std::nullopt;
}

std::size_t NameIndex::slotOf(std::string_view name) const {
    const std::size_t mask = slots_.size() - 1;
    const std::size_t hash = std::hash<std::string_view>()(name);
    std::size_t slot = hash & mask;
    while (tags_[slot] != 0 && (tags_[slot] != tagOf(hash) || ownName(*slots_[slot]) != name)) {
        slot = (slot + 1) & mask;
    }
    return slot;
}

void NameIndex::add(Step step) {
    const std::string_view name = ownName(step);
    if (name.empty() || byDefaultName(name) == step) {
        return;
    }
    if (const std::optional<Step> other = find(name)) {
        throw InputError(placeOfName(step),
                         fmt::format("{} and {} are both called {}; names must differ",
                                     describe(*other), describe(step), inQuotes(name)));
    }
    if (slots_.empty()) {
        slots_.resize(std::bit_ceil(2 * (spec_.jobs.size() + spec_.activities.size())));
        tags_.resize(slots_.size());
    }
    const std::size_t slot = slotOf(name);
    slots_[slot] = step;
    tags_[slot] = tagOf(std::hash<std::string_view>()(name));
}

} // namespace tempora
