#pragma once

#include <QStringList>
#include <QTextBrowser>

namespace tempora {
struct InstanceSpec;
}

/// An instance written out for a reader, as blocks of rich text that a page may break between.
namespace tempora::ui {

/// Plain rows as a table, the first row and column being headings. Long rows go into several.
QStringList tablesHtml(const std::vector<QStringList>& rows);

/// The first jobs, with a column for each, and the precedence.
QStringList jobsHtml(const InstanceSpec& spec, int mostJobs);

/// Shows such blocks.
class TextPane : public QTextBrowser {
public:
    /// With `mostHeight`, it is only as high as its contents, up to that.
    explicit TextPane(const QString& name, int mostHeight = 0);

    void setContents(const QString& html);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitHeight();

    int mostHeight_;
};

} // namespace tempora::ui
