#include "tests/bench/rows/row_case.h"

namespace tempora::bench {

std::vector<RowCase> effectRows() {
    return {};
}

} // namespace tempora::bench
