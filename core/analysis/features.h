#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace tempora {

class Instance;

/// The ways in which an instance departs from one plain machine. A method lists those that it
/// accepts, so a feature added here switches every older theorem off where it occurs.
/// A `start` above 0 and a speed that all machines share are no features: methods handle them.
enum class Feature : std::uint8_t {
    ParallelMachines,
    FlowShop,
    /// The machines' speeds differ.
    Speeds,
    /// Some job's p differs by machine.
    UnrelatedTimes,
    /// The machines' effects differ.
    MachineEffects,
    Capacity,
    Downtime,
    /// Some release lies after the start.
    Release,
    Precedence,
    Rejection,
    FreeStart,
    // Parts of any effect, a machine's or an activity's.
    Position,
    Added,
    Scaled,
    Cumulative,
    Carry,
    Factor,
    /// A formula in an effect names F1, …, or n1, …. Without activities these are all 0, and
    /// neither this nor Carry is set.
    EffectHistory,
    Activities,
    /// `earliest`, `latest_start` or `latest_end`.
    ActivityWindow,
    RecurringActivity,
    /// `per_machine`, `jobs_before` or `before_last_job`.
    ActivityPlacementRule,
    /// An activity leaves an effect other than the machine's.
    ActivityEffect,
    ActivityMultiplier,
};
inline constexpr int kFeatureCount = static_cast<int>(Feature::ActivityMultiplier) + 1;

class Features {
public:
    constexpr Features() = default;
    constexpr Features(std::initializer_list<Feature> features) {
        for (const Feature feature : features) {
            add(feature);
        }
    }

    constexpr void add(Feature feature) { bits_ |= bit(feature); }
    [[nodiscard]] constexpr bool has(Feature feature) const { return (bits_ & bit(feature)) != 0; }
    [[nodiscard]] constexpr bool within(Features other) const {
        return (bits_ & ~other.bits_) == 0;
    }
    constexpr Features operator|(Features other) const {
        other.bits_ |= bits_;
        return other;
    }

private:
    static constexpr std::uint32_t bit(Feature feature) {
        return 1U << static_cast<unsigned>(feature);
    }
    std::uint32_t bits_ = 0;
};

Features featuresOf(const Instance& instance);

/// What a method that does not accept the feature needs: "one machine", "no release dates".
std::string_view absenceOf(Feature feature);

} // namespace tempora
