#include "tests/fuzz/target.h"

void tempora::fuzz::feed(std::string_view bytes) {
    const InstanceSpec spec = readInstanceJson(bytes);
    checkRead(spec);
    require(readInstanceJson(writeInstanceJson(spec)) == spec);
}
