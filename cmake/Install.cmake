# The installed tree names no absolute path, so it works wherever it is unpacked.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

function(iop_install_pkg_config name)
  get_target_property(requires ${name} INTERFACE_LINK_LIBRARIES)
  list(FILTER requires INCLUDE REGEX "^ioprofile")
  list(TRANSFORM requires REPLACE "^(.*::)?(.+)$" "\\2 = ${PROJECT_VERSION}")
  list(REMOVE_DUPLICATES requires)
  list(JOIN requires ", " requires)
  file(RELATIVE_PATH headers "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
  configure_file(cmake/library.pc.in ${name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()

get_property(iop_libraries GLOBAL PROPERTY IOP_LIBRARIES)
foreach(name IN LISTS iop_libraries)
  install(TARGETS ${name} EXPORT ioprofile INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
  iop_install_pkg_config(${name})
  if(TARGET ${name}_shared)
    if(NOT name STREQUAL "ioprofile") # a program's own run path does not reach its libraries' needs
      set_property(TARGET ${name}_shared APPEND PROPERTY INSTALL_RPATH "$ORIGIN")
    endif()
    install(TARGETS ${name}_shared EXPORT ioprofile
            INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
  endif()
endforeach()

install(DIRECTORY include/ioprofile TYPE INCLUDE)
install(FILES LICENSE README.md TYPE DOC)
# The manual links to the examples. Their CMake files are left out, as they need the source tree.
install(DIRECTORY docs examples TYPE DOC
        REGEX "/(CMakeLists[.]txt|[.]gitignore|target|__pycache__|[.][a-z]+_cache)$" EXCLUDE)
if(IOP_BUILD_COMMAND)
  install(TARGETS ioprofile_command)
endif()
if(TARGET man_page)
  install(FILES "${PROJECT_BINARY_DIR}/ioprofile.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()

set(iop_package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/ioprofile")
install(EXPORT ioprofile NAMESPACE ioprofile:: FILE ioprofileConfig.cmake
        DESTINATION "${iop_package_dir}")
write_basic_package_version_file(ioprofileConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/ioprofileConfigVersion.cmake" DESTINATION "${iop_package_dir}")
