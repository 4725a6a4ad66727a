#include "core/io/encoding.h"
#include "core/io/file_limits.h"
#include "core/io/instance_json.h"
#include "core/io/json/job_reader.h"
#include "core/io/json/model_reader.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

#include <algorithm>
#include <exception>

namespace tempora {
namespace {

using json::Node;

/// Counting brackets is ten times quicker than parsing, so a list too long is refused at once.
void refuseLongLists(std::string_view text) {
    if (std::ranges::count(text, '{') <= limits::kJobs &&
        std::ranges::count(text, '[') <= limits::kArcs) {
        return;
    }
    int depth = 0;
    long long jobs = 0;
    long long arcs = 0;
    long long others = 0;
    long long* items = &others;
    for (std::size_t at = 0; at < text.size() && jobs <= limits::kJobs && arcs <= limits::kArcs;
         ++at) {
        const char c = text[at];
        if (c == '"') {
            if (depth == 1) {
                items = text.substr(at).starts_with("\"jobs\"")         ? &jobs
                        : text.substr(at).starts_with("\"precedence\"") ? &arcs
                                                                        : &others;
            }
            for (++at; at < text.size() && text[at] != '"'; ++at) {
                at += text[at] == '\\' ? 1 : 0;
            }
        } else if (c == '{' || c == '[') {
            *items += depth == 2 ? 1 : 0;
            ++depth;
        } else if (c == '}' || c == ']') {
            --depth;
        }
    }
    limits::requireTable(jobs, 1);
    limits::require(arcs, limits::kArcs, "arcs", "precedence");
}

void checkFormat(Node root) {
    const std::optional<Node> format = root.find("format");
    if (format && format->number() > kInstanceFormat) {
        format->fail(fmt::format("this file has format {}, from a newer Tempora; this one reads "
                                 "format {}.",
                                 format->number(), kInstanceFormat));
    }
    if (format && format->number() != kInstanceFormat) {
        format->expected(std::to_string(kInstanceFormat));
    }
}

InstanceSpec read(std::string_view bytes, InstanceSpec spec, bool jobsRequired) {
    const DecodedText decoded(bytes);
    refuseLongLists(decoded.text());

    JobTable table;
    json::JobReader jobs(table);
    // Held back, because a newer format, perhaps named further down, would be the real cause.
    std::exception_ptr fault;
    constexpr int kMostItemsAfterFault = 100'000;
    int itemsAfterFault = 0;
    const json::Tape tape = json::parse(decoded.text(), [&](std::string_view list, Node item) {
        if (list != "jobs" && list != "precedence") {
            return false;
        }
        if (fault) {
            if (++itemsAfterFault > kMostItemsAfterFault) {
                std::rethrow_exception(fault);
            }
            return true;
        }
        try {
            if (list == "jobs") {
                jobs.add(item);
            } else {
                const auto [before, after] = item.pair("[before, after]");
                spec.precedence.emplace_back(before.text(), after.text());
            }
        } catch (const InputError&) {
            fault = std::current_exception();
        }
        return true;
    });

    const Node root(tape, 0);
    if (root.type() != json::Type::Object) {
        root.fail(R"(an instance is an object such as {"jobs": [{"p": 3}, {"p": 5}]}.)");
    }
    checkFormat(root);
    if (fault) {
        std::rethrow_exception(fault);
    }
    root.allowKeys({"format", "title", "notes", "jobs", "machines", "shop", "start", "precedence",
                    "effect", "activities", "activity_order", "objective", "schedules"});
    if (jobsRequired && !root.find("jobs")) {
        throw InputError("jobs", "this key is required.");
    }
    for (const char* key : {"jobs", "precedence"}) {
        if (const auto list = root.find(key); list && list->type() != json::Type::List) {
            list->expected("a list in [ ]");
        }
    }
    if (root.find("jobs")) {
        spec.jobs = std::move(table);
    }
    json::readModel(root, spec);
    return spec;
}

} // namespace

InstanceSpec readInstanceJson(std::string_view bytes) {
    return read(bytes, {}, true);
}

InstanceSpec readModelJson(std::string_view bytes, InstanceSpec base) {
    return read(bytes, std::move(base), false);
}

} // namespace tempora
