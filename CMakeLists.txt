cmake_minimum_required(VERSION 3.25)
project(Tempora VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Machine scheduling with processing times that change")

option(TEMPORA_PROGRAM "Build the program, and not only the library" ${PROJECT_IS_TOP_LEVEL})
option(TEMPORA_WINDOW "Build the window and the drawing commands, which need Qt" ${TEMPORA_PROGRAM})
option(TEMPORA_TESTS "Add the tests and benchmarks, as the target `checks`" ${TEMPORA_PROGRAM})
option(TEMPORA_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)

add_subdirectory(core)
if(TEMPORA_WINDOW)
  add_subdirectory(ui)
endif()
if(TEMPORA_PROGRAM)
  add_subdirectory(app)
endif()
if(TEMPORA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
