add_library(iop_test_probe STATIC probe.c)
iop_set_warnings(iop_test_probe)
target_link_libraries(iop_test_probe PUBLIC iop_test_support m)

iop_add_test(curves iop_test_probe)
iop_add_test(shots iop_test_probe)
