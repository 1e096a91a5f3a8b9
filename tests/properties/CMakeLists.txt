add_library(iop_trials STATIC product.c vendor.c specimen.c trial.c values.c steps.c)
iop_set_warnings(iop_trials)
target_link_libraries(iop_trials PUBLIC ioprofile::ioprofile_canopen iop_test_support)

foreach(name isolation views saving sleep days power)
  iop_add_test(${name} iop_trials)
endforeach()
