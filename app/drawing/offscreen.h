#pragma once

#include <memory>

class QApplication;

namespace tempora::app {

/// Fonts need an application. While it lives, there is one that needs no display.
class Offscreen {
public:
    Offscreen();
    ~Offscreen();

private:
    int argumentCount_ = 1;
    char name_[8] = "tempora";
    char* words_[2] = {name_, nullptr};
    std::unique_ptr<QApplication> application_;
};

} // namespace tempora::app
