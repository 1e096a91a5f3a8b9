add_library(iop_cia401_module STATIC module.c)
iop_set_warnings(iop_cia401_module)
target_link_libraries(iop_cia401_module PUBLIC iop_test_support)

foreach(name digital_inputs digital_outputs lines cia404_lines)
  iop_add_test(${name} iop_cia401_module)
endforeach()
