#pragma once

#include <string>

namespace tempora::test {

/// A path below the project's root, such as "tests/cases/row-7.a.json".
std::string sourcePath(const std::string& relative);
/// The built `tempora`.
std::string programPath();

std::string contentsOf(const std::string& path);

/// A new, empty folder, removed with all in it at the end of the scope.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    [[nodiscard]] std::string path(const std::string& name = {}) const;
    /// Returns the file's path.
    std::string write(const std::string& name, const std::string& contents) const;

private:
    std::string root_;
};

} // namespace tempora::test
