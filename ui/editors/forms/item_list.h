#pragma once

#include <QListView>

#include <functional>

namespace tempora::ui {

/// A list to pick one machine, activity or arc from. It asks only for the texts that it shows, and
/// is as tall as its rows, up to a few.
class ItemList : public QListView {
public:
    ItemList(const QString& name, std::function<QString(int)> textOfRow, int mostRowsShown);

    /// Also tells the list that its texts may have changed. It keeps a row picked if it has any.
    void setCount(int count);
    /// −1 if the list is empty.
    [[nodiscard]] int picked() const { return currentIndex().row(); }
    void pick(int row);
    /// For picks other than those that `setCount` makes.
    void onPicked(const std::function<void()>& picked);

private:
    class Rows;
    Rows* rows_;
    int mostRowsShown_;
    bool counting_ = false;
};

} // namespace tempora::ui
