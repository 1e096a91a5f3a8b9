function(iop_add_example name)
  add_executable(example_${name} ${name}.c)
  iop_set_warnings(example_${name})
  target_link_libraries(example_${name} PRIVATE ioprofile::ioprofile)
endfunction()

iop_add_example(amplifier)
iop_add_example(temperature_controller)
add_subdirectory(devices)
iop_add_example(io_module)
iop_add_example(canopen_node)
target_link_libraries(example_canopen_node PRIVATE ioprofile::ioprofile_canopen)

find_library(IOP_MODBUS_LIBRARY modbus)
if(IOP_MODBUS_LIBRARY)
  add_executable(example_modbus modbus/server.c modbus/registers.c)
  iop_set_warnings(example_modbus)
  target_compile_definitions(example_modbus PRIVATE _POSIX_C_SOURCE=200809L)
  target_link_libraries(example_modbus PRIVATE ioprofile::ioprofile "${IOP_MODBUS_LIBRARY}")
endif()

# The firmware is a project of its own, built once for each toolchain.
add_custom_target(firmware)
foreach(cpu cortex-m4 cortex-m0)
  add_custom_command(TARGET firmware POST_BUILD USES_TERMINAL VERBATIM
    COMMAND "${CMAKE_COMMAND}" -S "${CMAKE_CURRENT_SOURCE_DIR}/firmware" -B ${cpu} --log-level=WARNING
            -G "${CMAKE_GENERATOR}" "-DIOP_WARNINGS_AS_ERRORS=${IOP_WARNINGS_AS_ERRORS}"
            "-DCMAKE_TOOLCHAIN_FILE=${PROJECT_SOURCE_DIR}/cmake/toolchains/${cpu}.cmake"
    COMMAND "${CMAKE_COMMAND}" --build ${cpu} --parallel 4 --target run
    WORKING_DIRECTORY "${PROJECT_BINARY_DIR}")
endforeach()
