set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

  find_program(CCACHE ccache)
  if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The base directory lets checkouts share objects; the sloppiness admits precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER
      ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1
      CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
  endif()
  find_program(MOLD mold)
  if(MOLD AND NOT MSVC)
    add_link_options(-fuse-ld=mold)
  endif()
endif()

if(MSVC)
  add_compile_options(/W4 /utf-8 $<$<BOOL:${TEMPORA_WARNINGS_AS_ERRORS}>:/WX>)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Wold-style-cast
    -Woverloaded-virtual -Wimplicit-fallthrough
    # Designated initialisers leave fields at their defaults on purpose.
    -Wno-missing-field-initializers
    # The same seed must give the same numbers on processors with and without fused multiply-add.
    -ffp-contract=off -fno-math-errno
    $<$<BOOL:${TEMPORA_WARNINGS_AS_ERRORS}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 raises these falsely inside std::string, std::optional and std::vector.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overflow
      -Wno-stringop-overread -Wno-array-bounds -Wno-free-nonheap-object)
  endif()
endif()

# Sets `out` to the sources and headers below the current folder.
function(tempora_sources out)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  set(${out} ${sources} PARENT_SCOPE)
endfunction()

# Parsing the libraries' headers takes about half of a build, so each target does it once.
set(TEMPORA_STANDARD_HEADERS <algorithm> <array> <atomic> <cmath> <functional> <map> <memory>
  <mutex> <numeric> <optional> <span> <string> <variant> <vector> <fmt/core.h>)
set(TEMPORA_QT_HEADERS <QAction> <QApplication> <QBoxLayout> <QComboBox> <QKeyEvent> <QLabel>
  <QLineEdit> <QMainWindow> <QPainter> <QPushButton> <QTimer> <QVariant> <QWidget>)

# For code whose speed lies in the libraries that it calls: a lower level builds much sooner.
function(tempora_optimise_lightly target level)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
  endif()
endfunction()
