#include "tests/bench/rows/row_case.h"

namespace tempora::bench {

std::vector<RowCase> paperRows() {
    return {};
}

} // namespace tempora::bench
