# Each target, and how many inputs it gets in a brief run: a few seconds' worth.
set(targets access 3000 images 3000 parameters 600 frames 1500 lines 30000 script 1500
            recording 3000 replay 400 eds 300)

add_library(iop_fuzz_support STATIC fuzz.c steps.c subject.c)
iop_set_warnings(iop_fuzz_support)
target_link_libraries(iop_fuzz_support PUBLIC iop_command_parts)

option(IOP_FUZZ "Link the fuzz targets with libFuzzer; the preset `fuzz` has the flags" OFF)
if(NOT IOP_FUZZ) # they are still compiled, so that they keep up with the product
  file(GLOB sources CONFIGURE_DEPENDS fuzz_*.c)
  add_library(iop_fuzz_targets OBJECT ${sources})
  iop_set_warnings(iop_fuzz_targets)
  target_link_libraries(iop_fuzz_targets PRIVATE iop_fuzz_support)
  return()
endif()

# Seeds for the EDS reader, cut from what the command writes of each preset.
set(excerpts "${CMAKE_CURRENT_BINARY_DIR}/seeds/eds")
file(MAKE_DIRECTORY "${excerpts}")
add_custom_target(fuzzers ALL)
foreach(preset euromap75 euromap75-1.1 cia401 cia401-1.4 cia404 ecan7015 elotech)
  add_custom_command(OUTPUT ${preset}.eds DEPENDS ioprofile_command excerpts.awk VERBATIM
    COMMAND ioprofile_command describe ${preset} --format eds > ${preset}.eds
    COMMAND awk -v "prefix=${excerpts}/${preset}" -f "${CMAKE_CURRENT_SOURCE_DIR}/excerpts.awk"
            ${preset}.eds)
  target_sources(fuzzers PRIVATE ${preset}.eds)
endforeach()

while(targets)
  list(POP_FRONT targets name runs)
  add_executable(fuzz_${name} fuzz_${name}.c)
  iop_set_warnings(fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE iop_fuzz_support -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz_${name})
  add_test(NAME fuzz.${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run" "${PROJECT_BINARY_DIR}"
           ${name} --fresh -seed=1 -runs=${runs})
endwhile()
