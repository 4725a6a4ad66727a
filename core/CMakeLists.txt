include(${PROJECT_SOURCE_DIR}/cmake/CoreDependencies.cmake)
find_package(nlohmann_json 3.11 REQUIRED)

tempora_sources(sources)
add_library(tempora_core STATIC ${sources})
# The loops of TEMPORA_VECTORISED functions, which GCC leaves scalar at -O2.
set_source_files_properties(engines/assignment/scans.cpp engines/load_table.cpp PROPERTIES
  COMPILE_OPTIONS $<$<AND:$<CXX_COMPILER_ID:GNU>,$<NOT:$<CONFIG:Debug>>>:-O3>)
add_library(tempora::core ALIAS tempora_core)
set_target_properties(tempora_core PROPERTIES EXPORT_NAME core)
target_precompile_headers(tempora_core PRIVATE ${TEMPORA_STANDARD_HEADERS})
target_compile_features(tempora_core PUBLIC cxx_std_20)
target_include_directories(tempora_core PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/tempora>)
target_link_libraries(tempora_core
  PUBLIC fmt::fmt Threads::Threads
  PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> PkgConfig::TEMPORA_FILE_LIBRARIES)
