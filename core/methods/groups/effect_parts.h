#pragma once

#include "core/model/instance.h"

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

/// The parts of an effect that positional weights are made of.
namespace tempora::groups {

/// The a of an `added` part that is a·t for all jobs alike, however it is spelt; 0 if it is absent.
std::optional<double> commonRate(const Curve& added);

/// Each effect that can hold on the machine: its own first, then those that activities leave.
std::vector<const Effect*> effectsOn(const Instance& instance, MachineId machine);

/// Position factors, each worked out once and only when it is needed. For one thread.
class PositionTables {
public:
    class Table {
    public:
        /// At the position `depth` + 1; NaN where it is undefined.
        double at(JobId job, int depth) { return upTo(job, depth + 1)[depth * stride()]; }
        /// The factors of the first positions, `stride()` apart; valid until the table is next
        /// used.
        const double* upTo(JobId job, int positions) {
            if (positions > positions_) {
                grow(positions);
            }
            return values_.data() + (stride_ > 1 && positions > 0 ? job : 0);
        }
        [[nodiscard]] std::ptrdiff_t stride() const { return stride_; }

    private:
        friend class PositionTables;
        void grow(int positions);

        PositionTables* owner_ = nullptr;
        const Position* position_ = nullptr;
        std::span<const double> counts_;
        std::vector<double> values_;
        int positions_ = 0;
        int stride_ = 1;
    };

    explicit PositionTables(int jobs) : jobs_(jobs) {}
    PositionTables(const PositionTables&) = delete;
    PositionTables& operator=(const PositionTables&) = delete;
    ~PositionTables() = default;

    /// `counts` are n1, n2, …. The position must not use F1, ….
    Table& of(const Position& position, std::span<const double> counts = {});
    /// Forgets all tables if they have grown large.
    void trim();

private:
    /// The position's address, and the counts that it looks at.
    using Key = std::pair<std::uintptr_t, std::vector<double>>;

    int jobs_;
    std::size_t stored_ = 0;
    Key key_;
    std::map<Key, Table> tables_;
};

} // namespace tempora::groups
