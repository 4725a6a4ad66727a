#include "ui/window/why_tab.h"

#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "ui/document/workspace.h"
#include "ui/theme/plain_text.h"
#include "ui/window/main_window.h"
#include "ui/window/result_view.h"

#include <QTextBrowser>
#include <QVBoxLayout>

namespace tempora::ui {
namespace {

class WhyTab : public ResultView {
    Q_DECLARE_TR_FUNCTIONS(WhyTab)

public:
    explicit WhyTab(Workspace& workspace) : ResultView(workspace) {
        text_->setFrameShape(QFrame::NoFrame);
        text_->setAccessibleName(tr("Explanation"));
        text_->document()->setDocumentMargin(10);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(text_);
    }

protected:
    void refresh(const Comparison& comparison) override {
        const Comparison::Entry& entry = comparison.entries[workspace().selection.chart()];
        QString rows = row(tr("Notes"), comparison.instance().spec().notes);
        if (comparison.instance().jobCount() > 0) {
            rows = row(qt(entry.title), entry.result->explanation) +
                   row(tr("The rules"), comparison.summary) + rows;
        }
        text_->setHtml("<table cellpadding=4>" + rows + "</table>");
    }

private:
    [[nodiscard]] QString row(const QString& heading, const std::string& text) const {
        if (text.empty()) {
            return {};
        }
        return QString(
                   "<tr><td width=92 style='color:%1; font-weight:600; line-height:125%'>%2</td>"
                   "<td style='white-space:pre-wrap; line-height:125%'>%3</td></tr>")
            .arg(palette().color(QPalette::PlaceholderText).name(), heading.toHtmlEscaped(),
                 qt(text).toHtmlEscaped());
    }

    QTextBrowser* text_ = new QTextBrowser;
};

} // namespace

void installWhyTab(MainWindow& window) {
    window.addTab({.id = "why", .title = WhyTab::tr("Why"), .create = [](Workspace& workspace) {
                       return new WhyTab(workspace);
                   }});
}

} // namespace tempora::ui
