include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tempora)
install(TARGETS tempora_core EXPORT tempora-targets)
install(EXPORT tempora-targets NAMESPACE tempora:: DESTINATION ${package_folder})
install(DIRECTORY core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/tempora FILES_MATCHING PATTERN *.h)
write_basic_package_version_file(tempora-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/tempora-config.cmake cmake/CoreDependencies.cmake
  ${PROJECT_BINARY_DIR}/tempora-config-version.cmake DESTINATION ${package_folder})

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES resources/tempora.schema.json DESTINATION ${data}/tempora)
install(DIRECTORY resources/examples DESTINATION ${data}/tempora FILES_MATCHING PATTERN *.json)
install(DIRECTORY docs DESTINATION ${data}/doc/tempora)
install(FILES README.md LICENSE DESTINATION ${data}/doc/tempora)

if(TEMPORA_PROGRAM)
  install(TARGETS tempora)
  # The program describes itself, so these cannot fall behind its commands.
  add_custom_command(OUTPUT tempora.1 tempora.bash tempora.fish
    COMMAND tempora --manual-page > tempora.1
    COMMAND tempora --completion bash > tempora.bash
    COMMAND tempora --completion fish > tempora.fish
    DEPENDS tempora)
  add_custom_target(descriptions ALL DEPENDS tempora.1 tempora.bash tempora.fish)
  install(FILES ${PROJECT_BINARY_DIR}/tempora.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/tempora.bash
    DESTINATION ${data}/bash-completion/completions RENAME tempora)
  install(FILES ${PROJECT_BINARY_DIR}/tempora.fish DESTINATION ${data}/fish/vendor_completions.d)
endif()

if(TEMPORA_WINDOW)
  install(DIRECTORY resources/lessons DESTINATION ${data}/tempora)
  install(FILES resources/tempora.desktop DESTINATION ${data}/applications)
  install(FILES resources/icons/tempora.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
  # Qt loads these at run time, so the linker's list does not show them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME tempora)
set(CPACK_PACKAGE_CONTACT "The Tempora project")
set(CPACK_PACKAGE_DESCRIPTION "Edit jobs, machines, learning, wear and maintenance in forms, and see
Gantt charts of SPT, LPT and the optimum, with the reason why.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What a program needs in order to link the library.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "pkg-config, libfmt-dev, libuchardet-dev, libzip-dev, libpugixml-dev, libxlsxwriter-dev")
include(CPack)
