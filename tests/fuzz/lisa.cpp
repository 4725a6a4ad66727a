#include "core/io/foreign/foreign.h"
#include "tests/fuzz/target.h"

void tempora::fuzz::feed(std::string_view bytes) {
    checkRead(foreign::readLisa(bytes).spec);
}
