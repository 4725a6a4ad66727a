#include "core/io/open.h"

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/foreign/foreign.h"
#include "core/io/idle_columns.h"
#include "core/io/instance_json.h"
#include "core/io/scanning.h"
#include "core/io/tables/table_import.h"
#include "core/io/tables/workbook.h"

#include <array>

namespace tempora {
namespace {

/// "wt40" for the prefix "wt".
bool isNumbered(std::string_view stem, std::string_view prefix) {
    return io::skip(stem, prefix) && io::plainCount(stem);
}

/// The file's start, enough to tell its format by. Leaving out zero bytes does for UTF-16.
std::string openingOf(std::string_view bytes) {
    std::string opening = io::lowered(bytes.substr(0, 1000));
    std::erase(opening, '\0');
    opening.erase(0, opening.find_first_not_of("\xEF\xBB\xBF\xFE\xFF \t\r\n"));
    return opening;
}

/// Runs `read`, and puts the path before the place of any fault.
template <class Read> auto inFile(const std::string& path, Read read) {
    try {
        return read();
    } catch (const AmbiguousInput& ambiguity) {
        throw AmbiguousInput(path, ambiguity.question());
    } catch (const InputError& error) {
        throw InputError(path + (error.place().empty() ? "" : ", " + error.place()), error.cause());
    }
}

OpenedFile openLekin(const std::string& path, const ReadOptions& options) {
    struct Part {
        const char* lower;
        const char* upper;
        bool required;
    };
    constexpr std::array<Part, 3> kParts{
        {{".job", ".JOB", true}, {".mch", ".MCH", true}, {".seq", ".SEQ", false}}};
    const std::string stem = withoutExtension(path);
    const bool givenJobs = !io::isOneOf(extensionOf(path), {".mch", ".seq"});
    std::vector<std::string> texts;
    std::vector<std::string> remarks;
    for (const Part& part : kParts) {
        const std::string own =
            extensionOf(path) == part.lower || (texts.empty() && givenJobs)
                ? path
                : stem + (fileExists(stem + part.upper) ? part.upper : part.lower);
        if (part.required && !fileExists(own)) {
            throw InputError("", "LEKIN's files go together, and " + own + " is missing.");
        }
        const std::string bytes = fileExists(own) ? readFile(own) : "";
        const DecodedText decoded(bytes, options.encoding);
        decoded.remarkOnGuess(remarks);
        texts.emplace_back(decoded.text());
    }
    OpenedFile file = foreign::readLekin(texts[0], texts[1], texts[2]);
    file.remarks.insert(file.remarks.end(), remarks.begin(), remarks.end());
    return file;
}

OpenedFile openForeign(FileFormat format, std::string_view bytes, const std::string& path,
                       const ReadOptions& options) {
    const DecodedText decoded(bytes, options.encoding);
    switch (format) {
    case FileFormat::Lekin:
        return openLekin(path, options);
    case FileFormat::Lisa:
        return foreign::readLisa(decoded.text());
    case FileFormat::Taillard:
        return foreign::readTaillard(decoded.text(), options);
    case FileFormat::WeightedTardiness:
        return foreign::readWeightedTardiness(decoded.text(), stemOf(path), options);
    default:
        return foreign::readCommonDueDate(decoded.text(), options);
    }
}

OpenedFile openTable(std::string_view bytes, const ReadOptions& options,
                     const InstanceSpec& model) {
    TablePreview table = previewTable(bytes, options, model);
    if (table.question) {
        throw AmbiguousInput("", *table.question);
    }
    if (table.error) {
        throw InputError(*table.error);
    }
    return {std::move(*table.spec), FileFormat::Table, std::move(table.remarks)};
}

OpenedFile openInstance(std::string_view bytes, const ReadOptions& options,
                        std::optional<InstanceSpec> model) {
    OpenedFile file;
    const DecodedText decoded(bytes, options.encoding);
    decoded.remarkOnGuess(file.remarks);
    file.spec = readInstanceJson(decoded.text());
    if (model) {
        const Column* times = file.spec.jobs.find("p");
        if (times != nullptr && times->mayDifferByMachine() &&
            model->machines == InstanceSpec().machines) {
            model->machines.resize(file.spec.machines.size());
            for (std::size_t machine = 0; machine < model->machines.size(); ++machine) {
                model->machines[machine].name = file.spec.machines[machine].name;
            }
        }
        model->jobs = std::move(file.spec.jobs);
        file.spec = std::move(*model);
    }
    std::ranges::move(remarksOnIdleColumns(file.spec), std::back_inserter(file.remarks));
    return file;
}

} // namespace

FileFormat detectFormat(std::string_view bytes, const std::string& path) {
    const std::string extension = extensionOf(path);
    const std::string opening = openingOf(bytes);
    if (tables::isZip(bytes)) {
        return FileFormat::Table;
    }
    if (extension == ".json" || opening.starts_with('{')) {
        return FileFormat::Instance;
    }
    if (io::isOneOf(extension, {".csv", ".tsv", ".xlsx", ".xls", ".tex"})) {
        return FileFormat::Table;
    }
    if (io::isOneOf(extension, {".job", ".mch", ".seq"})) {
        return FileFormat::Lekin;
    }
    if (io::isOneOf(extension, {".xml", ".lsa"}) || opening.starts_with("<?xml") ||
        opening.starts_with("<problemtype>")) {
        return FileFormat::Lisa;
    }
    if (extension == ".fsp" || opening.starts_with("number of jobs, number of machines") ||
        opening.starts_with("nb of jobs, nb of machines")) {
        return FileFormat::Taillard;
    }
    if (foreign::looksLikeCommonDueDate(opening)) {
        return FileFormat::CommonDueDate;
    }
    const bool named =
        isNumbered(io::lowered(stemOf(path)), "wt") && std::ranges::none_of(opening, io::isLetter);
    return named || foreign::looksLikeWeightedTardiness(bytes) ? FileFormat::WeightedTardiness
                                                               : FileFormat::Table;
}

OpenedFile openFile(const std::string& path, const ReadOptions& options,
                    const std::optional<std::string>& modelPath) {
    const std::string bytes = readFile(path);
    if (io::trimmed(bytes).empty()) {
        throw InputError(path, "the file is empty.");
    }
    const FileFormat format = options.format ? *options.format : detectFormat(bytes, path);
    const std::string modelBytes = modelPath ? readFile(*modelPath) : "";
    const auto modelOver = [&](InstanceSpec base) {
        return inFile(*modelPath, [&] { return readModelJson(modelBytes, std::move(base)); });
    };
    const bool mayHoldSeveral = format == FileFormat::Taillard ||
                                format == FileFormat::CommonDueDate ||
                                format == FileFormat::WeightedTardiness;
    if (!mayHoldSeveral && options.index.value_or(1) > 1) {
        throw InputError(path + ", --index", "the file holds 1 instance.");
    }
    if (format == FileFormat::Instance || format == FileFormat::Table) {
        const auto model = modelPath ? std::optional(modelOver({})) : std::nullopt;
        return inFile(path, [&] {
            return format == FileFormat::Table
                       ? openTable(bytes, options, model.value_or(InstanceSpec()))
                       : openInstance(bytes, options, model);
        });
    }

    OpenedFile file = inFile(path, [&] { return openForeign(format, bytes, path, options); });
    file.spec.title = stemOf(path) + (file.spec.title.empty() ? "" : ": " + file.spec.title);
    const ObjectiveSpec own = file.spec.objective;
    if (modelPath) {
        const JobTable jobs = file.spec.jobs;
        file.spec = modelOver(std::move(file.spec));
        file.spec.jobs = jobs;
    } else if (format == FileFormat::Lekin) {
        file.remarks.emplace_back("LEKIN's files name no objective, so it is the makespan.");
    }
    if (format == FileFormat::CommonDueDate && !options.dueFactor && file.spec.objective == own) {
        throw AmbiguousInput(path, foreign::dueFactorQuestion());
    }
    return file;
}

} // namespace tempora
