include(../cmake/CMocka.cmake)

set(IOP_REFERENCE_DATA "" CACHE PATH "The folder of measured data; without it, its tests are skipped")

add_library(iop_test_support STATIC support/rig.c support/random.c)
iop_set_warnings(iop_test_support)
target_compile_definitions(iop_test_support PUBLIC _POSIX_C_SOURCE=200809L)
target_include_directories(iop_test_support PUBLIC .)
target_link_libraries(iop_test_support PUBLIC ioprofile::ioprofile iop_cmocka)

# iop_add_test(NAME [LIBRARY...]): test_NAME.c in this folder becomes the test FOLDER.NAME.
# A program that exits with 77 counts as skipped.
function(iop_add_test name)
  get_filename_component(folder "${CMAKE_CURRENT_SOURCE_DIR}" NAME)
  set(target test_${folder}_${name})
  add_executable(${target} test_${name}.c)
  iop_set_warnings(${target})
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  target_link_libraries(${target} PRIVATE ${ARGN} iop_test_support)
  add_test(NAME ${folder}.${name} COMMAND ${target})
  set_tests_properties(${folder}.${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 300)
  if(IOP_REFERENCE_DATA) # or else the caller's environment may name the folder
    set_tests_properties(${folder}.${name} PROPERTIES
      ENVIRONMENT "IOP_REFERENCE_DATA=${IOP_REFERENCE_DATA}")
  endif()
endfunction()

add_subdirectory(core)
add_subdirectory(canopen)
add_subdirectory(euromap75)
add_subdirectory(alarms)
add_subdirectory(detectors)
add_subdirectory(cia401)
add_subdirectory(sensors)
add_subdirectory(controller)
add_subdirectory(cia404)
if(IOP_BUILD_COMMAND)
  add_subdirectory(cli)
  add_subdirectory(serve)
  add_subdirectory(eds)
  add_subdirectory(devices)
  add_subdirectory(docs)
endif()
