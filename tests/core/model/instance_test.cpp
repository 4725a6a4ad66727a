#include "core/analysis/analysis.h"
#include "core/analysis/notation.h"
#include "core/model/input_error.h"
#include "tests/support/cases.h"

#include <gtest/gtest.h>

namespace tempora {
namespace {

using test::fromJson;

std::string withTwoJobs(const std::string& keys) {
    return R"({"jobs": [{"p": 1, "a": 0, "note": "x"}, {"p": 2, "a": 0}], )" + keys + "}";
}

struct Fault {
    std::string json;
    std::string place;
    std::string words;
};

TEST(Instance, NamesThePlaceAndCauseOfEachFault) {
    const std::vector<Fault> faults = {
        {R"({"jobs": [{"p": 1}, {"p": -2}]})", "jobs.1.p", "J2 must be at least 0"},
        {R"({"jobs": [{"p": 1}, {"weight": 2}]})", "jobs.1.p", "has no"},
        {R"({"jobs": [{"p": 1, "name": "J2"}, {"p": 2}]})", "jobs.0.name", "both called"},
        {R"({"jobs": [{"p": 1, "name": "x"}], "activities": [{"name": "x"}]})", "activities.0.name",
         "both called"},
        {R"({"jobs": [{"p": {"M1": 1}}], "machines": 2})", "jobs.0.p", "M2"},
        {R"({"jobs": [{"p": {"M1": 1, "M9": 1}}]})", "jobs.0.p", "no machine"},
        {withTwoJobs(R"("objective": {"kind": "max_lateness"})"), "objective.kind", "\"due\""},
        {withTwoJobs(R"("effect": {"position": {"power": "b"}})"), "effect.position.power",
         "no column"},
        {withTwoJobs(R"("effect": {"factor": "note"})"), "jobs.0.note", "text"},
        {withTwoJobs(R"("effect": {"position": {"table": "a"}})"), "jobs.0.a", "list"},
        {withTwoJobs(R"("effect": {"added": {"formula": "r + 1"}})"), "effect.added.formula",
         "\"r\""},
        {withTwoJobs(R"("precedence": [["J1", "J2"], ["J2", "J1"]])"), "precedence",
         "J1 → J2 → J1"},
        {withTwoJobs(R"("precedence": [["J1", "J3"]])"), "precedence.0", "no job"},
        {withTwoJobs(R"("machines": [{"speed": 0}])"), "machines.0.speed", "above 0"},
        {withTwoJobs(R"("machines": [{"downtime": {"periods": [[1, 5], [4, 6]]}}])"),
         "machines.0.downtime.periods", "overlap"},
        {withTwoJobs(R"("machines": 2, "shop": "flow", "activities": [{}])"), "activities",
         "flow shop"},
        {withTwoJobs(R"("activities": [{"duration": -1}])"), "activities.0.duration", "at least 0"},
        {withTwoJobs(R"("activities": [{"machines": ["M2"]}])"), "activities.0.machines",
         "no machine"},
        {withTwoJobs(R"("schedules": [{"name": "S", "machines": [["J7"]]}])"),
         "schedules.0.machines", "J7"},
        {withTwoJobs(
             R"("objective": {"kind": "due_assignment", "aggregate": "sum", "earliness": 1, "tardiness": 1, "free_start": true})"),
         "objective.free_start", "from and size"}};
    for (const Fault& fault : faults) {
        try {
            fromJson(fault.json);
            ADD_FAILURE() << "accepted " << fault.json;
        } catch (const InputError& error) {
            EXPECT_EQ(error.place(), fault.place) << error.what();
            EXPECT_NE(error.cause().find(fault.words), std::string::npos) << error.what();
        }
    }
}

TEST(Instance, DropsWhatChangesNothing) {
    for (const char* effect :
         {R"({"position": {"power": "a"}})", R"({"position": {"table": [1, 1, 7]}})",
          R"({"added": {"rate": 0}})", R"({"scaled": {"rate": 3, "power": 0}})",
          R"({"cumulative": {"formula": "1 + a"}})", R"({"carry": [2]})"}) {
        EXPECT_TRUE(
            featuresOf(fromJson(withTwoJobs(R"("effect": )" + std::string(effect)))).within({}))
            << effect;
    }
    const Instance twins = fromJson(withTwoJobs(
        R"("machines": [{"effect": {"factor": 2}, "capacity": 2}, {"effect": {"factor": {"M2": 2}}}])"));
    EXPECT_TRUE(featuresOf(twins).within({Feature::ParallelMachines, Feature::Factor}));
}

TEST(Instance, FindsStepsByOwnAndDefaultNames) {
    const Instance instance = fromJson(
        R"({"jobs": [{"p": 1, "name": "J2"}, {"p": 1, "name": "B"}, {"p": 1}], "activities": [{}]})");
    EXPECT_EQ(instance.findStep("J2"), Step::job(0));
    EXPECT_EQ(instance.findStep("J3"), Step::job(2));
    EXPECT_EQ(instance.findStep("A1"), Step::activity(0));
    EXPECT_FALSE(instance.findStep("J1"));
    EXPECT_FALSE(instance.findStep("J03"));
}

TEST(JobTable, KeepsEveryKindOfCellAndCopiesOnWrite) {
    const std::vector<Cell> cells = {2.5,
                                     std::string("text"),
                                     Numbers{1, 2},
                                     Cell(),
                                     NumberByMachine{{"M2", 3}, {"M1", 4}},
                                     ListByMachine{{"M1", {5, 6}}}};
    JobTable table;
    table.resize(6);
    for (int row = 0; row < 6; ++row) {
        table.edit("x").set(row, cells[row]);
    }
    JobTable reversed = table;
    reversed.rearrange(std::vector{5, 4, 3, 2, 1, 0});
    JobTable edited = table;
    edited.edit("x").setNumber(1, 9);
    for (int row = 0; row < 6; ++row) {
        EXPECT_TRUE(table.find("x")->cell(row) == cells[row]);
        EXPECT_TRUE(reversed.find("x")->cell(5 - row) == cells[row]);
    }
    EXPECT_FALSE(edited == table);
    edited.edit("x").set(1, cells[1]);
    EXPECT_TRUE(edited == table);
}

TEST(Notation, NamesMachinesJobsAndObjective) {
    const auto of = [](const std::string& name) {
        return notation(Analysis(Instance(test::caseSpec(name))));
    };
    EXPECT_EQ(of("row-1.a"), "1 || Lmax");
    EXPECT_EQ(of("row-1.e"), "F2 || Cmax");
    EXPECT_EQ(of("16-example-1"), "1 | pj·g(r), RMP(5) | Cmax");
    EXPECT_EQ(of("allowance-example"), "F4 | pij = pj, dj = pj + q | Σ(αEj + βTj + γq)");
}

} // namespace
} // namespace tempora
