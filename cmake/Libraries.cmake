get_property(iop_has_shared_libraries GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)

# The suffix is empty for the static library, and _shared for the other.
function(iop_configure_library name suffix)
  set(target ${name}${suffix})
  add_library(ioprofile::${target} ALIAS ${target})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  iop_set_warnings(${target})
  if(NOT name STREQUAL "ioprofile")
    target_link_libraries(${target} PUBLIC ioprofile${suffix})
  endif()
endfunction()

# iop_add_library(NAME SOURCE...): the static library ioprofile::NAME and, where the platform has
# such things, the shared library ioprofile::NAME_shared. Each links the engine of its own kind.
function(iop_add_library name)
  add_library(${name} STATIC ${ARGN})
  iop_configure_library(${name} "")
  set_property(GLOBAL APPEND PROPERTY IOP_LIBRARIES ${name})
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    # With these, --gc-sections drops every block that a program does not name.
    target_compile_options(${name} PRIVATE -ffunction-sections -fdata-sections)
  endif()
  if(NOT iop_has_shared_libraries)
    return()
  endif()

  if(WIN32) # its export marks must stay out of a static library
    add_library(${name}_shared SHARED ${ARGN})
  else()
    set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
    target_compile_definitions(${name} PRIVATE IOP_BUILDING_SHARED)
    add_library(${name}_shared SHARED $<TARGET_OBJECTS:${name}>)
    add_dependencies(${name}_shared ${name})
  endif()
  iop_configure_library(${name} _shared)
  set_target_properties(${name}_shared PROPERTIES
    OUTPUT_NAME ${name} ARCHIVE_OUTPUT_NAME ${name}_shared DEFINE_SYMBOL IOP_BUILDING_SHARED
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
endfunction()
