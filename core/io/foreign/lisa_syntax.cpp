#include "core/io/foreign/lisa_syntax.h"

#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/scanning.h"
#include "core/model/input_error.h"

#include <pugixml.hpp>

namespace tempora::foreign {
namespace {

using Section = LisaDocument::Section;

std::string shortKey(const std::string& name) {
    static const std::map<std::string, std::string> kKeys{
        {"processing_times", "PT"}, {"operation_set", "SIJ"}, {"machine_order", "MO"},
        {"release_times", "RD"},    {"due_dates", "DD"},      {"weights", "WI"},
        {"weights_2", "WI2"},       {"extra", "EXTRA"},       {"plan", "LR"},
        {"completion_times", "CIJ"}};
    const auto known = kKeys.find(name);
    return known == kKeys.end() ? name : known->second;
}

Section sectionOf(pugi::xml_node element) {
    Section section{{"m", element.attribute("m").value()}, {"n", element.attribute("n").value()}};
    for (const pugi::xml_node child : element.children()) {
        if (child.type() == pugi::node_element) {
            section[shortKey(child.name())] = child.text().get();
        }
    }
    return section;
}

LisaDocument parseXml(std::string_view text) {
    pugi::xml_document xml;
    const pugi::xml_parse_result result =
        xml.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result) {
        throw InputError(io::linePlace(text, result.offset),
                         "this is not valid XML: " + io::lowered(result.description()) + ".");
    }
    const pugi::xml_node root = xml.document_element();
    const pugi::xml_node problem = root.child("problem");
    if (!problem || !root.child("values")) {
        throw InputError("", "this XML is no LiSA instance: it lacks <problem> or <values>.");
    }
    LisaDocument document{.alpha = problem.child("alpha").attribute("env").value(),
                          .gamma = problem.child("gamma").attribute("objective").value(),
                          .values = sectionOf(root.child("values"))};
    for (const char* flag : {"mpt", "mpm"}) {
        document.alpha += problem.child("alpha").attribute(flag).as_bool() ? flag : "";
    }
    for (const pugi::xml_attribute entry : problem.child("beta").attributes()) {
        if (std::string_view(entry.value()) != "no") {
            document.beta.emplace_back(entry.name());
        }
    }
    for (const pugi::xml_node schedule : root.children("schedule")) {
        document.schedules.push_back(sectionOf(schedule));
    }
    return document;
}

/// The text between the next <TAG> and </TAG>, which is then passed.
std::optional<std::string_view> takeBlock(std::string_view& text, const std::string& tag) {
    const std::size_t open = text.find("<" + tag + ">");
    if (open == std::string_view::npos) {
        return std::nullopt;
    }
    text.remove_prefix(open + tag.size() + 2);
    const std::string_view block = text.substr(0, text.find("</" + tag + ">"));
    if (block.size() == text.size()) {
        throw InputError("", "<" + tag + "> is never closed.");
    }
    text.remove_prefix(block.size());
    return block;
}

/// Entries are "KEY= value", and a value runs on to the next key.
Section sectionOf(std::string_view block) {
    Section section;
    std::string* value = nullptr;
    for (std::string_view word = io::takeWord(block); !word.empty(); word = io::takeWord(block)) {
        const std::size_t equals = word.find('=');
        if (equals != std::string_view::npos) {
            value = &section[std::string(word.substr(0, equals))];
        } else if (value == nullptr) {
            throw InputError("", inQuotes(word) + " stands where a key such as PT= should.");
        }
        value->append(word.substr(equals + 1)).push_back(' ');
    }
    return section;
}

LisaDocument parseLsa(std::string_view text) {
    std::string_view rest = text;
    std::string_view type = takeBlock(rest, "PROBLEMTYPE").value_or("");
    type.remove_prefix(type.find('{') + 1);
    const std::vector<std::string_view> fields = io::splitAt(type.substr(0, type.rfind('}')), "/");
    const std::optional<std::string_view> values = takeBlock(rest, "VALUES");
    if (fields.size() != 3 || !values) {
        throw InputError("", "a LiSA file needs a <PROBLEMTYPE> with three fields, and <VALUES>.");
    }
    LisaDocument document{.alpha = std::string(fields[0]),
                          .gamma = std::string(fields[2]),
                          .values = sectionOf(*values)};
    for (const std::string_view entry : io::splitAt(fields[1], ";, ")) {
        if (!entry.empty()) {
            document.beta.emplace_back(entry);
        }
    }
    while (const std::optional<std::string_view> schedule = takeBlock(rest, "SCHEDULE")) {
        document.schedules.push_back(sectionOf(*schedule));
    }
    return document;
}

} // namespace

LisaDocument parseLisa(std::string_view text) {
    limits::require(std::ssize(text), limits::kXmlFileBytes, "bytes for a LiSA file");
    return io::contains(text, "<PROBLEMTYPE>") ? parseLsa(text) : parseXml(text);
}

} // namespace tempora::foreign
