# Configure with cortex-m4.cmake or cortex-m0.cmake from cmake/toolchains, and build `run`.
cmake_minimum_required(VERSION 3.16)
set(CMAKE_BUILD_TYPE MinSizeRel CACHE STRING "The build type")
project(firmware C)

add_subdirectory(../.. ioprofile EXCLUDE_FROM_ALL)

add_executable(amplifier.elf amplifier.c board.c machine.c)
iop_set_warnings(amplifier.elf)
target_link_libraries(amplifier.elf PRIVATE ioprofile::ioprofile)
set(script "${CMAKE_CURRENT_SOURCE_DIR}/board.ld")
set_target_properties(amplifier.elf PROPERTIES LINK_DEPENDS "${script}")
# There is no _sbrk(), so any use of the heap would fail to link.
target_link_options(amplifier.elf PRIVATE -T "${script}" -nostartfiles --specs=nano.specs
                    -Wl,--gc-sections,--print-memory-usage)

set(board_cortex-m4 mps2-an386)
set(board_cortex-m0 microbit)
add_custom_target(run USES_TERMINAL VERBATIM
  COMMAND qemu-system-arm -M ${board_${CMAKE_SYSTEM_PROCESSOR}} -display none -monitor none
          -serial null -semihosting-config enable=on,target=native
          -kernel $<TARGET_FILE:amplifier.elf>
  COMMENT "Running on ${CMAKE_SYSTEM_PROCESSOR}")
