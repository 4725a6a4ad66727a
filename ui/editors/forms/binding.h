#pragma once

#include "ui/editors/forms/value_text.h"

#include <functional>

namespace tempora::ui {

using Condition = std::function<bool(const InstanceSpec&)>;

/// Reads and writes one part of an instance. It works on values, not references, so a field can
/// never point into a snapshot that is gone, or at a part that is absent.
template <class T> struct Binding {
    std::function<T(const InstanceSpec&)> get;
    /// May throw InputError.
    std::function<void(InstanceSpec&, const T&)> set;
    /// As in an InputError, such as "machines.1.speed".
    std::function<QString()> place;

    /// Another view of the same part; `key`, if any, is added to the place.
    template <class U>
    Binding<U> as(const std::function<U(const T&)>& view,
                  const std::function<void(T&, const U&)>& change, const QString& key = {}) const {
        return {[get = get, view](const InstanceSpec& spec) { return view(get(spec)); },
                [get = get, set = set, change](InstanceSpec& spec, const U& part) {
                    T whole = get(spec);
                    change(whole, part);
                    set(spec, whole);
                },
                [place = place, key] { return key.isEmpty() ? place() : place() + '.' + key; }};
    }

    template <class U, class Whole>
    Binding<U> operator()(U Whole::* member, const QString& key) const {
        return as<U>([member](const T& whole) { return whole.*member; },
                     [member](T& whole, const U& part) { whole.*member = part; }, key);
    }

    /// The text of a field.
    [[nodiscard]] Binding<QString> text() const {
        return as<QString>([](const T& part) { return textOf(part); },
                           [](T& part, const QString& typed) { read(typed, part); });
    }

    [[nodiscard]] Condition holds(const std::function<bool(const T&)>& test) const {
        return [get = get, test](const InstanceSpec& spec) { return test(get(spec)); };
    }
};

template <class T> Binding<T> binding(T InstanceSpec::* member, const QString& key) {
    return {[member](const InstanceSpec& spec) { return spec.*member; },
            [member](InstanceSpec& spec, const T& part) { spec.*member = part; },
            [key] { return key; }};
}

/// The element that `index` picks at the time; a blank one if that is out of range.
template <class T>
Binding<T> element(std::vector<T> InstanceSpec::* member, const QString& key,
                   const std::function<int()>& index) {
    const auto exists = [=](const InstanceSpec& spec) {
        return index() >= 0 && index() < std::ssize(spec.*member);
    };
    return {[=](const InstanceSpec& spec) { return exists(spec) ? (spec.*member)[index()] : T(); },
            [=](InstanceSpec& spec, const T& part) {
                if (exists(spec)) {
                    (spec.*member)[index()] = part;
                }
            },
            [=] { return key + '.' + QString::number(index()); }};
}

/// What an optional part holds; a blank one while it is absent.
template <template <class> class Maybe, class T>
Binding<T> contents(const Binding<Maybe<T>>& part) {
    return part.template as<T>([](const Maybe<T>& item) { return item ? *item : T(); },
                               [](Maybe<T>& item, const T& value) { item = value; });
}

} // namespace tempora::ui
