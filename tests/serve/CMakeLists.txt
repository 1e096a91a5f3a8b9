iop_add_test(wire iop_command_parts)
iop_add_test(node iop_test_shell iop_command_parts)

add_library(iop_test_served STATIC served.c)
iop_set_warnings(iop_test_served)
target_link_libraries(iop_test_served PUBLIC iop_test_shell)

iop_add_test(server iop_test_served)
iop_add_test(clients iop_test_served)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  iop_add_test(socketcan iop_test_served iop_command_parts)
endif()
