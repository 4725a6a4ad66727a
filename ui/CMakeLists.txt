find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg PrintSupport GLOBAL)

tempora_sources(sources)
add_library(tempora_ui STATIC ${sources})
set_target_properties(tempora_ui PROPERTIES AUTOMOC ON)
target_link_libraries(tempora_ui
  PUBLIC tempora::core Qt6::Widgets Qt6::Charts Qt6::Svg Qt6::PrintSupport)
tempora_optimise_lightly(tempora_ui -O1)
target_precompile_headers(tempora_ui PRIVATE ${TEMPORA_STANDARD_HEADERS} ${TEMPORA_QT_HEADERS})
set_source_files_properties(window/help.cpp PROPERTIES COMPILE_DEFINITIONS
  "TEMPORA_VERSION=\"${PROJECT_VERSION}\"")

set(root ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${root}/examples/* ${root}/lessons/* ${root}/icons/*)
qt_add_resources(tempora_ui resources PREFIX / BASE ${root} FILES ${resources})
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*)
qt_add_resources(tempora_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pages})
