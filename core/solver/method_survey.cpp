#include "core/solver/method_survey.h"

#include "core/analysis/hardness.h"
#include "core/solver/method_list.h"

namespace tempora {

MethodSurvey surveyMethods(const Analysis& analysis) {
    MethodSurvey survey;
    bool solved = analysis.instance().jobCount() == 0;
    for (const Method& method : allMethods()) {
        const Verdict verdict = applicability(method, analysis);
        if (verdict) {
            survey.applying.push_back(&method);
            solved = solved || (!method.rows.empty() && method.guarantee == Guarantee::Exact);
        } else if (verdict.isNearMiss()) {
            survey.nearMisses.push_back({&method, verdict.reason()});
        }
    }
    if (!solved) {
        survey.complexity = knownComplexity(analysis);
    }
    return survey;
}

} // namespace tempora
