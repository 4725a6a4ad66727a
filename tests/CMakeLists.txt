find_package(GTest REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_custom_target(checks)
add_dependencies(checks tempora)

function(tempora_support_library name folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(${name} STATIC EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(${name} PUBLIC ${ARGN})
  tempora_optimise_lightly(${name} -O1)

  # Holds the precompiled headers that all tests with this support share.
  file(CONFIGURE OUTPUT ${name}_headers.cpp CONTENT "")
  add_library(${name}_headers OBJECT EXCLUDE_FROM_ALL
    ${CMAKE_CURRENT_BINARY_DIR}/${name}_headers.cpp)
  target_link_libraries(${name}_headers PRIVATE ${ARGN})
  tempora_optimise_lightly(${name}_headers -O0)
  target_precompile_headers(${name}_headers PRIVATE ${TEMPORA_STANDARD_HEADERS} <gmock/gmock.h>)
endfunction()

tempora_support_library(test_support support
  tempora::core GTest::gtest GTest::gmock nlohmann_json::nlohmann_json)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
  "TEMPORA_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";TEMPORA_BINARY_DIR=\"${PROJECT_BINARY_DIR}\"")
if(TEMPORA_WINDOW)
  find_package(Qt6 REQUIRED COMPONENTS Test)
  # It holds the main function of the window's tests.
  tempora_support_library(ui_test_support ui/support test_support tempora_ui Qt6::Test)
  target_precompile_headers(ui_test_support_headers PRIVATE ${TEMPORA_QT_HEADERS} <QTest>)
  # Nothing refers to it, so it must not be in an archive.
  add_library(ui_thread_sanitizer OBJECT EXCLUDE_FROM_ALL ui/thread_sanitizer.cpp)
  target_link_libraries(ui_thread_sanitizer PRIVATE Qt6::Core)
endif()

# Each folder with *_test.cpp files is one program: core/methods/papers is test_core_methods_papers.
file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(TRANSFORM tests REPLACE "/[^/]*$" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
if(NOT TEMPORA_WINDOW)
  list(FILTER folders EXCLUDE REGEX "^(ui|app/drawing|docs)")
endif()
foreach(folder IN LISTS folders)
  string(REPLACE "/" "_" name test_${folder})
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name} EXCLUDE_FROM_ALL ${sources})
  tempora_optimise_lightly(${name} -O0)
  if(folder MATCHES "^ui")
    target_link_libraries(${name} PRIVATE ui_test_support ui_thread_sanitizer)
    target_precompile_headers(${name} REUSE_FROM ui_test_support_headers)
  else()
    target_link_libraries(${name} PRIVATE test_support GTest::gtest_main)
    target_precompile_headers(${name} REUSE_FROM test_support_headers)
  endif()
  if(folder MATCHES "^(app|docs)")
    add_dependencies(${name} tempora)
  endif()
  add_dependencies(checks ${name})
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1)
  set_tests_properties(${name} PROPERTIES TIMEOUT $<IF:$<CONFIG:Debug>,3600,900>)
endforeach()

# scripts/fuzz links and runs these; here they are only compiled, to keep them in step.
file(GLOB sources CONFIGURE_DEPENDS fuzz/*.cpp)
add_library(fuzz_targets OBJECT EXCLUDE_FROM_ALL ${sources})
target_link_libraries(fuzz_targets PRIVATE tempora::core PkgConfig::TEMPORA_FILE_LIBRARIES)
tempora_optimise_lightly(fuzz_targets -O0)
add_dependencies(checks fuzz_targets)

find_program(PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME schema COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/core/io/schema_test.py
  $<TARGET_FILE:tempora>)

# Each folder in bench/ is one program: bench/rows is bench_rows. bench/window links the window.
file(GLOB_RECURSE mains CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/bench bench/main.cpp)
list(TRANSFORM mains REPLACE "/main.cpp$" "" OUTPUT_VARIABLE benchmarks)
if(NOT TEMPORA_WINDOW)
  list(FILTER benchmarks EXCLUDE REGEX "^window$")
endif()
foreach(benchmark IN LISTS benchmarks)
  file(GLOB sources CONFIGURE_DEPENDS bench/${benchmark}/*.cpp)
  add_executable(bench_${benchmark} EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(bench_${benchmark} PRIVATE test_support
    $<$<STREQUAL:${benchmark},window>:ui_test_support>)
  add_dependencies(checks bench_${benchmark})
endforeach()
# Fresh pages are much of the cost of reading, so it gets its memory as the program does.
target_sources(bench_files PRIVATE ${PROJECT_SOURCE_DIR}/app/allocation.cpp)
