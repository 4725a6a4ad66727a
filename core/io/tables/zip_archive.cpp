#include "core/io/tables/zip_archive.h"

#include "core/io/file_limits.h"
#include "core/io/scanning.h"
#include "core/model/input_error.h"

#include <zip.h>

namespace tempora::tables {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

[[noreturn]] void refuseDamaged(const std::string& cause) {
    throw InputError("", "the workbook is damaged: " + cause + ".");
}

pugi::xml_document parsed(std::string_view xml) {
    pugi::xml_document document;
    const pugi::xml_parse_result result = document.load_buffer(
        xml.data(), xml.size(),
        pugi::parse_default | pugi::parse_fragment | pugi::parse_ws_pcdata_single);
    if (!result) {
        refuseDamaged(io::lowered(result.description()));
    }
    return document;
}

/// Cuts the inside of one element, as it arrives, into runs of whole items.
class ItemCutter {
public:
    ItemCutter(std::string_view container, std::string_view item)
        : container_(container), item_(item) {}

    [[nodiscard]] bool isInside() const { return !closing_.empty() && !ended_; }
    [[nodiscard]] bool hasEnded() const { return ended_; }

    /// The items that this piece completes.
    std::string add(std::string_view piece) {
        buffer_ += piece;
        limits::require(buffer_.size(), limits::kXmlPieceBytes, "bytes in one row of the workbook");
        if (closing_.empty() && !enter()) {
            return {};
        }
        std::size_t cut = buffer_.find(closing_);
        ended_ = cut != kNowhere;
        if (!ended_) {
            const std::size_t spaced = buffer_.rfind(opening_ + " ");
            const std::size_t bare = buffer_.rfind(opening_ + ">");
            cut = std::max(spaced == kNowhere ? 0 : spaced, bare == kNowhere ? 0 : bare);
        }
        std::string items = buffer_.substr(0, cut);
        buffer_.erase(0, cut);
        return items;
    }

private:
    bool enter() {
        for (std::size_t at = buffer_.find('<'); at != kNowhere; at = buffer_.find('<', at + 1)) {
            const std::size_t nameEnd = buffer_.find_first_of(" \t\r\n/<>", at + 1);
            const std::string name = buffer_.substr(at + 1, nameEnd - at - 1);
            if (localName(name.c_str()) != container_) {
                continue;
            }
            const std::size_t end = buffer_.find('>', at);
            if (end == kNowhere) {
                return false;
            }
            ended_ = buffer_[end - 1] == '/';
            closing_ = "</" + name;
            opening_ = "<" + name.substr(0, name.size() - container_.size()) + std::string(item_);
            buffer_.erase(0, end + 1);
            return !ended_;
        }
        buffer_.erase(0, buffer_.rfind('<'));
        return false;
    }

    std::string_view container_;
    std::string_view item_;
    std::string buffer_;
    std::string opening_;
    std::string closing_;
    bool ended_ = false;
};

} // namespace

ZipArchive::ZipArchive(std::string_view bytes) : archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        refuseDamaged("it is not a whole ZIP archive");
    }
}

bool ZipArchive::has(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void ZipArchive::unpack(const std::string& part,
                        const std::function<bool(std::string_view)>& take) {
    constexpr std::string_view kThings = "bytes in the workbook once it is unpacked";
    zip_stat_t stat;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(archive_.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    if (!file || zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &stat) != 0) {
        refuseDamaged("its part " + part + " cannot be opened");
    }
    if (stat.size > limits::kFileBytes - unpacked_) {
        limits::refuse(limits::kFileBytes, kThings);
    }
    std::string piece(std::min<std::size_t>(stat.size + 1, 1U << 18U), '\0');
    for (std::size_t total = 0;;) {
        const zip_int64_t count = zip_fread(file.get(), piece.data(), piece.size());
        total += count;
        unpacked_ += count;
        if (count < 0 || total > stat.size) {
            refuseDamaged("its part " + part + " cannot be unpacked");
        }
        if (count == 0 || !take({piece.data(), static_cast<std::size_t>(count)})) {
            return;
        }
    }
}

pugi::xml_document ZipArchive::document(const std::string& part) {
    std::string xml;
    unpack(part, [&](std::string_view piece) {
        xml += piece;
        limits::require(xml.size(), limits::kXmlPieceBytes, "bytes in the workbook's part " + part);
        return true;
    });
    return parsed(xml);
}

void ZipArchive::forEach(const std::string& part, std::string_view container, std::string_view item,
                         const std::function<bool(pugi::xml_node)>& visit) {
    ItemCutter cutter(container, item);
    bool stopped = false;
    // Reading on to the part's end has its checksum verified.
    unpack(part, [&](std::string_view piece) {
        const pugi::xml_document items = parsed(cutter.hasEnded() ? "" : cutter.add(piece));
        for (const pugi::xml_node node : items.children()) {
            stopped = stopped || (localName(node.name()) == item && !visit(node));
        }
        return !stopped;
    });
    if (!stopped && cutter.isInside()) {
        refuseDamaged("its part " + part + " is cut short");
    }
}

std::string_view localName(const char* name) {
    const std::string_view whole = name;
    return whole.substr(whole.find(':') + 1);
}

pugi::xml_node childOf(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node child) { return localName(child.name()) == name; });
}

} // namespace tempora::tables
