add_library(iop_test_zone STATIC zone.c heater.c)
iop_set_warnings(iop_test_zone)
target_link_libraries(iop_test_zone PUBLIC iop_test_support ioprofile::ioprofile_canopen m)

foreach(name objects law operation outputs tuning tuning_course)
  iop_add_test(${name} iop_test_zone)
endforeach()
if(IOP_BUILD_COMMAND)
  iop_add_test(command iop_test_shell)
endif()

add_test(NAME controller.example COMMAND example_temperature_controller)
set_tests_properties(controller.example PROPERTIES
  PASS_REGULAR_EXPRESSION "^tuned: .*after 20 minutes: (199\\.9|200\\.[01]) ")
