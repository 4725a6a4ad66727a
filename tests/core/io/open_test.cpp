#include "core/io/files.h"
#include "core/io/instance_json.h"
#include "core/io/open.h"
#include "core/model/instance.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace tempora {
namespace {

using testing::HasSubstr;

std::string sample(const std::string& name) {
    return test::sourcePath("tests/core/io/samples/" + name);
}

void expectOpened(const OpenedFile& file, const char* json) {
    InstanceSpec expected = readInstanceJson(json);
    expected.title = file.spec.title;
    EXPECT_TRUE(Instance(file.spec).spec() == expected) << writeInstanceJson(file.spec);
}

std::string refusalOf(const std::string& path, const ReadOptions& options = {}) {
    try {
        openFile(path, options);
    } catch (const InputError& error) {
        return error.what();
    }
    return "no refusal";
}

class Opening : public testing::Test {
protected:
    /// A copy of a sample in which the first `from` has become `to`.
    std::string altered(const std::string& name, const std::string& from = {},
                        const std::string& to = {}) {
        std::string text = test::contentsOf(sample(name));
        return folder.write(name, text.replace(text.find(from), from.size(), to));
    }

    test::ScratchFolder folder;
};

TEST_F(Opening, LekinGivesJobsMachinesAndSchedules) {
    for (const char* name : {"mill.job", "mill.mch", "mill.seq"}) {
        expectOpened(openFile(sample(name)), R"({
            "jobs": [{"name": "Gear", "p": 4, "release": 0, "due": 6, "weight": 2},
                     {"name": "Axle", "p": 3, "release": 1, "due": 9, "weight": 1}],
            "machines": [{"name": "Old"},
                         {"name": "New", "speed": 2, "downtime": {"periods": [[0, 2]]}}],
            "schedules": [{"name": "Monday", "machines": [[], ["Axle", "Gear"]]}]})");
    }
}

TEST_F(Opening, LekinIsAFlowShopOnlyIfAllJobsTakeOneRoute) {
    folder.write("line.mch", "Ordinary:\r\nWorkcenter: X\r\nWorkcenter: Y\r\n");
    const std::string first = "Shop: Flow\nJob: A\nOper: Y;1;A\nOper: X;2;A\n";
    expectOpened(openFile(folder.write("line.job", first)),
                 R"({"jobs": [{"name": "A", "p": {"Y": 1, "X": 2}}], "shop": "flow",
                     "machines": [{"name": "Y"}, {"name": "X"}]})");
    EXPECT_THAT(refusalOf(folder.write("line.job", first + "Job: B\nOper: X;1;A\nOper: Y;2;A\n")),
                HasSubstr("a job shop"));
}

TEST_F(Opening, WhatLiesOutsideTheModelIsRefusedByName) {
    EXPECT_THAT(refusalOf(altered("mill.job")), HasSubstr("mill.mch is missing"));
    EXPECT_THAT(refusalOf(altered("mill.mch", "Status: A", "Setup: A;B;1")), HasSubstr("set-up"));
    EXPECT_THAT(refusalOf(altered("mill.mch", "Batch: 1", "Batch: 3")), HasSubstr("batches"));
    EXPECT_THAT(refusalOf(altered("flow.xml", "\"F\"", "\"O\"")), HasSubstr("an open shop"));
    EXPECT_THAT(refusalOf(altered("flow.xml", "{ 1 2 }", "{ 2 1 }")), HasSubstr("a job shop"));
    EXPECT_THAT(refusalOf(altered("late.lsa", "r_i", "pmtn")), HasSubstr("preemption"));
}

TEST_F(Opening, LisaIsReadInBothNotations) {
    expectOpened(openFile(sample("flow.xml")), R"({
        "jobs": [{"p": {"M1": 4, "M2": 1}, "release": 0, "due": 5, "weight": 3},
                 {"p": {"M1": 2, "M2": 6}, "release": 1, "due": 9, "weight": 1},
                 {"p": {"M1": 3, "M2": 3}, "release": 2, "due": 12, "weight": 2}],
        "machines": 2, "shop": "flow", "objective": {"kind": "weighted_tardiness"},
        "schedules": [{"name": "LiSA", "machines": [["J2", "J1", "J3"]]}]})");
    // The objective counts late jobs, so the file's weights must not weigh.
    expectOpened(openFile(sample("late.lsa")), R"({"objective": {"kind": "late_jobs"},
        "jobs": [{"p": 4, "release": 0, "due": 5, "unused_weight": 3},
                 {"p": 2, "release": 1, "due": 9, "unused_weight": 1},
                 {"p": 3, "release": 2, "due": 12, "unused_weight": 2}]})");
}

TEST_F(Opening, TaillardHasARowForEachMachine) {
    expectOpened(openFile(sample("three.fsp")), R"({"machines": 2, "shop": "flow", "jobs": [
        {"p": {"M1": 4, "M2": 1}}, {"p": {"M1": 2, "M2": 6}}, {"p": {"M1": 3, "M2": 3}}]})");
    EXPECT_THAT(refusalOf(altered("three.fsp", "1 6 3", "1 6")), HasSubstr("ends before"));
}

TEST_F(Opening, ASetAsksWhichInstance) {
    EXPECT_THAT(refusalOf(sample("wt2.txt")), HasSubstr("--index 1 or --index 2"));
    EXPECT_THAT(refusalOf(sample("wt2.txt"), {.index = 3}), HasSubstr("holds 2 instances"));
    expectOpened(openFile(sample("wt2.txt"), {.index = 2}),
                 R"({"jobs": [{"p": 7, "weight": 1, "due": 6}, {"p": 8, "weight": 2, "due": 0}],
                     "objective": {"kind": "weighted_tardiness"}})");
}

TEST_F(Opening, ACommonDueDateIsAShareOfTheTotalTime) {
    EXPECT_THAT(refusalOf(sample("sch.txt"), {.index = 2}), HasSubstr("--due-factor"));
    expectOpened(openFile(sample("sch.txt"), {.index = 2, .dueFactor = 0.5}), R"({
        "jobs": [{"p": 5, "a": 2, "b": 2}, {"p": 1, "a": 1, "b": 4}, {"p": 9, "a": 3, "b": 7}],
        "objective": {"kind": "due_assignment", "from": 7, "size": 0, "earliness": "a",
                      "tardiness": "b", "aggregate": "sum", "free_start": true}})");
}

TEST_F(Opening, AModelGivesAllButTheJobs) {
    const std::string model = folder.write("model.json", R"({"jobs": [{"p": 9}], "start": 2})");
    for (const std::string& jobs : {folder.write("jobs.csv", "p\n4\n"),
                                    folder.write("jobs.json", R"({"jobs": [{"p": 4}]})")}) {
        expectOpened(openFile(jobs, {}, model), R"({"jobs": [{"p": 4}], "start": 2})");
    }
    const InstanceSpec shop = openFile(sample("three.fsp"), {}, model).spec;
    EXPECT_EQ(shop.start, 2);
    EXPECT_EQ(shop.shop, Shop::Flow);
    EXPECT_EQ(shop.jobs.size(), 3);
}

TEST_F(Opening, AMisspeltJobKeyIsPointedOut) {
    EXPECT_THAT(openFile(folder.write("a.json", R"({"jobs": [{"p": 4, "relase": 1}]})")).remarks,
                testing::Contains(HasSubstr("Did you mean \"release\"?")));
}

TEST_F(Opening, AFaultBeginsWithThePath) {
    EXPECT_THAT(refusalOf(folder.path("none.json")), HasSubstr("none.json: cannot be read"));
    EXPECT_THAT(refusalOf(folder.path()), HasSubstr("cannot be read"));
    EXPECT_THAT(refusalOf(folder.write("a.json", "{\n,")), HasSubstr("a.json, line 2"));
}

} // namespace
} // namespace tempora
