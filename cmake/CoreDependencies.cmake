# What a program needs in order to link tempora::core.
find_package(Threads REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(TEMPORA_FILE_LIBRARIES REQUIRED IMPORTED_TARGET GLOBAL
  uchardet libzip pugixml xlsxwriter)
