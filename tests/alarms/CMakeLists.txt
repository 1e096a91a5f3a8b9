add_library(iop_test_alarms STATIC alarm_rig.c model.c)
iop_set_warnings(iop_test_alarms)
target_link_libraries(iop_test_alarms PUBLIC iop_test_support)

iop_add_test(objects iop_test_alarms)
iop_add_test(rules iop_test_alarms)
iop_add_test(commands iop_test_alarms)
iop_add_test(properties iop_test_alarms)
