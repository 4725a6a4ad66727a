#include "ui/teaching/lessons/prepared_lesson.h"

#include "core/solver/method_list.h"
#include "core/study/parameters.h"
#include "ui/comparing/own_schedules.h"
#include "ui/teaching/lessons/figures.h"
#include "ui/teaching/lessons/markup.h"
#include "ui/teaching/lessons/settings_block.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>

namespace tempora::ui {
namespace {

struct Texts {
    Q_DECLARE_TR_FUNCTIONS(PreparedLesson)
};

Comparison solved(const LessonPage& page, const InstanceSpec& spec) {
    ComparisonRequest request;
    request.options.epsilon = page.epsilon.value_or(request.options.epsilon);
    if (page.method != nullptr) {
        request.furtherMethods.emplace_back(page.method->id);
    }
    return compare(Instance(spec), request);
}

void forgetYours(InstanceSpec& spec) {
    std::erase_if(spec.schedules, [](const ScheduleSpec& own) { return own.name == kYours; });
}

InstanceSpec withAnswer(const LessonPage& page, const Instance& instance) {
    const Challenge& challenge = *page.challenge;
    InstanceSpec spec = instance.spec();
    if (page.vary.isEmpty()) {
        forgetYours(spec);
        spec.schedules.push_back(atLineOf(challenge.answer, [&] {
            return instance.named(scheduleFrom(instance, challenge.answer.text), kYours);
        }));
        return spec;
    }
    bool isNumber = false;
    const double value = challenge.answer.text.toDouble(&isNumber);
    if (!isNumber) {
        failAt(challenge.answer.line, Texts::tr("with “vary”, the answer is a number."));
    }
    setNumber(spec, page.vary.text.toStdString(), value);
    return spec;
}

void prepareChallenge(const LessonPage& page, const Comparison& start,
                      PreparedLesson::Page& prepared) {
    const Challenge& challenge = *page.challenge;
    prepared.task = richText(challenge.task, {page, start});
    prepared.hint = richText(challenge.hint, {page, start});
    prepared.answered = withAnswer(page, start.instance());
    const Comparison end =
        atLineOf(challenge.answer, [&] { return solved(page, prepared.answered); });
    if (!atLineOf(challenge.goal, [&] { return Figures(page, end).holds(challenge.goal.text); })) {
        failAt(challenge.answer.line, Texts::tr("this answer does not meet the goal."));
    }
    richText(challenge.success, {page, end});
    if (successOf(page, start)) {
        failAt(challenge.goal.line, Texts::tr("the goal is met before the student does anything."));
    }
}

PreparedLesson::Page preparePage(const LessonPage& page) {
    const Comparison comparison = solved(page, page.instance);
    const Figures figures(page, comparison);
    for (const Method* method : {page.method, page.steps}) {
        const Verdict verdict = method == nullptr
                                    ? Verdict::always()
                                    : applicability(*method, comparison.solver.analysis());
        if (!verdict) {
            failAt(page.title.line, Texts::tr("the method “%1” does not apply to this page: it %2.")
                                        .arg(qt(method->id), qt(verdict.reason())));
        }
    }
    for (const Passage& check : page.checks) {
        if (!atLineOf(check, [&] { return figures.holds(check.text); })) {
            failAt(check.line, Texts::tr("the check “%1” fails.").arg(check.text.simplified()));
        }
    }
    PreparedLesson::Page prepared{.text = richText(page.text, figures)};
    prepared.selectedJobs = atLineOf(
        page.select, [&] { return scheduleFrom(comparison.instance(), page.select.text).jobs(); });
    std::ranges::sort(prepared.selectedJobs);
    if (page.challenge) {
        prepareChallenge(page, comparison, prepared);
    }
    return prepared;
}

} // namespace

PreparedLesson prepare(Lesson lesson) {
    PreparedLesson prepared{std::move(lesson)};
    for (const LessonPage& page : prepared.lesson.pages) {
        prepared.pages.push_back(preparePage(page));
    }
    return prepared;
}

bool isOnlyAnAttempt(const LessonPage& page, const InstanceSpec& spec) {
    InstanceSpec given = page.instance;
    InstanceSpec attempt = spec;
    forgetYours(given);
    forgetYours(attempt);
    if (!page.vary.isEmpty()) {
        // Both are set, since the page may leave the number at its default, unwritten.
        const std::string path = page.vary.text.toStdString();
        try {
            const double value = findNumber(given, path).value;
            setNumber(given, path, value);
            setNumber(attempt, path, value);
        } catch (const InputError&) {
            return false;
        }
    }
    return attempt == given;
}

bool keepsTheRules(const LessonPage& page, const InstanceSpec& spec) {
    InstanceSpec bare = spec;
    bare.title = page.instance.title;
    bare.notes = page.instance.notes;
    bare.schedules = page.instance.schedules;
    return isOnlyAnAttempt(page, bare);
}

std::optional<QString> successOf(const LessonPage& page, const Comparison& comparison) {
    const Figures figures(page, comparison);
    try {
        if (keepsTheRules(page, comparison.instance().spec()) &&
            figures.holds(page.challenge->goal.text)) {
            return richText(page.challenge->success, figures);
        }
    } catch (const InputError&) {
        // The goal names something that is not there yet, such as the student's schedule.
        return std::nullopt;
    }
    return std::nullopt;
}

} // namespace tempora::ui
