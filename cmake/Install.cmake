include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

get_property(iop_libraries GLOBAL PROPERTY IOP_LIBRARIES)
install(TARGETS ${iop_libraries} EXPORT ioprofile)
install(DIRECTORY include/ioprofile TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)
if(IOP_BUILD_COMMAND)
  install(TARGETS ioprofile_command)
endif()

set(iop_package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/ioprofile")
install(EXPORT ioprofile NAMESPACE ioprofile:: FILE ioprofileConfig.cmake
        DESTINATION "${iop_package_dir}")
write_basic_package_version_file(ioprofileConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/ioprofileConfigVersion.cmake" DESTINATION "${iop_package_dir}")
