#include "core/io/instance_json.h"
#include "core/io/tables/cells.h"
#include "core/io/tables/table_import.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace tempora {
namespace {

using testing::Contains;
using testing::HasSubstr;
using Flags = std::vector<std::pair<std::string, std::string>>;

TablePreview preview(std::string_view text, const Flags& flags = {}, const char* model = "{}") {
    ReadOptions options;
    for (const auto& [flag, value] : flags) {
        options.set(flag, value);
    }
    return previewTable(text, options, readModelJson(model));
}

/// `expected` is an instance's JSON, or only its list of jobs.
void expectRead(const TablePreview& table, const std::string& expected) {
    ASSERT_TRUE(table.spec) << (table.error ? table.error->what() : table.question->cause);
    const InstanceSpec spec =
        readInstanceJson(expected.starts_with('[') ? "{\"jobs\": " + expected + "}" : expected);
    EXPECT_TRUE(*table.spec == spec) << writeInstanceJson(*table.spec);
}

std::string flagAskedBy(const TablePreview& table) {
    return table.question ? table.question->choices.front().flag : "no question";
}

std::string errorOf(const TablePreview& table) {
    return table.error ? table.error->what() : "no error";
}

std::string utf16(std::string_view latin1, bool bigEndian) {
    std::string bytes;
    for (const char c : latin1) {
        bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    }
    return bytes;
}

TEST(Tables, EverySpellingOfOneTableReadsTheSame) {
    for (const char* text : {
             "name,p,due\nA,2.5,1200\nB,4,7\n",
             "\xEF\xBB\xBFJob,Duration,Due date\r\nA,2.5,1200\r\nB,4,7",
             "JOB\tPJ\tDJ\rA\t2.5\t1200\rB\t4\t7\r",
             "ID;processing time (hours);due_date\nA;2,5;1.200\nB;4;7\n",
             "Job;Dauer;Termin\nA;2,5;1\u00A0200\nB;4;7\n;;\n;;\n",
             "sep=;\n\"Job\";\"p\";\"d\"\n\"A\";\"2.5\";\"1,200\"\n\"B\";\"4\";\"7\"\n",
             " Task , Time , Deadline \n A , 25e-1 , 1200.0 \n\n B , +4 , 7 \n",
             "Week 9,,,\nMachines,1,,\n,,,\n,Job,p,due\n,A,2.5,1200\n,B,4,7\n,Total,6.5,1207\n",
             "Job,p,due\nA,2.5,1200\nB,4,7\n,6.5,\n",
             "Job,p,due\nA,2.5,1200\nB,4,7\nSum,6.5,\nAverage,3.25,\nMax,4,\n\nSource: our shop\n",
             "Job,p,due\nA,2.5,1200\nB,4,7\n\nMakespan,6.5\n",
             "# Week 9\nJob,p,due\n,(h),(h)\nA,2.5,1200\nB,4,7\n",
             "Job,Job work (processing) time (days),Job due date (days)\nA,2.5,1200\nB,4,7\n",
             "Order no.,Estimated duration,Days until due\nA,2.5,1200\nB,4,7\n",
             "Job,Duration,Due\nA,2.5 h,50 days\nB,240 min,7h\n",
             "Job,p (hours),Due\nA,2:30,1200\nB,4:00,7\n",
             "Due,p,Job\n1200,2.5,A\n7,4,B\n",
             "Job,A,B\npⱼ,2.5,4\ndⱼ,1200,7\n",
             "\tA\tB\tTotal\nProcessing time\t2,5\t4\t6,5\nDue date\t1200\t7\t\n",
             "Job   p   due\nA   2.5  1200\nB     4     7\n",
             "Job Processing time (days) Due date\nA 2.5 1200\nB 4 7\n",
             "Job Duration Due date\nA 2.5 1200\nB 4 7\n",
             "Processing time Due date\nA 2.5 1200\nB 4 7\n",
             "Job A B\nProcessing time 2.5 4\nDue date 1200 7\n",
             "A B\np 2.5 4\nd 1200 7\n",
             "Job\tProcessing time\tDue\nA\t2.5\t\t1200\nB\t4\t\t7\n",
             "| Job | p | due |\n|:--|--:|--:|\n| A | 2.5 | 1200 |\n| B | 4 | 7 |\n",
             ("\\begin{tabular}{lrr}\n\\textbf{Job} & $p_j$ & $d_j$ \\\\ \\hline\n"
              "A & $2.5$ & 1200 \\\\\nB & 4 & 7 \\\\\n\\end{tabular}\n"),
         }) {
        SCOPED_TRACE(text);
        expectRead(preview(text),
                   R"([{"name": "A", "p": 2.5, "due": 1200}, {"name": "B", "p": 4, "due": 7}])");
    }
}

TEST(Tables, EncodingsAreRecognised) {
    const std::string latin1 = "Job,p\nFr\xE4se,2\n";
    for (const std::string& bytes : {latin1, "\xFF\xFE" + utf16(latin1, false),
                                     "\xFE\xFF" + utf16(latin1, true), utf16(latin1, false)}) {
        expectRead(preview(bytes), R"([{"name": "Fräse", "p": 2}])");
    }
    expectRead(preview("Job,p\nGröße für \xE9,2\n"), R"([{"name": "Größe für é", "p": 2}])");
    EXPECT_THAT(preview(latin1).remarks, Contains(HasSubstr("WINDOWS-1252")));
    expectRead(preview("Job,p\n\xD6\xE5\xF5,2\n", {{"--encoding", "windows-1251"}}),
               R"([{"name": "Цех", "p": 2}])");
}

TEST(Tables, OtherColumnsAreKept) {
    expectRead(preview("Job,p,Wear rate (%),Customer,Code\n1,2,0.5,\"Lee, \"\"Jo\"\"\",007\n"),
               R"([{"name": "1", "p": 2, "wear_rate": 0.5, "customer": "Lee, \"Jo\"",
                    "code": "007"}])");
    expectRead(preview("Job p Wear rate\nJob 1 2 0.5\nJob 2 3 0.25\n"),
               R"([{"name": "Job 1", "p": 2, "wear_rate": 0.5},
                   {"name": "Job 2", "p": 3, "wear_rate": 0.25}])");
}

TEST(Tables, ATitleThatMentionsTimesDoesNotTurnTheTable) {
    expectRead(preview("Processing times\nJob,p,x,y,z\nA,1,2,3,4\n"),
               R"([{"name": "A", "p": 1, "x": 2, "y": 3, "z": 4}])");
}

TEST(Tables, JobsCalledP1AndP2AreNoMachines) {
    for (const char* text :
         {"Process ID,Arrival time,Burst time\nP1,0,5\nP2,1,3\n", "Job,P1,P2\nr,0,1\np,5,3\n"}) {
        SCOPED_TRACE(text);
        expectRead(
            preview(text),
            R"([{"name": "P1", "release": 0, "p": 5}, {"name": "P2", "release": 1, "p": 3}])");
    }
}

TEST(Tables, JobsMayBeNumberedAcrossTheTop) {
    for (const char* text : {",1,2\np,4,6\na,(0.5),2-\n", "\t1\t2\np\t4\t6\na\t-0.5\t-2\n",
                             "1 2\np 4 6\na -0.5 -2\n", "Job j 1 2\np 4 6\na -0.5 -2\n"}) {
        SCOPED_TRACE(text);
        expectRead(preview(text),
                   R"([{"name": "1", "p": 4, "a": -0.5}, {"name": "2", "p": 6, "a": -2}])");
    }
}

TEST(Tables, AColumnThatTheModelNamesKeepsItsName) {
    expectRead(preview("p,D_j\n2,5\n", {}, R"({"effect": {"added": {"rate": "d"}}})"),
               R"({"jobs": [{"p": 2, "d": 5}], "effect": {"added": {"rate": "d"}}})");
}

TEST(Tables, ColumnsForMachinesSetTheMachines) {
    for (const char* text : {",Machine 1,Machine 2\nA,1,2\nB,3,4\n", "Job,M2,M1\nA,2,1\nB,4,3\n",
                             "Job,A,B\nM1,1,3\nM2,2,4\n", "Job Machine 1 Machine 2\nA 1 2\nB 3 4\n",
                             "Job A B\nMachine 1 1 3\nMachine 2 2 4\n"}) {
        SCOPED_TRACE(text);
        expectRead(preview(text), R"({"machines": 2, "jobs": [
            {"name": "A", "p": {"M1": 1, "M2": 2}}, {"name": "B", "p": {"M1": 3, "M2": 4}}]})");
    }
    EXPECT_THAT(errorOf(preview("M1,M2\n1,2\n", {}, R"({"machines": 3})")),
                HasSubstr("the model has 3"));
}

TEST(Tables, PredecessorsBecomeArcs) {
    expectRead(preview("Job,p,Predecessors\nA,1,-\nB,2,A\nC,3,\"A, B\"\n"),
               R"({"jobs": [{"name": "A", "p": 1}, {"name": "B", "p": 2}, {"name": "C", "p": 3}],
                   "precedence": [["A", "B"], ["A", "C"], ["B", "C"]]})");
}

TEST(Tables, WhatIsAmbiguousIsAskedAndThenSettled) {
    EXPECT_EQ(flagAskedBy(preview("5,6,8\n12,1,9\n")), "--columns");
    expectRead(preview("5,6,8\n12,1,9\n", {{"--columns", "p,a,-"}}),
               R"([{"p": 5, "a": 6}, {"p": 12, "a": 1}])");
    expectRead(preview("2\n5 6\n12 1\n", {{"--columns", "p,a"}}),
               R"([{"p": 5, "a": 6}, {"p": 12, "a": 1}])");
    expectRead(preview("5\n12\n"), R"([{"p": 5}, {"p": 12}])");
    EXPECT_EQ(flagAskedBy(preview("Duration,Processing time\n1,2\n")), "--columns");

    const char* comma = "Job\tp\nA\t1,234\n";
    EXPECT_EQ(flagAskedBy(preview(comma)), "--decimal");
    expectRead(preview(comma, {{"--decimal", "point"}}), R"([{"name": "A", "p": 1234}])");
    expectRead(preview(comma, {{"--decimal", "comma"}}), R"([{"name": "A", "p": 1.234}])");

    const char* dates = "p,due\n2,03/04/2026\n";
    Flags flags;
    for (const auto& answer : Flags{
             {"--date-order", "dmy"}, {"--date-origin", "2026-04-01"}, {"--time-unit", "hours"}}) {
        EXPECT_EQ(flagAskedBy(preview(dates, flags)), answer.first);
        flags.push_back(answer);
    }
    expectRead(preview(dates, flags), R"([{"p": 2, "due": 48}])");
    expectRead(preview("p,due\n2,46115\n", flags), R"([{"p": 2, "due": 48}])");

    const char* sums = "p,w\n1,2\n2,2\n4,1\n7,5\n";
    EXPECT_EQ(flagAskedBy(preview(sums)), "--totals");
    EXPECT_EQ(preview(sums, {{"--totals", "skip"}}).jobRows.size(), 3U);
    EXPECT_TRUE(preview("p,r\n1,0\n1,0\n2,0\n4,0\n").spec);
    const char* total = "Job,p\nA,1\nB,2\nTotal,9\n";
    EXPECT_EQ(flagAskedBy(preview(total)), "--totals");
    EXPECT_EQ(preview(total, {{"--totals", "keep"}}).jobRows.size(), 3U);
    EXPECT_EQ(preview("Job,p\nAnn,1\nMax,2\n").jobRows.size(), 2U);
}

TEST(Tables, AWeightThatWouldGoUnusedIsPointedOut) {
    const char* model = R"({"objective": {"kind": "weighted_completion"}})";
    EXPECT_THAT(preview("p,wieght\n1,2\n", {}, model).remarks,
                Contains(HasSubstr("Did you mean \"weight\"?")));
    EXPECT_THAT(preview("p,height\n1,2\n", {}, model).remarks, testing::IsEmpty());
}

TEST(Tables, AFaultNamesItsPlace) {
    for (const auto& [text, message] : Flags{
             {"", "the file is empty"},
             {"Job,Duration,Weight,Due,Wear,Customer\n", "no rows with jobs"},
             {"Job,p\nA,1\n\nB,soon\nC,2\n", "line 4, \"p\": \"soon\" is not a number"},
             {"Job,p,due\nA,1,2\nB,,2\n", "line 3, \"p\": the processing time is missing"},
             {"Job,p\nA,1\nB,NaN\nC,2\n", "line 3"},
             {"Job,p\nA,1\nB,1e999\nC,2\n", "line 3"},
             {"Job,p\nA,1\nB,2,5\nC,2\n", "line 3: there are more cells"},
             {"Job,p\nA,1\n\"B,2\n", "line 3: a quotation mark is never closed"},
             {"Job Duration Set Up Due\nA 1 2 3\n", "the header's words do not match"},
             {"\xD0\xCF\x11\xE0", "Save it as .xlsx"},
             {"PK\x03\x04 cut short", "the workbook is damaged"},
         }) {
        EXPECT_THAT(errorOf(preview(text)), HasSubstr(message)) << text;
    }
}

TEST(Tables, AWorkbookOfAnotherProgramGivesItsSheetOfJobsWithDatesAndTimes) {
    const std::string bytes =
        test::contentsOf(test::sourcePath("tests/core/io/samples/orders.xlsx"));
    const TablePreview table = preview(bytes, {{"--date-origin", "2026-03-02"}});
    EXPECT_EQ(table.sheet, "Orders");
    expectRead(table, R"([{"name": "Gear", "p": 1.5, "due": 32, "weight": 1.125},
                          {"name": "Axle", "p": 26, "due": 72, "weight": 2}])");
    EXPECT_THAT(errorOf(preview(bytes, {{"--sheet", "Jobs"}})), HasSubstr("Read me and Orders"));
}

TEST(Cells, AreReadAsPeopleTypeThem) {
    EXPECT_EQ(parseNumber(" −1 234,5 "), -1234.5);
    EXPECT_EQ(parseNumber("1,234"), 1234);
    EXPECT_EQ(parseNumber("1,234", DecimalMark::Comma), 1.234);
    EXPECT_EQ(parseNumber("inf"), std::nullopt);
    EXPECT_EQ(parseCell("[1, 2]"), Cell(Numbers{1, 2}));
    EXPECT_EQ(parseCell("[soon]"), Cell("[soon]"));
    EXPECT_EQ(pastedCells("a\t\"b\tc\"\r\n\r\n1\r\n"),
              (std::vector<std::vector<std::string>>{{"a", "b\tc"}, {""}, {"1"}}));
}

} // namespace
} // namespace tempora
