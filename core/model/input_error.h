#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace tempora {

/// Bad input. `what()` is "place: cause".
class InputError : public std::runtime_error {
public:
    /// `place` is a path into the instance, counting from 0 ("jobs.2.p", "activities.0.duration",
    /// "machines.1.effect.added.rate"), or a spot in a file ("line 12"); it may be empty.
    InputError(std::string place, std::string cause)
        : std::runtime_error(place.empty() ? cause : place + ": " + cause),
          place_(std::move(place)), cause_(std::move(cause)) {}

    [[nodiscard]] const std::string& place() const { return place_; }
    [[nodiscard]] const std::string& cause() const { return cause_; }

private:
    std::string place_;
    std::string cause_;
};

} // namespace tempora
