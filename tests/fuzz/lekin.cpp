#include "core/io/foreign/foreign.h"
#include "tests/fuzz/target.h"

void tempora::fuzz::feed(std::string_view bytes) {
    const std::string_view jobs = takePart(bytes);
    const std::string_view machines = takePart(bytes);
    checkRead(foreign::readLekin(jobs, machines, bytes).spec);
}
