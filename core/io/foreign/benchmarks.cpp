#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/foreign/foreign.h"
#include "core/io/scanning.h"

#include <cmath>
#include <numeric>

namespace tempora::foreign {
namespace {

/// The instances in each of OR-Library's weighted tardiness files.
constexpr int kSetSize = 125;

/// Numbers between white space. Lines that begin with a letter are captions.
class NumberStream {
public:
    NumberStream(std::string_view text, bool hasCaptions)
        : rest_(text), hasCaptions_(hasCaptions) {}

    bool atEnd() {
        while (io::trimmed(line_).empty() && !rest_.empty()) {
            line_ = io::trimmed(io::takeLine(rest_));
            ++lineNumber_;
            if (hasCaptions_ && !line_.empty() && io::isLetter(line_.front())) {
                line_ = {};
            }
        }
        return line_.empty();
    }
    [[nodiscard]] bool atLineEnd() const { return line_.empty(); }

    double next() {
        if (atEnd()) {
            fail("the file ends before the instance does.");
        }
        const std::string_view word = io::takeWord(line_);
        const std::optional<double> number = io::plainNumber(word);
        if (!number) {
            fail(inQuotes(word) + " is not a number.");
        }
        return *number;
    }

    int nextCount(int most, std::string_view things) {
        const double count = next();
        if (count < 1 || count != std::floor(count)) {
            fail("the number of " + std::string(things) + " must be a whole number from 1.");
        }
        if (count > most) {
            limits::refuse(most, things, io::linePlace(lineNumber_));
        }
        return static_cast<int>(count);
    }

    /// Memory grows with what the file holds, not with what it announces.
    Numbers next(long long count) {
        Numbers numbers;
        while (std::ssize(numbers) < count) {
            numbers.push_back(next());
        }
        return numbers;
    }

    [[noreturn]] void fail(const std::string& cause) const {
        throw InputError(io::linePlace(lineNumber_), cause);
    }

private:
    std::string_view rest_;
    std::string_view line_;
    int lineNumber_ = 0;
    bool hasCaptions_;
};

void checkIndex(const ReadOptions& options, long long count) {
    constexpr long long kMostChoices = 1000;
    const std::string holds = "file holds " + counted(count, "instance") + ".";
    if (options.index.value_or(1) > count) {
        throw InputError(count == 0 ? "" : "--index", "the " + holds);
    }
    if (!options.index && count > 1) {
        Question question{.cause = "The " + holds};
        for (long long index = 1; index <= std::min(count, kMostChoices); ++index) {
            question.choices.push_back(
                {"Instance " + std::to_string(index), "--index", std::to_string(index)});
        }
        throw AmbiguousInput("", std::move(question));
    }
}

std::string titleOf(const std::string& set, const ReadOptions& options) {
    return options.index ? set + ", instance " + std::to_string(*options.index) : set;
}

long long wordsIn(std::string_view text) {
    long long count = 0;
    while (!io::takeWord(text).empty()) {
        ++count;
    }
    return count;
}

int jobsPerInstance(long long numbers, std::string_view stem, const ReadOptions& options) {
    const auto fits = [&](long long jobs) { return jobs > 0 && numbers % (3 * jobs) == 0; };
    io::takeWhile(stem, io::isLetter);
    const int named = io::plainCount(stem).value_or(0);
    if (numbers == 0 || !fits(options.jobCount.value_or(1))) {
        throw InputError("", "the file's " + counted(numbers, "number") +
                                 " do not make whole instances, with a time, a weight and a due "
                                 "date for each job.");
    }
    if (options.jobCount || fits(named)) {
        return options.jobCount.value_or(named);
    }
    if (fits(kSetSize)) {
        return static_cast<int>(numbers / 3 / kSetSize);
    }
    const std::string all = std::to_string(numbers / 3);
    throw AmbiguousInput("", {"The file does not say how many jobs each instance has.",
                              {{"One instance of " + all + " jobs", "--job-count", all}}});
}

} // namespace

OpenedFile readTaillard(std::string_view text, const ReadOptions& options) {
    if (io::contains(io::lowered(text.substr(0, 200)), "machine seed")) {
        refuseOutside("line 1", "a job shop or an open shop");
    }
    OpenedFile file{.format = FileFormat::Taillard};
    NumberStream numbers(text, true);
    int count = 0;
    while (!numbers.atEnd()) {
        const int jobs = numbers.nextCount(limits::kJobs, "jobs");
        const int machines = numbers.nextCount(limits::kMachines, "machines");
        limits::requireTable(jobs, machines);
        // The seed and the bounds.
        while (!numbers.atLineEnd()) {
            numbers.next();
        }
        const Numbers byMachine = numbers.next(static_cast<long long>(jobs) * machines);
        if (!numbers.atLineEnd()) {
            numbers.fail("there are more times than jobs times machines.");
        }
        if (++count == options.index.value_or(1)) {
            Numbers byJob(byMachine.size());
            for (std::size_t k = 0; k < byJob.size(); ++k) {
                byJob[k] = byMachine[k % machines * jobs + k / machines];
            }
            file.spec.machines.resize(machines);
            setMachineTimes(file.spec, byJob);
        }
    }
    checkIndex(options, count);
    file.spec.title = titleOf("Taillard flow shop", options);
    file.spec.shop = Shop::Flow;
    return file;
}

bool looksLikeWeightedTardiness(std::string_view text) {
    constexpr int kNumbersInLine = 20;
    constexpr std::size_t kLargestSet = 1'000'000;
    std::string_view rest = text;
    return text.size() < kLargestSet && wordsIn(io::takeLine(rest)) == kNumbersInLine &&
           text.find_first_not_of("0123456789 \r\n\t\x1A") == std::string_view::npos &&
           wordsIn(text) % (3 * kSetSize) == 0;
}

OpenedFile readWeightedTardiness(std::string_view text, std::string_view stem,
                                 const ReadOptions& options) {
    const long long total = wordsIn(text);
    limits::require(total, limits::kCells, "numbers");
    const int jobs = jobsPerInstance(total, stem, options);
    limits::requireTable(jobs, 3);
    checkIndex(options, total / 3 / jobs);
    NumberStream numbers(text, false);
    for (long long skipped = 0; skipped < 3LL * jobs * (options.index.value_or(1) - 1); ++skipped) {
        numbers.next();
    }
    OpenedFile file{.format = FileFormat::WeightedTardiness};
    for (const char* column : {"p", "weight", "due"}) {
        file.spec.jobs.setNumbers(column, numbers.next(jobs));
    }
    file.spec.title = titleOf("OR-Library weighted tardiness", options);
    file.spec.objective.kind = ObjectiveKind::WeightedTardiness;
    return file;
}

bool looksLikeCommonDueDate(std::string_view text) {
    text = io::trimmed(text).substr(0, 200);
    if (text.find_first_not_of("0123456789 \r\n\t") != std::string_view::npos) {
        return false;
    }
    std::vector<long long> widths;
    while (!text.empty() && widths.size() < 3) {
        if (const long long words = wordsIn(io::takeLine(text)); words > 0) {
            widths.push_back(words);
        }
    }
    return widths == std::vector<long long>{1, 1, 3};
}

OpenedFile readCommonDueDate(std::string_view text, const ReadOptions& options) {
    OpenedFile file{.format = FileFormat::CommonDueDate};
    NumberStream numbers(text, false);
    const int count = numbers.nextCount(limits::kJobs, "instances");
    Numbers chosen;
    for (int index = 1; index <= count; ++index) {
        Numbers triples = numbers.next(3LL * numbers.nextCount(limits::kJobs, "jobs"));
        if (index == options.index.value_or(1)) {
            chosen = std::move(triples);
        }
    }
    if (!numbers.atEnd()) {
        numbers.fail("there is more than the " + counted(count, "instance") + " announced.");
    }
    checkIndex(options, count);
    JobTable& jobs = file.spec.jobs;
    jobs.resize(static_cast<int>(chosen.size() / 3));
    for (int part = 0; const char* name : {"p", "a", "b"}) {
        Column& column = jobs.edit(name);
        for (int job = 0; job < jobs.size(); ++job) {
            column.setNumber(job, chosen[3 * job + part]);
        }
        ++part;
    }
    file.spec.title = titleOf("OR-Library common due date", options);
    file.spec.objective = {.kind = ObjectiveKind::DueAssignment,
                           .aggregate = Aggregate::Sum,
                           .earliness = Value{.common = "a"},
                           .tardiness = Value{.common = "b"},
                           .size = 0,
                           .freeStart = true};
    if (options.dueFactor) {
        const std::span<const double> times = jobs.find("p")->numbers();
        // The nudge keeps a product such as 0.6 · 5 from falling just short of a whole number.
        file.spec.objective.from = std::floor(
            *options.dueFactor * std::accumulate(times.begin(), times.end(), 0.0) + 1e-9);
    }
    return file;
}

Question dueFactorQuestion() {
    Question question{.cause = "The file has no due date: that is a share h of the total "
                               "processing time, rounded down."};
    for (const std::string factor : {"0.2", "0.4", "0.6", "0.8"}) {
        question.choices.push_back({"h = " + factor, "--due-factor", factor});
    }
    return question;
}

} // namespace tempora::foreign
