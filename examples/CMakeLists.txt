function(iop_add_example name)
  add_executable(example_${name} ${name}.c)
  iop_set_warnings(example_${name})
  target_link_libraries(example_${name} PRIVATE ioprofile::ioprofile)
endfunction()

iop_add_example(amplifier)
iop_add_example(temperature_controller)
add_subdirectory(devices)
