#include "core/io/json/job_reader.h"

#include "core/io/file_limits.h"

#include <algorithm>

namespace tempora::json {
namespace {

template <class Entries, class Read> Entries readByMachine(Node object, Read read) {
    Entries entries;
    entries.reserve(object.size());
    for (const Node member : object) {
        entries.emplace_back(member.key(), read(member));
    }
    return entries;
}

} // namespace

Numbers readNumbers(Node list) {
    Numbers numbers;
    numbers.reserve(list.size());
    for (const Node item : list.list()) {
        numbers.push_back(item.number());
    }
    return numbers;
}

void checkMachineKeys(Node object) {
    std::vector<Node> members;
    members.reserve(object.size());
    for (const Node member : object) {
        members.push_back(member);
    }
    if (members.empty()) {
        object.fail("must have an entry for each machine, such as {\"M1\": 3, \"M2\": 5}.");
    }
    limits::require(members.size(), limits::kMachines, "machines");
    std::ranges::sort(members, {}, &Node::key);
    if (const auto twin = std::ranges::adjacent_find(members, {}, &Node::key);
        twin != members.end()) {
        twin->failAsDuplicate();
    }
}

Cell readCell(Node node) {
    switch (node.type()) {
    case Type::Null:
        return {};
    case Type::Number:
        return node.number();
    case Type::Text:
        return node.text();
    case Type::List:
        return readNumbers(node);
    case Type::Object:
        checkMachineKeys(node);
        if (node.begin().type() == Type::List) {
            return readByMachine<ListByMachine>(node, readNumbers);
        }
        return readByMachine<NumberByMachine>(node, [](Node entry) { return entry.number(); });
    case Type::Flag:
        break;
    }
    node.expected("a number, text, a list, or an object with a number for each machine");
}

JobReader::Slot& JobReader::slotFor(Node member, std::size_t position) {
    if (position == previous_.size()) {
        previous_.push_back(nullptr);
    }
    Slot*& slot = previous_[position];
    if (slot == nullptr || slot->column->name() != member.key()) {
        slot = &slots_[std::string(member.key())];
        if (slot->column == nullptr) {
            limits::requireTable(table_.size(), slots_.size());
            slot->column = &table_.edit(member.key());
        }
    }
    return *slot;
}

void JobReader::add(Node job) {
    if (job.type() != Type::Object) {
        job.expected("an object such as {\"p\": 3}");
    }
    const int row = table_.size();
    limits::requireTable(row + 1, slots_.size());
    table_.resize(row + 1);
    std::size_t position = 0;
    for (const Node member : job) {
        Slot& slot = slotFor(member, position++);
        if (slot.lastRow == row) {
            member.failAsDuplicate();
        }
        slot.lastRow = row;
        if (member.type() == Type::Number) {
            slot.column->setNumber(row, member.number());
        } else if (member.type() == Type::Text) {
            slot.column->setText(row, member.textView());
        } else {
            slot.column->set(row, readCell(member));
        }
    }
}

} // namespace tempora::json
