#include "ui/results/method_words.h"

#include "ui/theme/rich_text.h"

#include <QCoreApplication>

namespace tempora::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(MethodWords)
};

} // namespace

QString guaranteeText(Guarantee guarantee) {
    switch (guarantee) {
    case Guarantee::Exact:
        return Words::tr("Exact");
    case Guarantee::PseudoPolynomial:
        return Words::tr("Exact, pseudo-polynomial");
    case Guarantee::Fptas:
        return Words::tr("Within 1 + ε");
    case Guarantee::Ratio:
        return Words::tr("Proved ratio");
    case Guarantee::Heuristic:
        break;
    }
    return Words::tr("Heuristic");
}

QString methodCard(const Method& method, const QString& more) {
    using namespace html;
    return paragraph(strong(text(method.title)) + "<br>" + guaranteeText(method.guarantee) +
                     QStringLiteral(" · ") + formula(method.complexity)) +
           more + paragraph(muted(text(method.citation)));
}

} // namespace tempora::ui
