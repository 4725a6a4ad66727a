#pragma once

#include "core/analysis/features.h"
#include "core/model/instance.h"

#include <memory>
#include <optional>

namespace tempora {

/// makespan·Cmax + total·ΣC^power, with both at least 0. `makespan`, `total_completion`, `combined`
/// and `weighted_completion` with equal weights all have this form.
struct CompletionCost {
    double makespan = 0;
    double total = 0;
    /// 1 where `total` is 0.
    double power = 1;

    [[nodiscard]] bool isLinear() const { return power == 1; }
    /// A positive multiple of Cmax; mind the coefficient in bounds.
    [[nodiscard]] bool isMakespan() const { return total == 0 && makespan > 0; }
    /// A positive multiple of ΣC.
    [[nodiscard]] bool isTotal() const { return makespan == 0 && total > 0 && isLinear(); }
};

/// What holds on an instance, by meaning and not by spelling. Each fact is worked out once, when it
/// is first asked for. Threads may share an analysis.
class Analysis {
public:
    explicit Analysis(Instance instance);
    Analysis(const Analysis&) = delete;
    Analysis& operator=(const Analysis&) = delete;
    ~Analysis();

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] Features features() const { return features_; }
    [[nodiscard]] bool has(Feature feature) const { return features_.has(feature); }

    [[nodiscard]] const std::optional<CompletionCost>& completionCost() const { return cost_; }
    [[nodiscard]] bool isMakespan() const { return cost_ && cost_->isMakespan(); }
    [[nodiscard]] bool isTotalCompletion() const { return cost_ && cost_->isTotal(); }
    /// The w of ΣwC, if the objective is that or a multiple of ΣC.
    [[nodiscard]] std::optional<JobValues> completionWeights() const;

    /// A costlier fact: any type with a constructor from `const Analysis&`.
    template <class Fact> [[nodiscard]] const Fact& fact() const {
        static constexpr char kKey = 0;
        return *static_cast<const Fact*>(
            remembered(&kKey, [](const Analysis& analysis) -> std::shared_ptr<const void> {
                return std::make_shared<const Fact>(analysis);
            }));
    }

private:
    using Maker = std::shared_ptr<const void> (*)(const Analysis&);
    struct Facts;
    const void* remembered(const void* key, Maker make) const;

    Instance instance_;
    Features features_;
    std::optional<CompletionCost> cost_;
    std::unique_ptr<Facts> facts_;
};

} // namespace tempora
