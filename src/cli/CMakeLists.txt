# Everything but main(), so that tests can link the parts.
file(GLOB_RECURSE parts CONFIGURE_DEPENDS *.c ../unicode/*.c)
list(FILTER parts EXCLUDE REGEX "/main\\.c$")
add_library(iop_command_parts STATIC ${parts})
iop_set_warnings(iop_command_parts)
target_compile_definitions(iop_command_parts PUBLIC _XOPEN_SOURCE=700)
target_include_directories(iop_command_parts PUBLIC .)
target_link_libraries(iop_command_parts PUBLIC
  ioprofile::ioprofile_canopen ioprofile::ioprofile_eds ioprofile::ioprofile m)

target_link_libraries(iop_command_parts PUBLIC iop_devices)

add_executable(ioprofile_command main.c)
iop_set_warnings(ioprofile_command)
set_target_properties(ioprofile_command PROPERTIES OUTPUT_NAME ioprofile)
target_link_libraries(ioprofile_command PRIVATE iop_command_parts)

add_custom_target(demo COMMAND ioprofile_command demo --plot "${PROJECT_BINARY_DIR}/ioprofile-demo.svg"
                  USES_TERMINAL VERBATIM)
