#include "tests/core/methods/partition/problems.h"

#include "core/io/instance_json.h"

#include <fmt/core.h>

#include <array>
#include <cmath>

namespace tempora::test {
namespace {

class Maker {
public:
    Maker(Random& random, int jobs, Figures figures)
        : random_(random), figures_(figures),
          unit_(std::array{1.0, 1.0, 0.25, 0.1, 1e8}[random.below(5)]) {
        if (figures == Figures::Whole) {
            speed_ = std::array{1.0, 1.0, 2.0, 0.3}[random.below(4)];
            start_ = random.chance(0.3) ? size() : 0;
        }
        for (int job = 0; job < jobs; ++job) {
            p_.push_back(size());
            total_ += p_.back() / speed_;
            longest_ = std::max(longest_, p_.back() / speed_);
        }
    }

    InstanceSpec make(Problem problem) {
        InstanceSpec spec = readInstanceJson(R"({"jobs": [], )" + keysOf(problem.setting) + "}");
        spec.objective.kind = problem.objective;
        spec.start = start_;
        for (MachineSpec& machine : spec.machines) {
            machine.speed = speed_;
        }
        spec.jobs.setNumbers("p", p_);
        // Weights near the times make Smith's order nearly a tie, and the split hard.
        const bool correlated = random_.chance(0.5);
        for (int job = 0; job < std::ssize(p_); ++job) {
            spec.jobs.edit("weight").setNumber(job, correlated ? p_[job] * random_.real(1, 1.1)
                                                               : size() / unit_);
            spec.jobs.edit("due").setNumber(job, moment());
            spec.jobs.edit("q").setNumber(job, size());
            spec.jobs.edit("a").setNumber(job, random_.chance(0.2) ? 0 : random_.real(0, 0.4));
            spec.jobs.edit("b").setNumber(job, random_.real(0.01, 0.3) / unit_);
        }
        return spec;
    }

private:
    double size() {
        switch (figures_) {
        case Figures::Whole:
            return unit_ * random_.between(0, 12);
        case Figures::Real:
            return unit_ * random_.real(1, 12);
        case Figures::Spread:
            break;
        }
        return unit_ * std::pow(10, random_.real(-1, 3));
    }

    double length() { return size() + unit_ / 2; }

    /// Whole problems also get moments before the start and after the last job.
    double moment() {
        return figures_ == Figures::Whole
                   ? unit_ * std::round(random_.real(0, 1.1) * (start_ + total_) / unit_)
                   : total_ * random_.real(0.2, 0.7);
    }

    static std::string downtime(const std::string& keys, bool resumable) {
        return fmt::format(R"("machines": [{{"downtime": {{{}, "resumable": {}}}}}])", keys,
                           resumable);
    }

    std::string periods(int count) {
        std::string list;
        double from = moment() / count;
        for (int i = 0; i < count; ++i) {
            const double to = from + length();
            list += fmt::format("{}[{}, {}]", i == 0 ? "" : ", ", from, to);
            from = to + length();
        }
        return R"("periods": [)" + list + "]";
    }

    /// One time in twenty too short for the longest job.
    double shift() {
        return random_.chance(0.05) ? longest_ / 2 + unit_ : std::max(longest_, length());
    }

    std::string cycle() {
        const double work = shift();
        return fmt::format(R"("work": {}, "rest": {})", work, length());
    }

    std::string service(std::string_view use, double last, bool withEarliest) {
        const double duration = length();
        const bool byEnd = random_.chance(0.5);
        const double opening = 1 - std::pow(10, random_.real(-6, 0));
        return fmt::format(
            R"("activities": [{{"use": "{}", "duration": {}, "earliest": {}, "{}": {}}}])", use,
            duration, withEarliest ? last * opening : 0, byEnd ? "latest_end" : "latest_start",
            byEnd ? last + duration : last);
    }

    std::string risingService(const std::string& duration) {
        const bool byEnd = figures_ == Figures::Whole && random_.chance(0.3);
        return fmt::format(R"("activities": [{{"use": "required", "duration": {}, "{}": {}}}])",
                           duration, byEnd ? "latest_end" : "latest_start", moment());
    }

    std::string concaveDuration() {
        const double constant = size();
        const double rate = std::pow(10, random_.real(-2, 1.5));
        const double cap = length();
        switch (random_.below(3)) {
        case 0:
            return fmt::format(R"({{"constant": {}, "rate": {}}})", constant, rate);
        case 1:
            return fmt::format(R"j({{"formula": "{} + {}*sqrt(t)"}})j", constant, rate);
        default:
            return fmt::format(R"j({{"formula": "min({}*t, {})"}})j", rate, cap);
        }
    }

    std::string wear(std::string_view curve, bool plainMaintenance) {
        const double constant = size();
        const double rate = plainMaintenance ? 0 : random_.real(0, 0.5);
        const double multiplier = plainMaintenance ? 1 : random_.real(0.6, 1.5);
        return fmt::format(R"("effect": {{"cumulative": {{{}}}}}, "activities": [{{"use": "{}",
            "duration": {{"constant": {}, "rate": {}}}, "multiplier": {}}}])",
                           curve, random_.chance(0.5) ? "required" : "optional", constant, rate,
                           multiplier);
    }

    std::string keysOf(Setting setting) {
        switch (setting) {
        case Setting::OneMachine:
            return R"("machines": 1)";
        case Setting::TwoMachines:
            return R"("machines": 2)";
        case Setting::ThreeMachines:
            return R"("machines": 3)";
        case Setting::Break:
        case Setting::Pause:
            return downtime(periods(1), setting == Setting::Pause);
        case Setting::Pauses:
            return downtime(random_.chance(0.5) ? periods(3) : cycle(), true);
        case Setting::Shifts:
            start_ = 0;
            return downtime(cycle(), false);
        case Setting::RecurringService: {
            start_ = 0;
            const double last = shift();
            return service("recurring", last, random_.chance(0.5));
        }
        case Setting::Deadline:
        case Setting::Window:
            return service("required", moment(), setting == Setting::Window);
        case Setting::ConcaveService:
            return risingService(concaveDuration());
        case Setting::ConvexService:
            return risingService(fmt::format(R"({{"formula": "1 + t^2/{}"}})", length()));
        case Setting::TwoDeteriorating:
            return R"("machines": 2, "effect": {"added": {"rate": "a"}})";
        case Setting::ThreeDeteriorating:
            return R"("machines": 3, "effect": {"added": {"rate": "a"}})";
        case Setting::EvenWear:
            return wear(fmt::format(R"("rate": {})", random_.real(0.01, 2) / unit_), true);
        case Setting::JobWear:
            break;
        }
        return wear(R"("rate": "b", "of": "q")", false);
    }

    Random& random_;
    Figures figures_;
    double unit_;
    double speed_ = 1;
    double start_ = 0;
    std::vector<double> p_;
    double total_ = 0;
    double longest_ = 0;
};

} // namespace

InstanceSpec randomProblem(Random& random, Problem problem, int jobs, Figures figures) {
    return Maker(random, jobs, figures).make(problem);
}

} // namespace tempora::test
