#pragma once

#include <pugixml.hpp>

#include <functional>
#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace tempora::tables {

/// The XML parts of a ZIP archive held in memory. Faults throw InputError.
class ZipArchive {
public:
    explicit ZipArchive(std::string_view bytes);

    [[nodiscard]] bool has(const std::string& part) const;
    /// A small part, whole.
    [[nodiscard]] pugi::xml_document document(const std::string& part);
    /// Visits the `item` elements in the element `container`, until `visit` returns false. They
    /// are unpacked and parsed a few at a time, so a part of any size takes little memory.
    void forEach(const std::string& part, std::string_view container, std::string_view item,
                 const std::function<bool(pugi::xml_node)>& visit);

private:
    /// Passes on piece after piece, until `take` returns false.
    void unpack(const std::string& part, const std::function<bool(std::string_view)>& take);

    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
};

/// Some programs write "x:row" for "row".
std::string_view localName(const char* name);
/// The first child with this local name.
pugi::xml_node childOf(pugi::xml_node parent, std::string_view name);

} // namespace tempora::tables
