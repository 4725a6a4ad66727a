#include "ui/window/manual.h"

#include "ui/theme/theme.h"

#include <QDesktopServices>
#include <QDirIterator>
#include <QEvent>
#include <QGridLayout>
#include <QGuiApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBrowser>
#include <QTextTable>

namespace tempora::ui {
namespace {

constexpr auto kFolder = ":/docs/";
constexpr int kMostImageWidth = 680;

QString markdownOf(const QString& page) {
    QFile file(kFolder + page);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// Those for a newcomer first, and those in folders last.
QStringList pages() {
    QStringList found;
    for (QDirIterator files(kFolder, {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        found.append(QDir(kFolder).relativeFilePath(files.next()));
    }
    const QStringList first = {"tour.md",    "window.md", "charts.md", "results.md", "teaching.md",
                               "studies.md", "files.md",  "model.md",  "methods.md", "commands.md"};
    std::ranges::sort(found, {}, [&](const QString& page) {
        return std::tuple(page.contains('/'), !first.contains(page), first.indexOf(page), page);
    });
    return found;
}

/// As GitHub makes it, so that the pages' own links hold.
QString anchorOf(const QString& heading) {
    static const QRegularExpression marks(R"([^\w\- ])",
                                          QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(marks).replace(' ', '-');
}

void styleFragments(QTextDocument& document, const QTextBlock& block, const QUrl& base) {
    // A change of format merges fragments, so none is made while they are walked.
    std::vector<std::pair<QTextCursor, QTextCharFormat>> changes;
    for (auto part = block.begin(); !part.atEnd(); ++part) {
        const QTextFragment fragment = part.fragment();
        QTextCharFormat format = fragment.charFormat();
        if (format.isImageFormat()) {
            QTextImageFormat image = format.toImageFormat();
            const QString path = base.resolved(image.name()).path();
            image.setName("picture:" + path);
            // Left to the text's painter, a picture would be shrunk without smoothing.
            const QImage picture(':' + path);
            const int width = std::min(kMostImageWidth, picture.width());
            document.addResource(QTextDocument::ImageResource, image.name(),
                                 picture.scaledToWidth(qRound(width * qApp->devicePixelRatio()),
                                                       Qt::SmoothTransformation));
            image.setWidth(width);
            format = image;
        } else if (block.blockFormat().headingLevel() > 0) {
            format.setAnchor(true);
            format.setAnchorNames({anchorOf(block.text())});
        }
        QTextCursor cursor(block);
        cursor.setPosition(fragment.position());
        cursor.setPosition(fragment.position() + fragment.length(), QTextCursor::KeepAnchor);
        changes.emplace_back(cursor, format);
    }
    for (auto& [cursor, format] : changes) {
        cursor.setCharFormat(format);
    }
}

/// Qt reads Markdown well but sets it tightly, with heavy tables and images at full size.
void typeset(QTextDocument& document, const QUrl& base) {
    QTextCursor all(&document);
    all.beginEditBlock();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(theme().lane);
        } else if (cursor.currentTable() == nullptr) {
            format.setTopMargin(format.headingLevel() > 1 ? 20 : 6);
            format.setBottomMargin(6);
            format.setLineHeight(3, QTextBlockFormat::LineDistanceHeight);
        }
        cursor.setBlockFormat(format);
        styleFragments(document, block, base);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(theme().border);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setCellPadding(5);
            table->setFormat(format);
        }
    }
    all.endEditBlock();
}

} // namespace

Manual::Manual(QWidget* parent)
    : QDialog(parent), contents_(new QListWidget), text_(new QTextBrowser) {
    setObjectName("manual");
    setWindowTitle(tr("Manual"));
    resize(1000, 640);
    contents_->setAccessibleName(tr("Pages"));
    contents_->setFixedWidth(230);
    contents_->setFrameShape(QFrame::NoFrame);
    contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const QString& page : pages()) {
        auto* item = new QListWidgetItem(markdownOf(page).section('\n', 0, 0).remove('#').trimmed(),
                                         contents_);
        item->setData(Qt::UserRole, page);
        item->setToolTip(item->text());
        item->setSizeHint({0, fontMetrics().height() + 12});
    }
    text_->setAccessibleName(tr("Page"));
    text_->setFrameShape(QFrame::NoFrame);
    text_->setOpenLinks(false);
    text_->document()->setDocumentMargin(20);
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Find on this page"));
    search->setAccessibleName(search->placeholderText());

    auto* grid = new QGridLayout(this);
    grid->addWidget(contents_, 0, 0);
    grid->addWidget(search, 1, 0);
    grid->addWidget(text_, 0, 1, 2, 1);
    grid->setColumnStretch(1, 1);
    connect(contents_, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { turnTo(item->data(Qt::UserRole).toString()); });
    connect(text_, &QTextBrowser::anchorClicked, this, &Manual::follow);
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (!text_->find(search->text())) {
            text_->moveCursor(QTextCursor::Start);
            text_->find(search->text());
        }
    });
}

void Manual::turnTo(const QString& page) {
    const QString path = page.section('#', 0, 0);
    const QString markdown = markdownOf(path);
    if (markdown.isEmpty()) {
        return;
    }
    page_ = path;
    text_->setMarkdown(markdown);
    typeset(*text_->document(), QUrl("/docs/" + path));
    text_->scrollToAnchor(page.section('#', 1));
    const QSignalBlocker quiet(contents_);
    for (int row = 0; row < contents_->count(); ++row) {
        if (contents_->item(row)->data(Qt::UserRole) == path) {
            contents_->setCurrentRow(row);
        }
    }
}

void Manual::follow(const QUrl& link) {
    if (link.isRelative()) {
        turnTo(QUrl('/' + page_).resolved(link).toString().mid(1));
    } else {
        QDesktopServices::openUrl(link);
    }
}

void Manual::changeEvent(QEvent* event) {
    QDialog::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        turnTo(page_);
    }
}

} // namespace tempora::ui
