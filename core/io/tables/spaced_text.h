#pragma once

#include "core/io/tables/grid.h"
#include "core/io/tables/headers.h"

namespace tempora::tables {

/// Text copied from a page has spaces within its cells as well as between them. Given a cell for
/// each word, this joins the words of each label ("Job 3") and of each heading ("Due date").
Grid joinWords(const Grid& words, const Vocabulary& vocabulary);

} // namespace tempora::tables
