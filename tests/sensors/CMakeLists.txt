add_library(iop_test_sensors STATIC reference.c)
iop_set_warnings(iop_test_sensors)
target_link_libraries(iop_test_sensors PUBLIC iop_test_support m)

iop_add_test(curves iop_test_sensors)
iop_add_test(tables iop_test_sensors)
