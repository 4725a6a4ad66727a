#pragma once

#include "core/model/spec.h"

#include <QString>

/// The parts of an instance as the text of a field, and back. Reading throws InputError.
///
/// A list is "1, 2, 3"; a value for each machine is "M1: 3; M2: wear"; several values, periods or
/// names are separated by semicolons. A number may be a fraction such as 1/3.
namespace tempora::ui {

using Periods = std::vector<std::pair<double, double>>;

/// Nothing if the text is no number.
std::optional<double> numberIn(const QString& text);
/// Never throws: what is neither a number nor a list is text.
Cell cellIn(const QString& text);

QString textOf(double number);
QString textOf(int number);
QString textOf(const std::string& text);
QString textOf(const Cell& cell);
QString textOf(const Value& value);
QString textOf(const std::vector<Value>& values);
QString textOf(const Periods& periods);
QString textOf(const std::vector<std::string>& names);

void read(const QString& text, double& number);
void read(const QString& text, int& number);
void read(const QString& text, std::string& words);
void read(const QString& text, Value& value);
/// A lone number is a table of one entry.
void readTable(const QString& text, Value& table);
void read(const QString& text, std::vector<Value>& values);
void read(const QString& text, Periods& periods);
void read(const QString& text, std::vector<std::string>& names);

/// An empty field leaves the key out.
template <class T> QString textOf(const std::optional<T>& item) {
    return item ? textOf(*item) : QString();
}
template <class T> QString textOf(const Boxed<T>& item) {
    return item ? textOf(*item) : QString();
}
template <template <class> class Maybe, class T>
void readOptional(const QString& text, Maybe<T>& item) {
    item.reset();
    if (!text.isEmpty()) {
        item = T();
        read(text, *item);
    }
}
template <class T> void read(const QString& text, std::optional<T>& item) {
    readOptional(text, item);
}
template <class T> void read(const QString& text, Boxed<T>& item) {
    readOptional(text, item);
}

} // namespace tempora::ui
