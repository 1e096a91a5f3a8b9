add_library(iop_cia401_module STATIC module.c)
iop_set_warnings(iop_cia401_module)
target_link_libraries(iop_cia401_module PUBLIC iop_test_support)

foreach(name analog_inputs analog_outputs cia404_lines configuration digital_inputs digital_outputs
             emergencies interrupts lines mappings objects ranges vendor_views)
  iop_add_test(${name} iop_cia401_module)
endforeach()

if(IOP_BUILD_COMMAND)
  iop_add_test(presets iop_test_shell)
  add_test(NAME cia401.example COMMAND example_io_module)
  set_tests_properties(cia401.example PROPERTIES
    PASS_REGULAR_EXPRESSION "^port 1 = 00\n6000h:02 has news\nport 1 = F0\nport 1 = 00\n$")
endif()

add_executable(cia401_firmware firmware.c)
iop_set_warnings(cia401_firmware)
set_target_properties(cia401_firmware PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(cia401_firmware PRIVATE ioprofile::ioprofile)
add_test(NAME cia401.firmware COMMAND cia401_firmware)

find_program(IOP_ARM_GCC arm-none-eabi-gcc)
find_program(IOP_ARM_NM arm-none-eabi-nm)
add_test(NAME cia401.linking
         COMMAND "${CMAKE_COMMAND}" "-DCOMPILER=${IOP_ARM_GCC}" "-DNM=${IOP_ARM_NM}"
                 "-DROOT=${PROJECT_SOURCE_DIR}" -P "${CMAKE_CURRENT_SOURCE_DIR}/linking.cmake")
if(NOT IOP_ARM_GCC OR NOT IOP_ARM_NM)
  set_tests_properties(cia401.linking PROPERTIES DISABLED ON)
endif()
