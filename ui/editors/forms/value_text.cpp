#include "ui/editors/forms/value_text.h"

#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/tables/cells.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace tempora::ui {
namespace {

class Fields {
    Q_DECLARE_TR_FUNCTIONS(Fields)
};

/// A list of no names, as opposed to no list.
constexpr QStringView kNoNames = u"–";

[[noreturn]] void refuse(const QString& cause) {
    throw InputError("", cause.toStdString());
}

/// Cuts at the separator, but not within quotes or brackets.
QStringList pieces(const QString& text, QChar separator) {
    QStringList parts(1);
    bool quoted = false;
    int depth = 0;
    for (const QChar c : text) {
        quoted = quoted != (c == '"');
        depth += quoted ? 0 : static_cast<int>(c == '(') - static_cast<int>(c == ')');
        if (c == separator && !quoted && depth == 0) {
            parts.append(QString());
        } else {
            parts.last() += c;
        }
    }
    parts.removeIf([](const QString& part) { return part.trimmed().isEmpty(); });
    return parts;
}

QString nameText(const std::string& name) {
    static const QRegularExpression awkward(R"([;:"()]|^[\s\d.,+\-−–\[]|\s$)");
    QString text = qt(name);
    return text.contains(awkward) ? '"' + text.replace('"', "\"\"") + '"' : text;
}

std::string nameIn(QString text) {
    text = text.trimmed();
    if (text.size() >= 2 && text.startsWith('"') && text.endsWith('"')) {
        text = text.mid(1, text.size() - 2).replace("\"\"", "\"");
    }
    return text.toStdString();
}

template <class Items, class Show>
QString joined(const Items& items, const QString& separator, Show show) {
    QStringList parts;
    for (const auto& item : items) {
        parts.append(show(item));
    }
    return parts.join(separator);
}

QString listText(const Numbers& numbers) {
    const QString text = joined(numbers, ", ", [](double number) { return textOf(number); });
    return numbers.size() < 2 ? '[' + text + ']' : text;
}

std::optional<Numbers> listIn(QString text) {
    static const QRegularExpression spaced(R"([,;]?\s+|;)");
    const bool bracketed = text.startsWith('[') && text.endsWith(']');
    text = bracketed ? text.mid(1, text.size() - 2).trimmed() : text;
    // Beside spaces, a comma within a number is a decimal one.
    const QStringList parts = text.contains(spaced) ? text.split(spaced, Qt::SkipEmptyParts)
                                                    : text.split(',', Qt::SkipEmptyParts);
    Numbers numbers;
    for (const QString& part : parts) {
        const std::optional<double> number = numberIn(part);
        if (!number) {
            return std::nullopt;
        }
        numbers.push_back(*number);
    }
    return bracketed || !numbers.empty() ? std::optional(numbers) : std::nullopt;
}

QString termText(const Term& term) {
    if (const auto* name = std::get_if<std::string>(&term)) {
        return nameText(*name);
    }
    const auto* list = std::get_if<Numbers>(&term);
    return list != nullptr ? listText(*list) : textOf(std::get<double>(term));
}

Term termIn(const QString& text) {
    const Cell cell = cellIn(text);
    if (const auto* number = std::get_if<double>(&cell)) {
        return *number;
    }
    if (const auto* list = std::get_if<Numbers>(&cell)) {
        return *list;
    }
    if (text.isEmpty() || !(text.front().isLetter() || text.front() == '"')) {
        refuse(Fields::tr("a number or the name of a job column is needed here"));
    }
    return nameIn(text);
}

Value valueIn(const QString& text, Term (*fit)(Term)) {
    Value value;
    if (pieces(text, ':').size() < 2) {
        value.common = fit(termIn(text));
        return value;
    }
    for (const QString& entry : pieces(text, ';')) {
        const QStringList sides = pieces(entry, ':');
        if (sides.size() != 2) {
            refuse(Fields::tr("write a value for each machine like this: M1: 3; M2: 5"));
        }
        const std::string machine = nameIn(sides[0]);
        if (std::ranges::count(value.byMachine, machine, &std::pair<std::string, Term>::first) >
            0) {
            refuse(Fields::tr("the machine %1 is named twice").arg(qt(machine)));
        }
        value.byMachine.emplace_back(machine, fit(termIn(sides[1].trimmed())));
    }
    return value;
}

} // namespace

std::optional<double> numberIn(const QString& text) {
    const DecimalMark mark =
        QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
    // Fields show a decimal point in every country, and must read back what they show.
    bool plain = false;
    double number = text.toDouble(&plain);
    if (!plain) {
        const auto part = [&](const QString& digits) {
            return digits.contains(' ') ? std::nullopt : parseNumber(digits.toStdString(), mark);
        };
        const qsizetype stroke = text.indexOf('/');
        const auto above = part(text.left(stroke).trimmed());
        const auto below = stroke < 0 ? 1.0 : part(text.mid(stroke + 1).trimmed());
        number = above && below ? *above / *below : std::nan("");
    }
    return std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Cell cellIn(const QString& text) {
    if (text.isEmpty()) {
        return {};
    }
    if (const std::optional<double> number = numberIn(text)) {
        return *number;
    }
    if (std::optional<Numbers> list = listIn(text)) {
        return std::move(*list);
    }
    return text.toStdString();
}

QString textOf(double number) {
    return qt(exactNumber(number));
}

QString textOf(int number) {
    return QString::number(number);
}

QString textOf(const std::string& text) {
    return qt(text);
}

QString textOf(const Cell& cell) {
    const auto* list = std::get_if<Numbers>(&cell);
    const auto* text = std::get_if<std::string>(&cell);
    return list != nullptr ? listText(*list) : qt(text != nullptr ? *text : cellText(cell));
}

QString textOf(const Value& value) {
    if (value.byMachine.empty()) {
        return termText(value.common);
    }
    return joined(value.byMachine, "; ", [](const auto& entry) {
        return nameText(entry.first) + ": " + termText(entry.second);
    });
}

QString textOf(const std::vector<Value>& values) {
    return joined(values, "; ", [](const Value& value) {
        return value.byMachine.empty() ? textOf(value) : '(' + textOf(value) + ')';
    });
}

QString textOf(const Periods& periods) {
    return joined(periods, "; ", [](const auto& period) {
        return textOf(period.first) + " – " + textOf(period.second);
    });
}

QString textOf(const std::vector<std::string>& names) {
    return names.empty() ? kNoNames.toString() : joined(names, "; ", nameText);
}

void read(const QString& text, double& number) {
    const std::optional<double> found = numberIn(text);
    if (!found) {
        refuse(Fields::tr("a number is needed here"));
    }
    number = *found;
}

void read(const QString& text, int& number) {
    const std::optional<double> found = numberIn(text);
    if (!found || *found != std::floor(*found) || std::abs(*found) > 1e9) {
        refuse(Fields::tr("a whole number of at most nine digits is needed here"));
    }
    number = static_cast<int>(*found);
}

void read(const QString& text, std::string& words) {
    words = text.toStdString();
}

// A file can hold a list only as a table, and only a list as one: anything else could be saved, but
// not opened again.
void read(const QString& text, Value& value) {
    value = valueIn(text, [](Term term) {
        if (std::holds_alternative<Numbers>(term)) {
            refuse(Fields::tr("one number or the name of a job column is needed here, not a list"));
        }
        return term;
    });
}

void readTable(const QString& text, Value& table) {
    table = valueIn(text, [](Term term) {
        const auto* number = std::get_if<double>(&term);
        return number != nullptr ? Term(Numbers{*number}) : term;
    });
}

void read(const QString& text, std::vector<Value>& values) {
    values.clear();
    for (const QString& piece : pieces(QString(text).replace(", ", ";"), ';')) {
        const QString part = piece.trimmed();
        const bool bracketed = part.startsWith('(') && part.endsWith(')');
        read(bracketed ? part.mid(1, part.size() - 2).trimmed() : part, values.emplace_back());
    }
    limits::require(std::ssize(values), limits::kRememberedGroups, "values");
}

void read(const QString& text, Periods& periods) {
    static const QRegularExpression dash(R"((?<=[\d.])\s*(?:–|-|to|\.\.)\s*)");
    periods.clear();
    for (const QString& period : pieces(QString(text).replace(", ", ";"), ';')) {
        const QStringList ends = period.trimmed().split(dash);
        if (ends.size() != 2 || !numberIn(ends[0]) || !numberIn(ends[1])) {
            refuse(Fields::tr("write periods like this: 10 - 12; 20 - 25"));
        }
        periods.emplace_back(*numberIn(ends[0]), *numberIn(ends[1]));
    }
}

void read(const QString& text, std::vector<std::string>& names) {
    names.clear();
    for (const QString& name : text == kNoNames ? QStringList() : pieces(text, ';')) {
        names.push_back(nameIn(name));
    }
}

} // namespace tempora::ui
