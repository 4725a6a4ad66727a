#include "core/io/tables/headers.h"

#include "core/io/encoding.h"
#include "core/io/scanning.h"
#include "core/io/tables/model_columns.h"
#include "core/io/tables/quantities.h"

#include <array>

namespace tempora::tables {
namespace {

constexpr std::size_t kLongestHeader = 200;

/// Spellings are in lower case, without gaps, and each lies between spaces.
struct Role {
    std::string_view target;
    std::string_view strong;
    std::string_view weak;
    /// Words that suggest the target among others.
    std::string_view keywords;
};
constexpr std::array<Role, 7> kRoles{{
    {"p",
     " pj pi pt processing processingtime processtime proctime ptime duration runtime "
     "executiontime bursttime servicetime normaltime normalprocessingtime basictime basetime "
     "operationtime processingduration dauer bearbeitungszeit duree duracion duracao durata "
     "worktime tiempodeproceso tiempodeprocesamiento tempodeprocessamento tempsdetraitement "
     "加工时间 処理時間 ",
     " t tj ti time length proc burst work zeit temps tiempo tempo ", " processing duration "},
    {"name",
     " job jobname jobid jobno jobnumber jobj jobi processid "
     "processname task taskname taskid auftrag tache tarea tarefa "
     "trabajo 工件 ",
     " id j i no nr number index order orderid orderno ordernumber item label activity process pid "
     "product "},
    {"weight", " w wj wi wt gewicht poids peso tardinessweight 权重 ", " importance ", " weight "},
    {"due",
     " d dj di dd duedate duetime dueby deadline deliverydate termin liefertermin frist "
     "falligkeit echeance fechadeentrega datadeentrega prazo 交货期 納期 ",
     "", " due deadline "},
    {"release",
     " r rj ri releasedate releasetime ready readytime readydate arrival arrivaltime "
     "arrivaldate earlieststart earlieststarttime availablefrom freigabe ",
     "", " release released arrival arrives ready "},
    {"reject", " rejection rejectioncost rejectionpenalty rejectcost rejectpenalty ", ""},
    {"predecessors", " predecessor immediatepredecessor dependson precededby ", " pred "},
}};

/// Letters that have a usual spelling in ASCII, and brackets of other widths.
std::string folded(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 21> kFolds{{
        {"áàâãäåÁÀÂÃÄÅ", "a"},
        {"éèêëÉÈÊË", "e"},
        {"íìîïÍÌÎÏᵢ", "i"},
        {"óòôõöøÓÒÔÕÖØ", "o"},
        {"úùûüÚÙÛÜ", "u"},
        {"çÇ", "c"},
        {"ñÑ", "n"},
        {"ß", "ss"},
        {"ⱼ", "j"},
        {"αΑ", "alpha"},
        {"βΒ", "beta"},
        {"γΓ", "gamma"},
        {"δΔ", "delta"},
        {"λΛ", "lambda"},
        {"₁", "1"},
        {"₂", "2"},
        {"₃", "3"},
        {"（［", "("},
        {"）］", ")"},
        {"\u00A0\u202F\u3000–—", " "},
        {"\u0300\u0301\u0302\u0303\u0308\u030A\u0327", ""},
    }};
    std::string plain;
    while (!text.empty()) {
        const std::string_view letter = text.substr(0, std::max<std::size_t>(1, utf8Length(text)));
        const auto fold = letter.size() == 1 ? kFolds.end()
                                             : std::ranges::find_if(kFolds, [&](const auto& entry) {
                                                   return io::contains(entry.first, letter);
                                               });
        plain += fold == kFolds.end() ? letter : fold->second;
        text.remove_prefix(letter.size());
    }
    return io::lowered(plain);
}

struct Words {
    std::vector<std::string> outside;
    std::vector<std::string> bracketed;
};

Words wordsOf(std::string_view header) {
    const std::string plain = folded(header);
    Words words;
    bool inBrackets = false;
    for (std::string_view rest = plain; !rest.empty();) {
        const std::string_view word = io::takeWhile(rest, [](char c) {
            return io::isLetter(c) || io::isDigit(c) || static_cast<unsigned char>(c) >= 0x80;
        });
        if (word.empty()) {
            inBrackets = io::contains(inBrackets ? ")]" : "([", rest.substr(0, 1)) != inBrackets;
            rest.remove_prefix(1);
        } else {
            (inBrackets ? words.bracketed : words.outside).emplace_back(word);
        }
    }
    if (words.outside.empty()) {
        std::swap(words.outside, words.bracketed);
    }
    return words;
}

/// Removes "hours" from "time (hours)", "time in hours" and "time_hours".
double takeUnit(Words& words) {
    // "Due date (d)" gives a symbol, not days.
    if (!words.bracketed.empty() && words.bracketed.back() != "d") {
        if (const double unit = secondsIn(words.bracketed.back()); unit > 0) {
            words.bracketed.clear();
            return unit;
        }
    }
    std::vector<std::string>& outside = words.outside;
    const double unit = outside.size() > 1 && outside.back() != "d" ? secondsIn(outside.back()) : 0;
    if (unit > 0) {
        outside.pop_back();
        outside.resize(outside.size() - (outside.size() > 1 && outside.back() == "in" ? 1 : 0));
    }
    return unit;
}

bool isAmong(std::string_view word, std::string_view spaced) {
    return io::contains(spaced, " " + std::string(word) + " ");
}

Claim claimOn(const Role& role, std::string_view key) {
    return key == role.target          ? Claim::Exact
           : isAmong(key, role.strong) ? Claim::Strong
           : isAmong(key, role.weak)   ? Claim::Weak
                                       : Claim::None;
}

/// Also "durations", "job weight" and "due date dj".
Claim looseClaimOn(const Role& role, std::string_view key) {
    Claim best = claimOn(role, key);
    const auto consider = [&](std::string_view part) {
        if (part.size() > 1) {
            best = std::max(best, std::min(claimOn(role, part), Claim::Strong));
        }
    };
    if (key.size() > 3 && key.ends_with('s')) {
        consider(key.substr(0, key.size() - 1));
    }
    for (std::size_t symbol = 1; symbol <= 2 && key.size() > 5; ++symbol) {
        const std::size_t cut = key.size() - symbol;
        if (claimOn(role, key.substr(cut)) != Claim::None) {
            consider(key.substr(0, cut));
        }
    }
    if (io::skip(key, "job") || io::skip(key, "task")) {
        consider(key);
    }
    return best;
}

/// "Machine 1", "M2", "time on machine 3", "p (M4)", and weakly "p5".
Meaning numberedMachine(std::string_view key) {
    std::string_view before = io::takeWhile(key, io::isLetter);
    const std::optional<int> number = io::plainCount(io::takeWhile(key, io::isDigit));
    const auto namesTime = [](std::string_view part) {
        return part.empty() || looseClaimOn(kRoles.front(), part) != Claim::None;
    };
    if (!number) {
        return {};
    }
    const std::string target = "p:M" + std::to_string(*number);
    if (io::isOneOf(before, {"p", "pj", "pi"}) && io::isOneOf(key, {"", "j", "i"})) {
        return {target, Claim::Weak};
    }
    for (const std::string_view word : {"machine", "maschine", "maquina", "stage", "mc", "m"}) {
        if (before.ends_with(word)) {
            before.remove_suffix(word.size());
            const bool linked = before.ends_with("on") || before.ends_with("at");
            const bool timed =
                namesTime(before) || (linked && namesTime(before.substr(0, before.size() - 2)));
            return timed && namesTime(key) ? Meaning{target, Claim::Strong} : Meaning{};
        }
    }
    return {};
}

/// "Estimated duration of the job" is a duration. Failing that, one of its words may tell.
Meaning wordyMeaning(std::vector<std::string> words) {
    constexpr std::string_view kFillers =
        " job jobs task the of each estimated est expected required needed planned normal nominal "
        "basic base standard std ";
    constexpr std::string_view kOtherSubjects =
        " cost penalty rate factor ratio slack setup earliness early window id variance sd second "
        "unused ";
    std::erase_if(words, [&](const std::string& word) { return isAmong(word, kFillers); });
    const std::string key = io::joined(words, "");
    const auto mention = [&](std::string_view spaced) {
        return std::ranges::any_of(words, [&](const auto& word) { return isAmong(word, spaced); });
    };
    const double unit = key.size() > 3 ? secondsIn(key) : 0;
    if (unit > 0) {
        return {"p", Claim::Weak, unit};
    }
    Meaning loose;
    for (const Role& role : kRoles) {
        if (const Claim claim = key.size() > 1 ? looseClaimOn(role, key) : Claim::None;
            claim != Claim::None) {
            return {std::string(role.target), std::min(claim, Claim::Strong)};
        }
        if (loose.claim == Claim::None && mention(role.keywords) && !mention(kOtherSubjects)) {
            const bool counts = words[0].size() > 3 && words[0].ends_with('s');
            loose = {std::string(role.target), Claim::Loose, counts ? secondsIn(words[0]) : 0};
        }
    }
    return loose;
}

Meaning standardMeaning(const Words& words) {
    const std::string key = io::joined(words.outside, "");
    if (words.outside.size() == 2 && words.outside[0] == "machine" &&
        words.outside[1].size() == 1 && io::isLetter(key.back())) {
        return {"p:Machine " + std::string(1, static_cast<char>(key.back() - 'a' + 'A')),
                Claim::Strong};
    }
    for (const std::string& spelling : {key + io::joined(words.bracketed, ""), key}) {
        if (Meaning machine = numberedMachine(spelling); machine.claim != Claim::None) {
            return machine;
        }
    }
    for (const Role& role : kRoles) {
        if (const Claim claim = looseClaimOn(role, key); claim != Claim::None) {
            return {std::string(role.target), claim};
        }
    }
    return wordyMeaning(words.outside);
}

} // namespace

std::string usableName(std::string_view header) {
    const std::string name = io::joined(wordsOf(header).outside, "_");
    return !name.empty() && io::isDigit(name.front()) ? "column_" + name : name;
}

Vocabulary::Vocabulary(const InstanceSpec& model) : columns_(columnsUsedBy(model)) {
    for (const MachineSpec& machine : model.machines) {
        targets_[usableName(machine.name)] = "p:" + machine.name;
    }
    for (const std::string& column : columns_) {
        targets_[usableName(column)] = column;
    }
    // Textbooks give a column its index.
    for (const std::string& column : columns_) {
        for (const char* index : {"j", "_j", "_i"}) {
            targets_.try_emplace(usableName(column) + index, column);
        }
    }
    targets_.erase("");
}

Meaning Vocabulary::meaningOf(std::string_view header) const {
    if (header.size() > kLongestHeader) {
        return {};
    }
    if (header.size() > 2 && header.front() == '[' && header.back() == ']') {
        return {std::string(header.substr(1, header.size() - 2)), Claim::Exact};
    }
    if (!machineOf(header).empty() || columns_.contains(std::string(header))) {
        return {std::string(header), Claim::Exact};
    }
    if (header == "#") {
        return {"name", Claim::Weak};
    }
    Words words = wordsOf(header);
    const double unit = takeUnit(words);
    const std::string name = usableName(header);
    if (const auto known = targets_.find(name); known != targets_.end()) {
        return {known->second, Claim::Exact, unit};
    }
    Meaning meaning = standardMeaning(words);
    meaning.unit = std::max(meaning.unit, unit);
    if (meaning.claim == Claim::None) {
        meaning.target = name;
    }
    return meaning;
}

std::string_view machineOf(std::string_view target) {
    return io::skip(target, "p:") ? target : std::string_view();
}

bool isTime(std::string_view target) {
    return target == "p" || !machineOf(target).empty();
}

bool isStandardNumber(std::string_view target) {
    return isTime(target) || io::isOneOf(target, {"weight", "due", "release", "reject"});
}

} // namespace tempora::tables
