find_package(CLI11 2.1 REQUIRED)

tempora_sources(sources)
# Whatever needs Qt lies in drawing/.
if(NOT TEMPORA_WINDOW)
  list(FILTER sources EXCLUDE REGEX "/app/drawing/")
endif()
add_executable(tempora ${sources})
target_link_libraries(tempora PRIVATE tempora::core CLI11::CLI11 $<TARGET_NAME_IF_EXISTS:tempora_ui>)
tempora_optimise_lightly(tempora -O1)
target_precompile_headers(tempora PRIVATE ${TEMPORA_STANDARD_HEADERS})
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS
  "TEMPORA_VERSION=\"${PROJECT_VERSION}\";TEMPORA_WINDOW=$<BOOL:${TEMPORA_WINDOW}>")
