#pragma once

#include "core/io/read_options.h"
#include "core/model/spec.h"

namespace tempora {

struct OpenedFile {
    /// Not yet checked: constructing an Instance does that.
    InstanceSpec spec;
    /// Only a file of the format Instance may be saved over.
    FileFormat format = FileFormat::Instance;
    /// Sentences for the user on what was assumed or passed over.
    std::vector<std::string> remarks;
};

/// By the file's first bytes and its name. `path` may be empty, as for pasted text.
FileFormat detectFormat(std::string_view bytes, const std::string& path = {});

/// Opens a file of any supported format. Throws InputError, or AmbiguousInput if the user must
/// choose. With `modelPath`, all but the jobs comes from that instance file; another tool's file
/// keeps what the model does not mention.
OpenedFile openFile(const std::string& path, const ReadOptions& options = {},
                    const std::optional<std::string>& modelPath = {});

} // namespace tempora
