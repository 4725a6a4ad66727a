#pragma once

#include <QString>

#include <functional>

class QObject;

namespace tempora::ui {

/// What is left to do on the GUI thread once background work is over.
using Sequel = std::function<void()>;

/// Runs `work` on another thread, then the sequel that it returns on the GUI thread. If it throws,
/// `failed` gets the message instead. Neither is called once `owner` is gone, so `work` itself must
/// use only what it has captured by value.
void inBackground(QObject* owner, std::function<Sequel()> work,
                  std::function<void(const QString& message)> failed = {});

/// Whether any such work, or its sequel, is still to finish.
bool isBackgroundBusy();

} // namespace tempora::ui
