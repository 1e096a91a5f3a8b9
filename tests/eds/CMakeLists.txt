add_library(iop_eds_fixture STATIC loaded.c)
iop_set_warnings(iop_eds_fixture)
target_link_libraries(iop_eds_fixture PUBLIC ioprofile::ioprofile_eds iop_test_support)

foreach(name rows writer format values profiles)
  iop_add_test(${name} iop_eds_fixture)
endforeach()
iop_add_test(command iop_test_shell)
iop_add_test(vendors iop_test_shell)
