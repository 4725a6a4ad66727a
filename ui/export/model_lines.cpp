#include "ui/export/model_lines.h"

#include "core/io/instance_json.h"
#include "core/model/spec.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace tempora::ui {
namespace {

struct Texts {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

QString spaced(QString key) {
    return key.replace(u'_', u' ');
}

/// Such as "Mill, effect (position (power -0.3)), speed 1.5".
QString inWords(const QJsonValue& value) {
    const auto nested = [](const QJsonValue& part) {
        return part.isObject() || part.isArray() ? u'(' + inWords(part) + u')' : inWords(part);
    };
    QStringList parts;
    if (value.isArray()) {
        for (const auto& item : value.toArray()) {
            parts << nested(item);
        }
    } else if (value.isObject()) {
        const QJsonObject object = value.toObject();
        for (const QString& key : object.keys()) {
            if (key == u"name" || key == u"kind") {
                const QString word = object[key].toString();
                parts.prepend(key == u"kind" ? spaced(word) : word);
            } else {
                parts << spaced(key) + u' ' + nested(object[key]);
            }
        }
    } else if (value.isDouble()) {
        parts << numberText(value.toDouble());
    } else {
        parts << (!value.isBool()  ? value.toString()
                  : value.toBool() ? Texts::tr("yes")
                                   : Texts::tr("no"));
    }
    return parts.join(u", ");
}

} // namespace

QStringList modelLines(const InstanceSpec& spec) {
    const InstanceSpec model{.machines = spec.machines,
                             .effect = spec.effect,
                             .activities = spec.activities,
                             .objective = spec.objective};
    const QJsonObject file =
        QJsonDocument::fromJson(QByteArray::fromStdString(writeInstanceJson(model))).object();
    const QString machines =
        file.contains(u"machines") ? inWords(file[u"machines"]) : QStringLiteral("1");
    QStringList shop = {machines};
    if (spec.shop == Shop::Flow) {
        shop << Texts::tr("a flow shop");
    }
    if (spec.start != 0) {
        shop << Texts::tr("free from %1").arg(numberText(spec.start));
    }
    if (spec.activityOrder == ActivityOrder::Listed) {
        shop << Texts::tr("activities in the order listed");
    }
    QStringList lines = {
        Texts::tr("Objective: %1")
            .arg(file.contains(u"objective") ? inWords(file[u"objective"]) : Texts::tr("makespan")),
        Texts::tr("Machines: %1").arg(shop.join(u"; "))};
    if (file.contains(u"effect")) {
        lines << Texts::tr("Effect: %1").arg(inWords(file[u"effect"]));
    }
    const QJsonArray activities = file[u"activities"].toArray();
    for (int index = 0; index < activities.size(); ++index) {
        QJsonObject activity = activities[index].toObject();
        activity[u"name"] = qt(spec.activityName(index));
        lines << Texts::tr("Activity: %1").arg(inWords(activity));
    }
    return lines;
}

} // namespace tempora::ui
