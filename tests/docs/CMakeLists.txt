# Keeps the manual true. The target `manual` rewrites what is generated.
set(docs "${PROJECT_SOURCE_DIR}/docs")
set(cmake_script "${CMAKE_COMMAND}" "-DIOPROFILE=$<TARGET_FILE:ioprofile_command>" "-DDOCS=${docs}")

add_custom_target(manual
  COMMAND ${cmake_script} -DREWRITE=ON -P "${CMAKE_CURRENT_SOURCE_DIR}/object_tables.cmake"
  COMMAND ioprofile_command demo --plot "${docs}/demo.svg"
  COMMAND ioprofile_command demo controller --plot "${docs}/controller.svg"
  DEPENDS ioprofile_command VERBATIM)

foreach(check links names object_tables readme scripts)
  add_test(NAME docs.${check} COMMAND ${cmake_script} -P "${CMAKE_CURRENT_SOURCE_DIR}/${check}.cmake")
endforeach()

add_test(NAME docs.example COMMAND example_amplifier)
set_tests_properties(docs.example PROPERTIES PASS_REGULAR_EXPRESSION "^channel 1: overload\n$")
