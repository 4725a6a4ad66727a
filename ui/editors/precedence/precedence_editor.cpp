#include "ui/document/workspace.h"
#include "ui/editors/editor.h"
#include "ui/editors/forms/controls.h"
#include "ui/editors/forms/form.h"
#include "ui/editors/forms/item_list.h"
#include "ui/editors/precedence/graph_view.h"
#include "ui/theme/plain_text.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QShortcut>
#include <QToolButton>

namespace tempora::ui {
namespace {

/// Further jobs are named by typing.
constexpr int kMostJobsListed = 500;

class PrecedenceEditor : public Editor {
    Q_DECLARE_TR_FUNCTIONS(PrecedenceEditor)

public:
    explicit PrecedenceEditor(Workspace& workspace)
        : Editor(workspace), form_(new Form(workspace)),
          graph_(new GraphView(workspace.selection)) {
        form_->setContentsMargins(16, 14, 16, 12);
        addNewArcRow();
        addList();
        form_->note(tr("A job starts only once all jobs before it have ended. You can also drag "
                       "from one job to another below."));
        auto* scroll = new QScrollArea;
        scroll->setWidget(graph_);
        scroll->setWidgetResizable(true);
        scroll->setFrameShape(QFrame::NoFrame);
        layout()->addWidget(form_);
        static_cast<QBoxLayout*>(layout())->addWidget(scroll, 1);
        connect(graph_, &GraphView::arcDrawn, this, &PrecedenceEditor::addArc);
        connect(graph_, &GraphView::arcClicked, this, [this](int arc) {
            list_->pick(arc);
            list_->setFocus();
        });
    }

    void reveal(const QStringList& path) override {
        if (path.size() > 1) {
            list_->pick(path[1].toInt());
        }
        list_->setFocus();
    }

protected:
    void refresh() override {
        const InstanceSpec& spec = workspace().document.spec();
        form_->refresh();
        graph_->draw(spec);
        graph_->markArc(list_->picked());
        QStringList names;
        for (int row = 0; row < std::min(spec.jobs.size(), kMostJobsListed); ++row) {
            names.append(qt(spec.jobs.name(row)));
        }
        if (std::exchange(names_, names) != names) {
            for (QComboBox* box : {before_, after_}) {
                box->clear();
                box->addItems(names);
            }
            after_->setCurrentIndex(std::min<int>(1, names.size() - 1));
        }
    }

private:
    static QComboBox* jobBox(const QString& id, const QString& name) {
        auto* box = new QComboBox;
        box->setObjectName(id);
        box->setAccessibleName(name);
        box->setToolTip(name);
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        return box;
    }

    void addNewArcRow() {
        const auto addChosen = [this] { addArc(before_->currentText(), after_->currentText()); };
        QToolButton* add = toolButton(tr("Add"), tr("Add this arc"), addChosen);
        add->setObjectName("addArc");
        connect(after_->lineEdit(), &QLineEdit::returnPressed, this, addChosen);
        auto* row = new QWidget;
        auto* parts = new QHBoxLayout(row);
        parts->setContentsMargins(0, 0, 0, 0);
        parts->addWidget(before_, 1);
        parts->addWidget(plainLabel(tr("before")));
        parts->addWidget(after_, 1);
        parts->addWidget(add);
        form_->add(row, [row](const InstanceSpec& spec) { row->setEnabled(spec.jobs.size() > 1); });
    }

    void addList() {
        const auto removePicked = [this] {
            workspace().tryEdit(tr("remove an arc"), [this](InstanceSpec& spec) {
                spec.precedence.erase(spec.precedence.begin() + list_->picked());
            });
        };
        QToolButton* remove = toolButton(tr("Remove"), tr("Remove the chosen arc"), removePicked);
        QToolButton* clear = toolButton(tr("Remove all"), {}, [this] {
            workspace().tryEdit(tr("remove all arcs"),
                                [](InstanceSpec& spec) { spec.precedence.clear(); });
        });
        remove->setObjectName("removeArc");
        list_->setObjectName("arcList");
        list_->onPicked([this] { graph_->markArc(list_->picked()); });
        new QShortcut(QKeySequence::Delete, list_, list_, removePicked, Qt::WidgetShortcut);
        Form& arcs = form_->when([this](const InstanceSpec& spec) {
            list_->setCount(static_cast<int>(spec.precedence.size()));
            return !spec.precedence.empty();
        });
        arcs.add(list_, {}, [] { return QString("precedence"); });
        arcs.add(buttonRow({remove, clear}));
    }

    void addArc(const QString& before, const QString& after) {
        const std::pair arc(before.toStdString(), after.toStdString());
        const auto& arcs = workspace().document.spec().precedence;
        const int place = static_cast<int>(std::ranges::find(arcs, arc) - arcs.begin());
        if (before == after || before.isEmpty() || after.isEmpty()) {
            return workspace().announce(tr("An arc joins two different jobs."));
        }
        if (place == std::ssize(arcs)) {
            workspace().tryEdit(tr("add an arc"),
                                [&](InstanceSpec& spec) { spec.precedence.push_back(arc); });
        }
        list_->pick(place);
    }

    [[nodiscard]] QString arcText(int row) const {
        const auto& arcs = workspace().document.spec().precedence;
        return row < std::ssize(arcs) ? qt(arcs[row].first) + "  →  " + qt(arcs[row].second) : "";
    }

    Form* form_;
    GraphView* graph_;
    QComboBox* before_ = jobBox("arcBefore", tr("The job that goes first"));
    QComboBox* after_ = jobBox("arcAfter", tr("The job that waits for it"));
    ItemList* list_ = new ItemList(tr("Arcs"), [this](int row) { return arcText(row); }, 5);
    QStringList names_;
};

} // namespace

Editor* newPrecedenceEditor(Workspace& workspace) {
    return new PrecedenceEditor(workspace);
}

} // namespace tempora::ui
