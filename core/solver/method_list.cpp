#include "core/solver/method_list.h"

#include "core/base/text.h"
#include "core/methods/classical/classical_methods.h"
#include "core/methods/effects/effects_methods.h"
#include "core/methods/groups/groups_methods.h"
#include "core/methods/papers/papers_methods.h"
#include "core/methods/partition/partition_methods.h"
#include "core/methods/rules/list_rules.h"
#include "core/model/input_error.h"
#include "core/search/search_methods.h"

#include <algorithm>

namespace tempora {

std::span<const Method> allMethods() {
    // Of two methods that cost the same, the solver takes the earlier, so the plainest come first.
    static const std::vector<Method> methods = [] {
        std::vector<Method> all = {sptRule(), lptRule()};
        for (const auto subject : {classicalMethods, effectMethods, paperMethods, partitionMethods,
                                   groupMethods, searchMethods}) {
            const std::vector<Method> more = subject();
            all.insert(all.end(), more.begin(), more.end());
        }
        return all;
    }();
    return methods;
}

const Method* findMethod(std::string_view id) {
    const std::span<const Method> methods = allMethods();
    const auto found = std::ranges::find(methods, id, &Method::id);
    return found == methods.end() ? nullptr : &*found;
}

const Method& methodNamed(std::string_view id, const std::string& place) {
    if (const Method* method = findMethod(id)) {
        return *method;
    }
    std::vector<std::string> ids;
    for (const Method& method : allMethods()) {
        ids.emplace_back(method.id);
    }
    throw InputError(place, "there is no method " + inQuotes(id) +
                                "; `tempora methods` lists them." + didYouMean(id, ids));
}

Verdict applicability(const Method& method, const Analysis& analysis) {
    if (analysis.instance().jobCount() == 0 && !method.rows.empty()) {
        // Twice, since this is no near miss.
        return Verdict::always().need(false, "at least one job").need(false, {});
    }
    return method.applies(analysis);
}

} // namespace tempora
