#include "ui/teaching/lessons/lesson_browser.h"

#include "ui/teaching/lessons/lesson.h"
#include "ui/teaching/lessons/progress.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"
#include "ui/window/prompts.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTextBrowser>

namespace tempora::ui {
namespace {

/// "v shape" finds "V-shapes".
QString searchable(QString text) {
    return text.replace('-', ' ').simplified();
}

QString allTextOf(const Lesson& lesson) {
    QStringList parts{lesson.title, lesson.topic, lesson.summary, lesson.source};
    for (const LessonPage& page : lesson.pages) {
        parts << page.title.text << page.text.text;
    }
    return searchable(parts.join(' '));
}

class LessonBrowser : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(LessonBrowser)

public:
    LessonBrowser(QWidget* parent, const std::function<void(const QString&)>& start)
        : QDialog(parent) {
        setObjectName(QStringLiteral("lessonBrowser"));
        setWindowTitle(tr("Lessons"));
        setAttribute(Qt::WA_DeleteOnClose);
        resize(800, 580);
        for (const QString& path : builtInLessons()) {
            texts_ << allTextOf(lessons_.emplace_back(readLesson(path)));
        }
        search_->setObjectName(QStringLiteral("lessonSearch"));
        search_->setAccessibleName(tr("Search the lessons"));
        search_->setPlaceholderText(tr("Search: learning, maintenance, chapter 13, …"));
        search_->setClearButtonEnabled(true);
        search_->installEventFilter(this);
        list_->setObjectName(QStringLiteral("lessonList"));
        list_->setAccessibleName(tr("Lessons"));
        about_->setObjectName(QStringLiteral("lessonAbout"));
        about_->setAccessibleName(tr("About the lesson"));
        about_->document()->setDocumentMargin(14);
        about_->document()->setIndentWidth(22);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        start_ = buttons->addButton(tr("&Start the lesson"), QDialogButtonBox::AcceptRole);
        QPushButton* file = buttons->addButton(tr("Open a &file…"), QDialogButtonBox::ResetRole);
        file->setToolTip(tr("A lesson that you or your teacher wrote"));
        auto* row = new QHBoxLayout;
        row->addWidget(list_, 1);
        row->addWidget(about_, 1);
        auto* column = new QVBoxLayout(this);
        column->addWidget(search_);
        column->addLayout(row, 1);
        column->addWidget(buttons);
        start_->setDefault(true);

        const auto take = [this, start](const QString& path) {
            // Enter in the list both activates the row and presses the default button.
            if (!path.isEmpty() && isVisible()) {
                accept();
                start(path);
            }
        };
        const auto takeCurrent = [this, take] {
            take(current() != nullptr ? current()->path : QString());
        };
        connect(buttons, &QDialogButtonBox::accepted, this, takeCurrent);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(file, &QPushButton::clicked, this, [this, take] { take(askForLesson(this)); });
        connect(list_, &QListWidget::itemDoubleClicked, this, takeCurrent);
        connect(list_, &QListWidget::currentRowChanged, this, &LessonBrowser::describe);
        connect(search_, &QLineEdit::textChanged, this, &LessonBrowser::fill);
        fill();
    }

protected:
    /// The arrow keys choose a lesson while the search box keeps the focus.
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == search_ && event->type() == QEvent::KeyPress) {
            if (const int key = static_cast<QKeyEvent*>(event)->key();
                key == Qt::Key_Up || key == Qt::Key_Down) {
                return QCoreApplication::sendEvent(list_, event);
            }
        }
        return QDialog::eventFilter(watched, event);
    }

private:
    [[nodiscard]] const Lesson* current() const {
        const QListWidgetItem* item = list_->currentItem();
        return item == nullptr ? nullptr : &lessons_[item->data(Qt::UserRole).toInt()];
    }

    /// Those with the very phrase; if there are none, those with all of its words.
    [[nodiscard]] std::vector<int> matches() const {
        const QString phrase = searchable(search_->text());
        std::vector<int> found;
        for (const QStringList& wanted : {QStringList{phrase}, phrase.split(' ')}) {
            for (int index = 0; index < std::ssize(lessons_); ++index) {
                if (std::ranges::all_of(wanted, [&](const QString& part) {
                        return texts_[index].contains(part, Qt::CaseInsensitive);
                    })) {
                    found.push_back(index);
                }
            }
            if (!found.empty()) {
                break;
            }
        }
        return found;
    }

    void fill() {
        list_->clear();
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        QString topic;
        for (const int index : matches()) {
            const Lesson& lesson = lessons_[index];
            if (std::exchange(topic, lesson.topic) != lesson.topic) {
                auto* heading = new QListWidgetItem(topic, list_);
                heading->setFlags(Qt::NoItemFlags);
                heading->setFont(bold);
                heading->setForeground(theme().mutedText);
                heading->setTextAlignment(Qt::AlignLeft | Qt::AlignBottom);
                heading->setSizeHint({0, fontMetrics().height() + 12});
            }
            auto* item = new QListWidgetItem(
                QString("   %1.  %2%3")
                    .arg(QString::number(index + 1), lesson.title, isFinished(lesson) ? "  ✓" : ""),
                list_);
            item->setData(Qt::UserRole, index);
            item->setSizeHint({0, fontMetrics().height() + 6});
        }
        list_->setCurrentRow(1);
        describe();
    }

    void describe() {
        const Lesson* lesson = current();
        start_->setEnabled(lesson != nullptr);
        if (lesson == nullptr) {
            return about_->setPlainText(tr("No lesson mentions that."));
        }
        QString pages;
        for (const LessonPage& page : lesson->pages) {
            pages += "<li>" + escaped(page.title.text) +
                     (page.challenge ? " <i>" + tr("(challenge)") + "</i>" : QString()) + "</li>";
        }
        about_->setHtml(
            QString("<h2>%1</h2><p>%2</p><ol>%3</ol><p style='color:%4'>%5</p><p>%6</p>")
                .arg(escaped(lesson->title), escaped(lesson->summary), pages,
                     theme().mutedText.name(), escaped(lesson->source),
                     isFinished(*lesson) ? tr("✓ You have met its challenges.") : QString()));
    }

    std::vector<Lesson> lessons_;
    QStringList texts_;
    QLineEdit* search_ = new QLineEdit;
    QListWidget* list_ = new QListWidget;
    QTextBrowser* about_ = new QTextBrowser;
    QPushButton* start_ = nullptr;
};

} // namespace

void browseLessons(QWidget* parent, const std::function<void(const QString&)>& start) {
    (new LessonBrowser(parent, start))->open();
}

QString askForLesson(QWidget* parent) {
    return askOpenPath(parent, LessonBrowser::tr("Open a lesson"),
                       LessonBrowser::tr("Lessons (*.lesson);;All files (*)"));
}

} // namespace tempora::ui
