#include "tests/bench/rows/row_case.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>

/// Durations and rates grow with the number of jobs, so that activities are worth a choice and no
/// time overflows.
namespace tempora::bench {
namespace {

using Text = std::string;
/// The keys of an instance beside its jobs, for this many jobs.
using Model = std::function<Text(Random&, double n)>;
/// The keys of the k-th activity.
using Activity = std::function<Text(Random&, double n, int k)>;

constexpr const char* kTotal = R"("objective": {"kind": "total_completion"})";
constexpr const char* kMakespan = R"("objective": {"kind": "makespan"})";

enum class Jobs : std::uint8_t { Plain, WithColumns, Unrelated };

RowCase row(Text id, int size, double growth, Jobs jobs, const Model& model) {
    return {std::move(id), size, growth, [=](Random& random, int n) {
                InstanceSpec spec =
                    test::randomJobs(random, n, "{" + model(random, n) + "}", 1, 100);
                if (jobs != Jobs::Plain) {
                    test::addRealColumn(random, spec, "wear", 0.1, 0.5);
                    test::addRealColumn(random, spec, "dirt", 0, 0.2);
                    test::addRealColumn(random, spec, "gain0", 0.4, 1.2);
                    test::addRealColumn(random, spec, "gain1", 0.4, 1.2);
                }
                if (jobs == Jobs::Unrelated) {
                    test::makeUnrelated(random, spec, 1, 100);
                }
                return spec;
            }};
}

Model fixed(const Text& keys, const char* objective = kTotal) {
    return [=](Random&, double) { return keys + ", " + objective; };
}

Model with(const Model& base, int count, const Activity& activity) {
    return [=](Random& random, double n) {
        Text list;
        for (int k = 0; k < count; ++k) {
            list += (k == 0 ? "{" : ", {") + activity(random, n, k) + "}";
        }
        return base(random, n) + R"(, "activities": [)" + list + "]";
    };
}

Text duration(double constant, double rate) {
    return fmt::format(R"("duration": {{"constant": {}, "rate": {}}})", constant, rate);
}

Text worn(Random& random, double n) {
    const double constant = n * random.real(0.2, 2);
    return duration(constant, random.real(0, 0.1));
}

Text positional(double power) {
    return fmt::format(R"("effect": {{"position": {{"power": {}}}}})", power);
}

Text timed(double rate) {
    return fmt::format(R"("effect": {{"added": {{"rate": {}}}}})", rate);
}

Text combined(double rate, double power) {
    return fmt::format(R"("effect": {{"added": {{"rate": {}}}, "position": {{"power": {}}}}})",
                       rate, power);
}

Text restoring(Random& random, double n, int k) {
    // Shorter ones grow faster with wear, so that there is no ranking.
    return duration(n * (k + random.real()), 0.2 / (k + 1));
}

Text modifier(Random& random, double n, int) {
    const Text length = worn(random, n);
    return fmt::format(R"({}, "multiplier": {})", length, random.real(0.8, 0.99));
}

Text jobModifier(Random&, double n, int k) {
    return fmt::format(R"("duration": {{"constant": {}, "rate": "dirt"}}, "multiplier": "gain{}")",
                       n * (k + 1) / 2, k % 2);
}

Text jobWear(Random& random, double n, int) {
    return worn(random, n) + R"(, "effect": {"position": {"power": "dirt"}, "factor": 1.5})";
}

Text newPower(Random& random, double n, int k) {
    return worn(random, n) + ", " + positional(0.25 + 0.02 * k);
}

Text newCombined(Random& random, double n, int k) {
    return worn(random, n) + ", " + combined((2 + k) / n, 0.1);
}

Text learningOperator(Random& random, double n, int k) {
    return fmt::format(
        R"x({}, "effect": {{"added": {{"rate": {}}}, "carry": [0.0001], "position": {{"formula": "r^0.2 / (n{} + r)^0.1"}}}})x",
        worn(random, n), 2 / n, k + 1);
}

void addParallelRows(std::vector<RowCase>& rows) {
    const auto uniform = [](Random&, double n) {
        return fmt::format(R"("machines": [{{"speed": 1.5}}, {{{}}}], {}, {})",
                           combined(2 / n, -0.2), combined(1 / n, 0.1), kTotal);
    };
    const auto five = [](Random&, double n) {
        return fmt::format(
            R"("machines": [{{"speed": 2}}, {{"speed": 1.5}}, {{}}, {{}}, {{{}}}], {}, {})",
            timed(-1 / n), timed(5 / n), kTotal);
    };
    const Model byJob = fixed(R"("machines": 2, "effect": {"position": {"power": "wear"}})");
    const Model three = fixed(R"("machines": [{"speed": 1.5}, {"speed": 1.2}, {}])");
    rows.push_back(row("11.a", 3000, 2, Jobs::Plain, uniform));
    rows.push_back(row("11.b", 200, 4, Jobs::Unrelated, uniform));
    rows.push_back(row("11.c", 200, 4, Jobs::Unrelated, byJob));
    rows.push_back(row("11.e", 1'000'000, 1, Jobs::Plain, five));
    rows.push_back(row("11.f", 1000, 3, Jobs::Unrelated, five));
    rows.push_back(row("20.a", 35, 5, Jobs::Unrelated, with(three, 2, jobModifier)));
    rows.push_back(row("20.b", 220, 3, Jobs::Plain, with(three, 2, modifier)));
    rows.push_back(row("20.c", 65, 4, Jobs::Plain, with(uniform, 2, learningOperator)));
    rows.push_back(row("20.d", 26, 6, Jobs::Unrelated, with(byJob, 2, jobWear)));
    rows.push_back(row("20.e", 26, 6, Jobs::Unrelated, with(uniform, 2, newCombined)));
}

void addStructureRows(std::vector<RowCase>& rows) {
    const Model byJob = fixed(R"("effect": {"position": {"power": "wear"}})");
    const Model plain = fixed(R"("start": 0)");
    const auto both = [](const char* objective, double sign) -> Model {
        return [=](Random&, double n) { return combined(sign / n, 0.2) + ", " + objective; };
    };
    const auto opposed = [](Random& random, double n, int k) {
        return worn(random, n) + ", " + combined((2 + k) / n, -0.1);
    };
    rows.push_back(row("12.a", 60, 5, Jobs::WithColumns, with(byJob, 2, jobWear)));
    rows.push_back(row("12.b", 200, 3, Jobs::Plain, with(fixed(positional(0.3)), 2, newPower)));
    rows.push_back(row("15.c", 60, 5, Jobs::WithColumns, with(plain, 2, jobModifier)));
    rows.push_back(row("15.d", 700, 3, Jobs::Plain, with(plain, 2, modifier)));
    rows.push_back(row("18.a", 250, 3, Jobs::Plain, with(both(kMakespan, 1), 2, learningOperator)));
    rows.push_back(row("18.b", 250, 3, Jobs::Plain, with(both(kTotal, 1), 2, learningOperator)));
    rows.push_back(row("18.c", 450, 3, Jobs::Plain, with(both(kMakespan, -0.001), 2, opposed)));
    rows.push_back(row("18.d", 55, 5, Jobs::WithColumns, with(byJob, 2, jobModifier)));
}

void addSlotRows(std::vector<RowCase>& rows) {
    const Model plain = fixed(R"("start": 0)", kMakespan);
    const Model byJob = fixed(R"("effect": {"position": {"power": "wear"}})", kMakespan);
    const Model byPosition = fixed(positional(0.3), kMakespan);
    const Model byTime = [](Random&, double n) { return timed(20 / n) + ", " + kMakespan; };
    const auto recurring = [](Random&, double, int) {
        return R"("duration": 60, "use": "recurring")";
    };
    const auto chain = [](Random& random, double n, int) {
        return worn(random, n) + R"(, "count": 50, "multiplier": 1.001)";
    };
    const auto newRate = [](Random& random, double n, int k) {
        return worn(random, n) + ", " + timed((15 + 2 * k) / n);
    };
    const auto rankedPower = [](Random&, double n, int k) {
        return duration(n * (1 + k / 100.0), 0) + ", " + positional(0.3 + k / 5000.0);
    };
    const auto rankedRate = [](Random&, double n, int k) {
        return duration(n * (1 + k / 100.0) / 50, 0) + ", " + timed((20 + k / 50.0) / n);
    };
    rows.push_back(row("15.a", 500'000, 1, Jobs::WithColumns, with(plain, 3, jobModifier)));
    rows.push_back(row("15.b", 1'000'000, 1, Jobs::Plain, with(plain, 20, modifier)));
    rows.push_back(row("16.a", 250, 3, Jobs::WithColumns, with(byJob, 3, jobWear)));
    rows.push_back(row("16.b", 150, 3, Jobs::WithColumns, with(byJob, 6, restoring)));
    rows.push_back(row("16.c", 100, 4, Jobs::WithColumns, with(byJob, 1, recurring)));
    rows.push_back(row("16.d", 200'000, 1, Jobs::Plain, with(byPosition, 5, newPower)));
    rows.push_back(row("16.e", 50'000, 1, Jobs::Plain, with(byPosition, 10, restoring)));
    rows.push_back(row("16.f", 200'000, 1, Jobs::Plain, with(byPosition, 1, chain)));
    rows.push_back(row("16.g", 500'000, 1, Jobs::Plain, with(byPosition, 100, rankedPower)));
    rows.push_back(row("16.h", 1'000'000, 1, Jobs::Plain, with(byPosition, 1, recurring)));
    rows.push_back(row("17.a", 200'000, 1, Jobs::Plain, with(byTime, 5, newRate)));
    rows.push_back(row("17.b", 50'000, 1, Jobs::Plain, with(byTime, 10, restoring)));
    rows.push_back(row("17.c", 200'000, 1, Jobs::Plain, with(byTime, 1, chain)));
    rows.push_back(row("17.d", 500'000, 1, Jobs::Plain, with(byTime, 100, rankedRate)));
    rows.push_back(
        row("17.e", 1'000'000, 1, Jobs::Plain, with(fixed(timed(0.05), kMakespan), 1, recurring)));
}

} // namespace

std::vector<RowCase> groupRows() {
    std::vector<RowCase> rows;
    addParallelRows(rows);
    addStructureRows(rows);
    addSlotRows(rows);
    return rows;
}

} // namespace tempora::bench
