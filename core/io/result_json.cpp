#include "core/io/result_json.h"

#include "core/io/json/writer.h"
#include "core/io/named_steps.h"
#include "core/solver/certificates.h"
#include "core/solver/method_list.h"

namespace tempora {
namespace {

using json::Writer;
using Layout = Writer::Layout;

void putMachine(Writer& out, const Instance& instance, MachineId machine,
                std::span<const TimedStep> steps) {
    out.openObject();
    out.key("name").text(instance.machine(machine).name);
    out.key("steps").openList(Layout::Lines);
    io::forEachNamed(instance, steps, [&](const TimedStep& timed, std::string_view name) {
        out.openObject();
        out.key(timed.step.isJob() ? "job" : "activity").text(name);
        out.key("start").number(timed.start);
        out.key("end").number(timed.end);
        out.close();
    });
    out.close();
    out.close();
}

void putTimetable(Writer& out, const Instance& instance, const Timetable& timetable) {
    out.reserve(io::roomFor(timetable));
    out.key("start").number(timetable.start);
    out.key("rejected").openList();
    for (const JobId job : timetable.rejected) {
        out.text(instance.jobName(job));
    }
    out.close();
    if (timetable.due) {
        out.key("due").openObject();
        out.key("from").number(timetable.due->from);
        out.key("size").number(timetable.due->size);
        out.close();
    }
    out.key("machines").openList(Layout::Lines);
    for (MachineId machine = 0; machine < std::ssize(timetable.machines); ++machine) {
        putMachine(out, instance, machine, timetable.machines[machine]);
    }
    out.close();
}

void putResult(Writer& out, const Instance& instance, const Result& result) {
    out.key("status").text(nameOf(result.status));
    out.key("value").number(result.value());
    out.key("bound").number(result.bound.value_or(kUndefined));
    if (result.ratio) {
        out.key("ratio").number(*result.ratio);
    }
    out.key("method").text(result.method);
    out.key("notation").text(result.notation);
    out.key("explanation").text(result.explanation);
    out.key("seconds").number(result.seconds);
    if (result.timetable) {
        putTimetable(out, instance, *result.timetable);
    } else {
        putTimetable(out, instance, {.start = instance.start()});
    }
}

void putCertificate(Writer& out, const Instance& instance, const OrderCertificate& certificate) {
    using Finding = OrderCertificate::Finding;
    out.key("certificate").openObject(Layout::Lines);
    if (certificate.finding != Finding::Undecided) {
        out.key("optimal").flag(certificate.optimal());
    }
    out.key("critical").text(instance.jobName(certificate.critical));
    if (certificate.finding != Finding::Proved) {
        out.key("move").openList();
        for (const JobId job : certificate.moved) {
            out.text(instance.jobName(job));
        }
        out.close();
        out.key("value_after_move").number(certificate.valueAfterMove);
    }
    out.key("text").text(certificate.sentence);
    out.close();
}

} // namespace

std::string writeResultJson(const Instance& instance, const Result& result) {
    Writer out;
    out.openObject(Layout::Lines);
    putResult(out, instance, result);
    out.close();
    return out.finish();
}

std::string writeComparisonJson(const Comparison& comparison) {
    Writer out;
    out.openObject(Layout::Lines);
    out.key("summary").text(comparison.summary);
    out.key("results").openList(Layout::Lines);
    for (const Comparison::Entry& entry : comparison.entries) {
        const auto gap = relativeGap(entry.result->value(), comparison.best().value());
        out.openObject(Layout::Lines);
        out.key("title").text(entry.title);
        out.key("gap").number(gap.value_or(kUndefined));
        putResult(out, comparison.instance(), *entry.result);
        if (const auto certificate = entry.result->timetable
                                         ? certificateFor(comparison, entry.result->schedule)
                                         : std::nullopt) {
            putCertificate(out, comparison.instance(), *certificate);
        }
        out.close();
    }
    out.close();
    out.close();
    return out.finish();
}

std::string writeMethodsJson(const Analysis* analysis) {
    Writer out;
    out.openObject(Layout::Lines);
    out.key("methods").openList(Layout::Lines);
    for (const Method& method : allMethods()) {
        out.openObject();
        out.key("id").text(method.id);
        out.key("title").text(method.title);
        out.key("guarantee").text(nameOf(method.guarantee));
        out.key("complexity").text(method.complexity);
        out.key("rows").openList();
        for (const std::string_view row : method.rows) {
            out.text(row);
        }
        out.close();
        if (analysis != nullptr) {
            const Verdict verdict = applicability(method, *analysis);
            out.key("applies").flag(static_cast<bool>(verdict));
            out.key("reason").text(verdict.reason());
        }
        out.close();
    }
    out.close();
    out.close();
    return out.finish();
}

} // namespace tempora
