get_property(iop_has_shared_libraries GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)

function(iop_configure_library target export_name)
  add_library(ioprofile::${export_name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${export_name})
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
  iop_set_warnings(${target})
  set_property(GLOBAL APPEND PROPERTY IOP_LIBRARIES ${target})
endfunction()

# iop_add_library(NAME SOURCE...): the static library ioprofile::NAME and, where the platform has
# such things, the shared library ioprofile::NAME_shared.
function(iop_add_library name)
  add_library(${name} STATIC ${ARGN})
  iop_configure_library(${name} ${name})
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    # With these, --gc-sections drops every block that a program does not name.
    target_compile_options(${name} PRIVATE -ffunction-sections -fdata-sections)
  endif()
  if(NOT iop_has_shared_libraries)
    return()
  endif()
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)

  add_library(${name}_shared SHARED ${ARGN})
  iop_configure_library(${name}_shared ${name}_shared)
  set_target_properties(${name}_shared PROPERTIES
    OUTPUT_NAME ${name} ARCHIVE_OUTPUT_NAME ${name}_shared
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
    DEFINE_SYMBOL IOP_BUILDING_SHARED C_VISIBILITY_PRESET hidden
    EXPORT_COMPILE_COMMANDS OFF) # or clang-tidy would check each file twice
endfunction()
