add_library(iop_elotech_machine STATIC machine.c)
iop_set_warnings(iop_elotech_machine)
target_link_libraries(iop_elotech_machine PUBLIC iop_devices iop_test_support)

foreach(name dictionary ranges control alarms currents loading)
  iop_add_test(${name} iop_elotech_machine)
endforeach()

# These go through the command.
iop_add_test(frames iop_test_shell)
iop_add_test(preset iop_test_shell)
