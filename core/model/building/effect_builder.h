#pragma once

#include "core/model/building/resolver.h"

namespace tempora {

/// Resolves effects, drops the parts that change nothing, and owns the results.
class EffectBuilder {
public:
    EffectBuilder(const InstanceSpec& spec, Resolver& resolver);

    /// An effect that is the same on every machine is built once. Throws InputError.
    const Effect* build(const EffectSpec& spec, MachineId machine, const std::string& place);

private:
    Position position(const PositionSpec& spec, const std::string& place);
    Curve curve(const CurveSpec& spec, Curve::Form form, std::string_view variable,
                const std::string& place);
    void fillCache(Position& position);

    int jobCount_;
    bool hasActivities_;
    Resolver& resolver_;
    std::deque<Effect> effects_;
    std::map<const EffectSpec*, const Effect*> shared_;
    /// How many more position factors may be worked out ahead.
    long long cacheRoom_ = 200'000;
};

} // namespace tempora
