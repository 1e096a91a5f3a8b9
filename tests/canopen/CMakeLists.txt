add_library(iop_canopen_bus STATIC bus.c)
iop_set_warnings(iop_canopen_bus)
target_link_libraries(iop_canopen_bus PUBLIC ioprofile::ioprofile_canopen iop_test_support)

foreach(name known_faults setup nmt sdo block_transfer pdo_mapping pdo_timing emergencies storage
             vendor_rows profiles robustness)
  iop_add_test(${name} iop_canopen_bus)
endforeach()

if(TARGET example_canopen_node)
  add_test(NAME canopen.example COMMAND example_canopen_node)
  set_tests_properties(canopen.example PROPERTIES
    PASS_REGULAR_EXPRESSION "^705#00\n185#00\n185#81\n$")
endif()
