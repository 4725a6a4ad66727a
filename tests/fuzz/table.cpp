#include "core/io/open.h"
#include "core/io/tables/cells.h"
#include "core/io/tables/table_import.h"
#include "tests/fuzz/target.h"

// It answers each question as a user would, so that the later stages are reached too.
void tempora::fuzz::feed(std::string_view bytes) {
    constexpr int kMostQuestions = 6;
    detectFormat(bytes);
    parseCell(bytes);
    pastedCells(bytes);
    ReadOptions options;
    for (int round = 0; round < kMostQuestions; ++round) {
        const TablePreview table = previewTable(bytes, options);
        require(table.spec.has_value() + table.error.has_value() + table.question.has_value() == 1);
        if (table.spec) {
            checkRead(*table.spec);
        }
        if (!table.question) {
            return;
        }
        const std::vector<Choice>& choices = table.question->choices;
        require(!choices.empty());
        const Choice& choice = choices[bytes.size() % choices.size()];
        options.set(choice.flag, choice.value);
    }
}
