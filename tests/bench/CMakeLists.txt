# The target `bench`; docs/performance.md has the method.
add_library(iop_bench_parts STATIC host/host.c host/plain_loop.c machine.c master.c shot.c
                                   products/amplifier.c products/io_node.c)
iop_set_warnings(iop_bench_parts)
target_link_libraries(iop_bench_parts PUBLIC ioprofile::ioprofile_canopen)

set(programs)
foreach(name amplifier controller fleet node)
  add_executable(bench_${name} host/${name}.c)
  iop_set_warnings(bench_${name})
  set_target_properties(bench_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  target_link_libraries(bench_${name} PRIVATE iop_bench_parts)
  list(APPEND programs bench_${name})
endforeach()

set(firmware "${PROJECT_BINARY_DIR}/cortex-m4")
add_custom_target(bench_firmware
  COMMAND "${CMAKE_COMMAND}" -S "${CMAKE_CURRENT_SOURCE_DIR}/cortex-m4" -B "${firmware}"
          -G "${CMAKE_GENERATOR}" --log-level=WARNING --no-warn-unused-cli
          -DCMAKE_TOOLCHAIN_FILE=toolchain.cmake -DCMAKE_BUILD_TYPE=MinSizeRel
          -DIOP_WARNINGS_AS_ERRORS=${IOP_WARNINGS_AS_ERRORS}
  COMMAND "${CMAKE_COMMAND}" --build "${firmware}" --parallel 4 VERBATIM)

find_program(IOP_PYTHON NAMES python3 python)
add_custom_target(bench
  COMMAND "${IOP_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/measure.py" "${PROJECT_BINARY_DIR}"
  USES_TERMINAL VERBATIM)
add_dependencies(bench bench_firmware ${programs})
