#include "tests/bench/rows/row_case.h"

namespace tempora::bench {

std::vector<RowCase> groupRows() {
    return {};
}

} // namespace tempora::bench
