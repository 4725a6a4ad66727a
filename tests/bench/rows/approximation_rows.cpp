#include "tests/bench/rows/row_case.h"

namespace tempora::bench {

std::vector<RowCase> approximationRows() {
    return {};
}

} // namespace tempora::bench
