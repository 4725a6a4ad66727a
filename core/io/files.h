#pragma once

#include <functional>
#include <string>
#include <string_view>

/// Paths are UTF-8. Failures throw InputError, with the path as its place.
namespace tempora {

/// All the bytes of a file or a pipe, up to limits::kFileBytes.
std::string readFile(const std::string& path);

/// Writes beside the file and then renames, so a failure leaves the old file whole. The file keeps
/// its permissions, a symbolic link keeps pointing to it, and a read-only file is refused.
void writeFile(const std::string& path, std::string_view bytes);

bool fileExists(const std::string& path);

/// The bytes that `write` puts in a temporary file, for libraries that can only write to a path.
std::string writtenBy(const std::function<void(const std::string& path)>& write);

/// In lower case and with its dot; empty if there is none.
std::string extensionOf(std::string_view path);
std::string withoutExtension(std::string_view path);
/// The file's name without its folder and its extension.
std::string stemOf(std::string_view path);

} // namespace tempora
