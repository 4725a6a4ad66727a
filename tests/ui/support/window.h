#pragma once

#include "ui/document/workspace.h"
#include "ui/window/main_window.h"

#include <gtest/gtest.h>

#include <functional>
#include <string_view>

/// The main function of the window's tests runs an offscreen application, and gives each test
/// empty settings and an empty folder for recovery files.
namespace tempora::test {

/// Handles events until the condition holds; false if it still does not after two minutes.
[[nodiscard]] bool waitUntil(const std::function<bool()>& condition);
/// Waits until background work and the solver are done and the views have caught up.
void settle(const ui::Workspace& workspace);

/// The descendant with this object name, a visible one if there is a choice. Throws if there is
/// none.
QWidget& widgetNamed(const QWidget& parent, const QString& name);
template <class Widget> Widget& child(const QWidget& parent, const QString& name) {
    return dynamic_cast<Widget&>(widgetNamed(parent, name));
}

/// A shown, active window of 1280×720.
class WindowTest : public testing::Test {
protected:
    WindowTest();

    /// Each of these returns once the window has settled.
    void load(InstanceSpec spec);
    void loadJson(std::string_view json);
    /// A file of tests/cases, without ".json".
    void loadCase(const std::string& name);
    void trigger(const QString& actionId);
    void settle() const { test::settle(workspace); }

    [[nodiscard]] const InstanceSpec& spec() const { return workspace.document.spec(); }
    /// Throws if there is none.
    [[nodiscard]] const Comparison& comparison() const;

    ui::MainWindow window;
    ui::Workspace& workspace = window.workspace();
};

} // namespace tempora::test
