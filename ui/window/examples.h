#pragma once

class QString;

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

class MainWindow;

/// `path` is a resource such as ":/examples/welcome.json". Throws InputError.
InstanceSpec exampleAt(const QString& path);
/// What a first start shows.
InstanceSpec welcomingExample();

/// The Examples menu: a submenu for each subject in resources/examples/index.txt.
void installExamples(MainWindow& window);

} // namespace tempora::ui
