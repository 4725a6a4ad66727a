#include "tests/support/paths.h"

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>

namespace tempora::test {

std::string sourcePath(const std::string& relative) {
    return TEMPORA_SOURCE_DIR "/" + relative;
}

std::string programPath() {
    return TEMPORA_BINARY_DIR "/bin/tempora";
}

std::string contentsOf(const std::string& path) {
    const std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw std::runtime_error("cannot read " + path);
    }
    std::ostringstream contents;
    contents << file.rdbuf();
    return std::move(contents).str();
}

ScratchFolder::ScratchFolder() {
    std::random_device random;
    do {
        root_ = (std::filesystem::temp_directory_path() / ("tempora-" + std::to_string(random())))
                    .string();
    } while (!std::filesystem::create_directory(root_));
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
}

std::string ScratchFolder::path(const std::string& name) const {
    return name.empty() ? root_ : root_ + "/" + name;
}

std::string ScratchFolder::write(const std::string& name, const std::string& contents) const {
    std::ofstream(path(name), std::ios::binary) << contents;
    return path(name);
}

} // namespace tempora::test
