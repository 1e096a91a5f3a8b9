# Links firmware.c for a Cortex-M0, where every floating-point operation is a call that nm shows.
# Takes COMPILER, NM and ROOT, and works in the current folder.
file(GLOB sources ${ROOT}/src/signal/*.c ${ROOT}/src/dictionary/*.c ${ROOT}/src/blocks/*.c
                  ${ROOT}/src/profiles/*.c ${ROOT}/src/device/*.c)
set(flags -std=c11 -Os -mcpu=cortex-m0 -mthumb -ffunction-sections -fdata-sections -I${ROOT}/include)

function(run)
  execute_process(COMMAND ${ARGN} RESULT_VARIABLE failed OUTPUT_VARIABLE out ERROR_VARIABLE log)
  if(failed)
    message(FATAL_ERROR "${ARGV0} failed:\n${log}")
  endif()
  set(output "${out}" PARENT_SCOPE)
endfunction()

run(${COMPILER} ${flags} -r -nostdlib -Wl,--unique ${sources} -o library.o)
foreach(variant DIGITAL EVERYTHING)
  run(${COMPILER} ${flags} -DWITH_${variant} ${CMAKE_CURRENT_LIST_DIR}/firmware.c library.o
      --specs=nano.specs -nostartfiles -Wl,--gc-sections,--entry=main -o ${variant}.elf)
  run(${NM} ${variant}.elf)
  set(symbols_of_${variant} "${output}")
endforeach()

foreach(pattern "analog[a-z_]*" "iop_link[a-z_]*" "__aeabi_(c?[fd]|u?[il]2[fd])[a-z0-9]*")
  if(symbols_of_DIGITAL MATCHES "${pattern}")
    message(FATAL_ERROR "The digital module links ${CMAKE_MATCH_0}.")
  endif()
  if(NOT symbols_of_EVERYTHING MATCHES "${pattern}")
    message(FATAL_ERROR "${pattern} matches nothing even where it should.")
  endif()
endforeach()
