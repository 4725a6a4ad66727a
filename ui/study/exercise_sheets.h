#pragma once

#include <QByteArray>
#include <QStringList>

#include <cstdint>
#include <span>

namespace tempora {
struct Exercise;
}

/// Exercises as PDFs on A4. They may be made on any thread.
namespace tempora::ui {

/// One exercise, complete in itself, as blocks of rich text.
QStringList exerciseHtml(const Exercise& exercise);

QByteArray exerciseSheet(std::span<const Exercise> exercises, std::uint64_t seed);
/// Each solution begins a page, so that it can be handed back alone.
QByteArray solutionSheet(std::span<const Exercise> exercises, std::uint64_t seed);

} // namespace tempora::ui
