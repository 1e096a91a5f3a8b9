# iop_set_warnings(TARGET): the project's language level and warnings.
function(iop_set_warnings target)
  set_target_properties(${target} PROPERTIES C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wcast-qual -Wcast-align
      -Wstrict-prototypes -Wmissing-prototypes -Wundef -Wvla -Wdouble-promotion -Wformat=2
      -Wwrite-strings $<$<BOOL:${IOP_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
  if(CMAKE_C_COMPILER_ID STREQUAL "GNU" AND CMAKE_C_COMPILER_VERSION VERSION_LESS 10)
    target_compile_options(${target} PRIVATE -Wno-conversion) # it objects to `byte |= byte`
  endif()
endfunction()
