#include "core/io/files.h"

#include "core/io/file_limits.h"
#include "core/io/scanning.h"
#include "core/model/input_error.h"

#include <array>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <memory>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace tempora {
namespace {

namespace fs = std::filesystem;

struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, Closer>;

fs::path pathOf(const std::string& utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

[[noreturn]] void throwLastError() {
    throw std::system_error(errno, std::generic_category());
}

File open(const fs::path& path, std::string_view mode) {
#ifdef _WIN32
    File file(_wfopen(path.c_str(), fs::path(mode).c_str()));
#else
    File file(std::fopen(path.c_str(), fs::path(mode).c_str()));
#endif
    if (!file) {
        throwLastError();
    }
    return file;
}

void put(std::FILE* file, std::string_view bytes) {
    if ((!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) ||
        std::fflush(file) != 0) {
        throwLastError();
    }
}

/// Some file systems report a full disk only here; others cannot do it at all, which is no fault.
void flushToDisk(std::FILE* file) {
#ifdef _WIN32
    const int result = _commit(_fileno(file));
#else
    const int result = fsync(fileno(file));
#endif
    if (result != 0 && errno != EINVAL && errno != ENOTSUP) {
        throwLastError();
    }
}

std::string draftName() {
    const auto now = std::chrono::steady_clock::now().time_since_epoch().count();
    return ".tempora-" + std::to_string(now) + ".tmp";
}

/// Unlike `canonical`, this follows a link to a file that does not exist yet.
fs::path followLinks(fs::path path) {
    while (fs::is_symlink(path)) {
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

void replace(const fs::path& target, const fs::file_status& old, std::string_view bytes) {
    if (fs::exists(old)) {
        // A rename would pass over the file's own protection.
        constexpr auto kWrite =
            fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
        if ((old.permissions() & kWrite) == fs::perms::none) {
            throw std::system_error(std::make_error_code(std::errc::permission_denied));
        }
        open(target, "ab");
    }
    const fs::path draft = target.parent_path() / draftName();
    File file = open(draft, "wbx");
    std::error_code ignored;
    try {
        if (fs::exists(old)) {
            fs::permissions(draft, old.permissions(), ignored);
        }
        put(file.get(), bytes);
        flushToDisk(file.get());
        file.reset();
        fs::rename(draft, target);
    } catch (const std::system_error&) {
        file.reset();
        fs::remove(draft, ignored);
        throw;
    }
}

} // namespace

std::string readFile(const std::string& path) {
    const auto requireSize = [&](std::uintmax_t size) {
        limits::require(static_cast<long long>(size), limits::kFileBytes, "bytes", path);
    };
    try {
        const fs::path source = pathOf(path);
        const File file = open(source, "rb");
        std::string bytes;
        if (fs::is_regular_file(source)) {
            requireSize(fs::file_size(source));
            bytes.reserve(fs::file_size(source));
        }
        std::array<char, 1U << 16U> buffer{};
        while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file.get())) {
            requireSize(bytes.size() + count);
            // A long pipe gets all its room at once: growing would hold two copies.
            if (bytes.size() + count > std::max(bytes.capacity(), limits::kFileBytes / 8)) {
                bytes.reserve(limits::kFileBytes);
            }
            bytes.append(buffer.data(), count);
        }
        if (std::ferror(file.get()) != 0) {
            throwLastError();
        }
        return bytes;
    } catch (const std::system_error& error) {
        throw InputError(path, "cannot be read: " + error.code().message() + ".");
    }
}

void writeFile(const std::string& path, std::string_view bytes) {
    try {
        const fs::path target = pathOf(path);
        const fs::file_status old = fs::status(target);
        if (fs::exists(old) && !fs::is_regular_file(old)) {
            // A pipe or a device must not be replaced by a file.
            put(open(target, "wb").get(), bytes);
        } else {
            replace(followLinks(target), old, bytes);
        }
    } catch (const std::system_error& error) {
        throw InputError(path, "cannot be written: " + error.code().message() +
                                   ". Nothing on disk was changed.");
    }
}

bool fileExists(const std::string& path) {
    std::error_code ignored;
    return fs::exists(pathOf(path), ignored);
}

std::string writtenBy(const std::function<void(const std::string& path)>& write) {
    try {
        const fs::path folder = fs::temp_directory_path() / draftName();
        if (!fs::create_directory(folder)) {
            throw std::system_error(std::make_error_code(std::errc::file_exists));
        }
        const std::unique_ptr<const fs::path, void (*)(const fs::path*)> remover(
            &folder, [](const fs::path* made) {
                std::error_code ignored;
                fs::remove_all(*made, ignored);
            });
        fs::permissions(folder, fs::perms::owner_all);
        const std::u8string utf8 = (folder / "draft").u8string();
        const std::string path(utf8.begin(), utf8.end());
        write(path);
        return readFile(path);
    } catch (const std::system_error& error) {
        throw InputError("", "no temporary file can be made: " + error.code().message() + ".");
    }
}

std::string extensionOf(std::string_view path) {
    const std::size_t dot = path.find_last_of("./\\");
    if (dot == std::string_view::npos || path[dot] != '.') {
        return {};
    }
    return io::lowered(path.substr(dot));
}

std::string withoutExtension(std::string_view path) {
    return std::string(path.substr(0, path.size() - extensionOf(path).size()));
}

std::string stemOf(std::string_view path) {
    return withoutExtension(path.substr(path.find_last_of("/\\") + 1));
}

} // namespace tempora
