# A project of its own, which scripts/fuzz configures: it needs Clang, and only the parsers' sources.
cmake_minimum_required(VERSION 3.25)
project(TemporaFuzz LANGUAGES CXX)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)
include(${root}/cmake/CoreDependencies.cmake)
set(CMAKE_CXX_STANDARD 20)
find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER
    ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()
add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS
  -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all
  "SHELL:-Xclang -fno-pch-timestamp")
add_link_options(-fsanitize=fuzzer,address,undefined)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS
  ${root}/core/base/text.cpp ${root}/core/model/*.cpp ${root}/core/io/*.cpp)
list(FILTER sources EXCLUDE REGEX "/core/io/(export|named_steps|result_json|tables/workbook_writer)\\.cpp$")
add_library(parsers STATIC ${sources})
target_include_directories(parsers PUBLIC ${root})
target_link_libraries(parsers PUBLIC fmt::fmt PkgConfig::TEMPORA_FILE_LIBRARIES)
target_precompile_headers(parsers PRIVATE
  <algorithm> <cmath> <functional> <map> <memory> <optional> <set> <span> <string> <variant> <vector>
  <fmt/core.h>)

file(GLOB targets CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS targets)
  cmake_path(GET source STEM name)
  add_executable(fuzz_${name} ${source})
  target_link_libraries(fuzz_${name} PRIVATE parsers)
  target_precompile_headers(fuzz_${name} REUSE_FROM parsers)
endforeach()
