#include "core/io/foreign/foreign.h"
#include "tests/fuzz/target.h"

// The first letter chooses the format, and the file's name for weighted tardiness.
void tempora::fuzz::feed(std::string_view bytes) {
    const ReadOptions options{.index = 1 + static_cast<int>(bytes.size() % 2), .dueFactor = 0.4};
    const std::string_view name = io::takeLine(bytes);
    checkRead((name.starts_with('t')   ? foreign::readTaillard(bytes, options)
               : name.starts_with('s') ? foreign::readCommonDueDate(bytes, options)
                                       : foreign::readWeightedTardiness(bytes, name, options))
                  .spec);
}
