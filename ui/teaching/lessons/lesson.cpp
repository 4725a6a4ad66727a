#include "ui/teaching/lessons/lesson.h"

#include "core/base/text.h"
#include "core/io/encoding.h"
#include "core/io/instance_json.h"
#include "core/model/instance.h"
#include "core/solver/method_list.h"
#include "core/study/parameters.h"
#include "ui/document/selection.h"
#include "ui/teaching/lessons/settings_block.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

namespace tempora::ui {
namespace {

struct Texts {
    Q_DECLARE_TR_FUNCTIONS(LessonFile)
};

constexpr int kLessonFormat = 1;
constexpr int kMostMegabytes = 2;
constexpr int kMostPages = 100;

std::string contentsOf(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        throw InputError(path.toStdString(), Texts::tr("it cannot be read.").toStdString());
    }
    if (file.size() > kMostMegabytes << 20) {
        throw InputError(path.toStdString(), Texts::tr("a lesson's files may have at most %1 MB.")
                                                 .arg(kMostMegabytes)
                                                 .toStdString());
    }
    return file.readAll().toStdString();
}

void checkFormat(const QString& firstLine) {
    static const QRegularExpression pattern(QStringLiteral(R"(^tempora lesson (\d+)\s*$)"));
    const int format = pattern.match(firstLine).captured(1).toInt();
    if (format > kLessonFormat) {
        failAt(1, Texts::tr("this lesson has format %1, from a newer Tempora; this one reads "
                            "format %2.")
                      .arg(format)
                      .arg(kLessonFormat));
    }
    if (format != kLessonFormat) {
        failAt(1, Texts::tr("a lesson begins with “tempora lesson %1”.").arg(kLessonFormat));
    }
}

/// The value is the JSON itself, or names a file beside the lesson.
InstanceSpec specIn(const Passage& value, const QDir& folder,
                    InstanceSpec (*read)(std::string_view)) {
    const QString text = value.text.trimmed();
    if (text.startsWith('{')) {
        try {
            // Blank lines in front make a syntax error name its line in the lesson.
            return read(std::string(value.line - 1, '\n') + value.text.toStdString());
        } catch (const InputError& error) {
            if (error.place().starts_with("line ")) {
                throw;
            }
            failAt(value.line, qt(error.what()));
        }
    }
    if (QDir::isAbsolutePath(text) || text.contains('\\') || text.split('/').contains("..")) {
        failAt(value.line, Texts::tr("an instance file must lie in the lesson's folder or below."));
    }
    return atLineOf(value, [&] { return read(contentsOf(folder.filePath(text))); });
}

InstanceSpec instanceOf(const SettingsBlock& settings, const Lesson& lesson, const Passage& title) {
    const QDir folder = QFileInfo(lesson.path).dir();
    const Passage whole = settings.one("instance");
    const Passage model = settings.one("model");
    if (whole.isEmpty() && lesson.pages.empty()) {
        failAt(title.line, Texts::tr("the first page needs an “instance”."));
    }
    InstanceSpec spec =
        whole.isEmpty() ? lesson.pages.back().instance : specIn(whole, folder, readInstanceJson);
    if (!model.isEmpty()) {
        JobTable jobs = spec.jobs;
        spec = specIn(model, folder, [](std::string_view json) { return readModelJson(json); });
        spec.jobs = std::move(jobs);
    }
    if (spec.title.empty()) {
        spec.title = lesson.title.toStdString();
    }
    atLineOf(model.isEmpty() ? whole : model, [&] { return Instance(spec); });
    return spec;
}

const Method* methodIn(const Passage& id) {
    const Method* method = findMethod(id.text.toStdString());
    if (method == nullptr && !id.isEmpty()) {
        failAt(id.line, Texts::tr("there is no method %1; “tempora methods” lists them.")
                            .arg(qt(inQuotes(id.text.toStdString()))));
    }
    return method;
}

std::optional<Challenge> challengeOf(const SettingsBlock& settings) {
    Challenge challenge{settings.one("task"), settings.one("goal"), settings.one("answer"),
                        settings.one("hint"), settings.one("success")};
    const int line = std::max({challenge.task.line, challenge.goal.line, challenge.answer.line,
                               challenge.hint.line, challenge.success.line});
    if (line == 0) {
        return std::nullopt;
    }
    if (challenge.task.isEmpty() || challenge.goal.isEmpty() || challenge.answer.isEmpty()) {
        failAt(line, Texts::tr("a challenge needs a “task”, a “goal” and an “answer”."));
    }
    return challenge;
}

void readView(const SettingsBlock& settings, LessonPage& page) {
    page.method = methodIn(settings.one("method"));
    page.steps = methodIn(settings.one("steps"));
    page.select = settings.one("select");
    if (const Passage epsilon = settings.one("epsilon"); !epsilon.isEmpty()) {
        page.epsilon = epsilon.text.toDouble();
        if (!(*page.epsilon > 0 && *page.epsilon <= 1)) {
            failAt(epsilon.line, Texts::tr("“epsilon” must be a number above 0, and at most 1."));
        }
    }
    const bool varies = !page.vary.isEmpty();
    page.covered = settings.choice("covered", {"no", "yes"}, page.challenge && !varies) == 1;
    // The tabs describe the chart in focus, so that must not be a covered one.
    page.focus = settings.choice("focus", {"spt", "lpt", "optimum", "method"},
                                 page.covered ? 0 : Selection::kBestChart);
    if (page.focus > Selection::kBestChart && page.method == nullptr) {
        failAt(settings.one("focus").line, Texts::tr("this page has no “method” to focus on."));
    }
    const QStringList tabs{"why", "steps",    "interchange", "table",     "costs",  "methods",
                           "due", "critical", "scenarios",   "condition", "epsilon"};
    page.tab =
        tabs.value(settings.choice("tab", tabs, tabs.indexOf(page.covered ? "table" : "why")));
    const QStringList editors{"jobs", "machines", "effect", "activities", "order", "objective"};
    page.editor = editors.value(settings.choice(
        "editor", editors,
        varies ? std::max<int>(editors.indexOf(page.vary.text.section('.', 0, 0)), 0) : kNone));
}

/// `lines[next]` is its heading.
LessonPage readPage(const QStringList& lines, int& next, const Lesson& lesson) {
    if (!lines[next].startsWith("# ") || lines[next].trimmed().size() < 3) {
        failAt(next + 1, Texts::tr("a page begins with “# ” and its title."));
    }
    LessonPage page{.title = {lines[next].mid(2).trimmed(), next + 1}};
    const SettingsBlock settings(lines, ++next,
                                 {"instance", "model", "check", "method", "epsilon", "steps", "tab",
                                  "editor", "focus", "select", "covered", "task", "goal", "vary",
                                  "answer", "hint", "success"});
    page.instance = instanceOf(settings, lesson, page.title);
    page.checks = settings.all("check");
    page.vary = settings.one("vary");
    if (!page.vary.isEmpty()) {
        atLineOf(page.vary, [&] { findNumber(page.instance, page.vary.text.toStdString()); });
    }
    page.challenge = challengeOf(settings);
    readView(settings, page);
    page.text.line = next + 1;
    for (; next < lines.size() && !lines[next].startsWith('#'); ++next) {
        page.text.text += lines[next] + '\n';
    }
    return page;
}

} // namespace

Lesson readLesson(const QString& path) {
    const std::string bytes = contentsOf(path);
    const QStringList lines = qt(DecodedText(bytes).text()).remove('\r').split('\n');
    checkFormat(lines.front());
    int next = 1;
    const auto skipBlankLines = [&] {
        while (next < lines.size() && lines[next].trimmed().isEmpty()) {
            ++next;
        }
    };
    skipBlankLines();
    const SettingsBlock settings(lines, next, {"title", "topic", "summary", "source"});
    const auto text = [&](const char* key) { return settings.one(key).text.simplified(); };
    Lesson lesson{path, text("title"), text("topic"), text("summary"), text("source")};
    if (lesson.title.isEmpty()) {
        failAt(2, Texts::tr("the lesson needs a “title”."));
    }
    skipBlankLines();
    while (next < lines.size()) {
        if (lesson.pages.size() == kMostPages) {
            failAt(next + 1, Texts::tr("a lesson may have at most %1 pages.").arg(kMostPages));
        }
        lesson.pages.push_back(readPage(lines, next, lesson));
    }
    if (lesson.pages.empty()) {
        failAt(next, Texts::tr("the lesson needs a page, which begins with “# ” and its title."));
    }
    return lesson;
}

QStringList builtInLessons() {
    QStringList paths;
    for (const QFileInfo& file :
         QDir(":/lessons").entryInfoList({"*.lesson"}, QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

} // namespace tempora::ui
