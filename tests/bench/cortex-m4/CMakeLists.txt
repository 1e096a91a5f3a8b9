# The benchmark's firmware. It takes the library in as any firmware project would.
cmake_minimum_required(VERSION 3.16...3.25)
project(ioprofile_firmware C ASM)
add_subdirectory(../../.. ioprofile)

add_library(products STATIC ../products/amplifier.c ../products/io_node.c)
iop_set_warnings(products)
target_link_libraries(products PUBLIC ioprofile::ioprofile_canopen)

function(add_firmware name)
  add_executable(${name} ${ARGN})
  iop_set_warnings(${name})
  set_target_properties(${name} PROPERTIES SUFFIX .elf)
  target_link_libraries(${name} PRIVATE products)
  target_link_options(${name} PRIVATE -Wl,-Map=${name}.map,--emit-relocs)
endfunction()

# To be measured: a product and its main loop, with no start-up code.
add_firmware(amplifier amplifier_main.c)
add_firmware(storing_amplifier amplifier_main.c)
add_firmware(io_node io_node_main.c)
target_compile_definitions(storing_amplifier PRIVATE WITH_STORAGE)
foreach(name amplifier storing_amplifier io_node)
  target_link_options(${name} PRIVATE -Wl,--entry=main)
endforeach()

# To be run: the same products on QEMU's board.
add_firmware(emulated emulated.c board.c board_start.S ../machine.c ../master.c ../shot.c)
target_link_options(emulated PRIVATE "-T${CMAKE_CURRENT_SOURCE_DIR}/board.ld")

# To be read for its call graph: all that the libraries have.
add_firmware(libraries io_node_main.c)
target_link_options(libraries PRIVATE -Wl,--entry=main,--no-gc-sections
  -Wl,--whole-archive $<TARGET_FILE:ioprofile> $<TARGET_FILE:ioprofile_canopen>
  -Wl,--no-whole-archive)
