# Every iop_ and IOP_ name in the manual is still in a public header, the build files or a test.
cmake_minimum_required(VERSION 3.16)
include("${CMAKE_CURRENT_LIST_DIR}/pages.cmake")

file(GLOB sources "${root}/include/ioprofile/*.h" "${root}/CMakeLists.txt"
                  "${root}/*/CMakeLists.txt" "${root}/src/*/CMakeLists.txt"
                  "${root}/CMakePresets.json" "${root}/tests/properties/*.c")
set(known "")
foreach(source IN LISTS sources)
  file(READ "${source}" text)
  string(APPEND known "${text}")
endforeach()

foreach(page IN LISTS pages)
  file(READ "${page}" text)
  string(REGEX MATCHALL "(iop|IOP)_[A-Za-z0-9_]*" names "${text}")
  list(REMOVE_DUPLICATES names)
  list(FILTER names EXCLUDE REGEX "_$") # a prefix that stands for many
  foreach(name IN LISTS names)
    if(NOT known MATCHES "${name}[^A-Za-z0-9_]")
      message(SEND_ERROR "${page} names ${name}, which does not exist")
    endif()
  endforeach()
endforeach()
