#include "tests/bench/rows/row_case.h"

namespace tempora::bench {

std::vector<RowCase> classicalRows() {
    return {};
}

} // namespace tempora::bench
