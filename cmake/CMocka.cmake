# Provides the target iop_cmocka: the installed CMocka if there is one, else a copy in the build
# folder. Neither way of obtaining the copy needs root. A cross build without one gets a stand-in.

set(IOP_CMOCKA_URL "https://cmocka.org/files/1.1/cmocka-1.1.5.tar.xz"
    CACHE STRING "Where CMocka 1.1.5 is downloaded from if no package provides it")
set(iop_cmocka_sha256 f0ccd8242d55e2fd74b16ba518359151f6f8383ff8aef4976e48393f77bba8b6)
set(iop_cmocka_dir "${PROJECT_BINARY_DIR}/_cmocka")

macro(iop_find_cmocka)
  file(GLOB iop_cmocka_hints "${iop_cmocka_dir}/usr/lib/*")
  find_path(IOP_CMOCKA_INCLUDE_DIR cmocka.h HINTS "${iop_cmocka_dir}/usr/include")
  find_library(IOP_CMOCKA_LIBRARY cmocka HINTS "${iop_cmocka_dir}/usr/lib" ${iop_cmocka_hints})
endmacro()

# Unpacks the distribution's package. A new machine has no package lists, so a second attempt
# fetches lists of its own.
function(iop_unpack_cmocka_package)
  find_program(IOP_APT_GET apt-get)
  find_program(IOP_DPKG_DEB dpkg-deb)
  if(NOT IOP_APT_GET OR NOT IOP_DPKG_DEB)
    return()
  endif()
  message(STATUS "CMocka is not installed: unpacking the distribution's package")
  set(apt "${iop_cmocka_dir}/apt")
  file(MAKE_DIRECTORY "${apt}/lists/partial" "${apt}/cache/archives/partial")
  set(quietly WORKING_DIRECTORY "${apt}" TIMEOUT 300 OUTPUT_QUIET ERROR_QUIET)
  set(download download libcmocka-dev libcmocka0)
  execute_process(COMMAND "${IOP_APT_GET}" ${download} ${quietly} RESULT_VARIABLE failed)
  if(failed)
    set(own_lists -o "Dir::State::Lists=${apt}/lists" -o "Dir::Cache=${apt}/cache")
    execute_process(COMMAND "${IOP_APT_GET}" ${own_lists} update ${quietly})
    execute_process(COMMAND "${IOP_APT_GET}" ${own_lists} ${download} ${quietly})
  endif()
  file(GLOB packages "${apt}/*.deb")
  foreach(package IN LISTS packages)
    execute_process(COMMAND "${IOP_DPKG_DEB}" -x "${package}" "${iop_cmocka_dir}")
  endforeach()
  file(REMOVE_RECURSE "${apt}")
endfunction()

function(iop_run_cmake)
  execute_process(COMMAND "${CMAKE_COMMAND}" ${ARGN} WORKING_DIRECTORY "${iop_cmocka_dir}"
                  RESULT_VARIABLE failed OUTPUT_VARIABLE log ERROR_VARIABLE log)
  if(failed)
    message(FATAL_ERROR "Building CMocka failed:\n${log}")
  endif()
endfunction()

function(iop_build_cmocka_release)
  message(STATUS "No CMocka package: downloading ${IOP_CMOCKA_URL}")
  set(archive "${iop_cmocka_dir}/cmocka.tar.xz")
  file(DOWNLOAD "${IOP_CMOCKA_URL}" "${archive}" TIMEOUT 300 STATUS status)
  list(GET status 0 failed)
  if(failed)
    message(FATAL_ERROR "Cannot download CMocka (${status}). "
                        "Install it, or configure with -DBUILD_TESTING=OFF.")
  endif()
  file(SHA256 "${archive}" sha256)
  if(NOT sha256 STREQUAL iop_cmocka_sha256)
    message(FATAL_ERROR "${IOP_CMOCKA_URL} has SHA-256 ${sha256}, not ${iop_cmocka_sha256}.")
  endif()
  iop_run_cmake(-E tar xf "${archive}")
  iop_run_cmake(-S cmocka-1.1.5 -B build -G "${CMAKE_GENERATOR}" -DWITH_EXAMPLES=OFF
                "-DCMAKE_C_COMPILER=${CMAKE_C_COMPILER}" -DCMAKE_INSTALL_LIBDIR=lib
                "-DCMAKE_INSTALL_PREFIX=${iop_cmocka_dir}/usr")
  iop_run_cmake(--build build --target install)
endfunction()

iop_find_cmocka()
if(CMAKE_CROSSCOMPILING AND NOT IOP_CMOCKA_LIBRARY)
  set(iop_stand_in "${PROJECT_SOURCE_DIR}/tests/portability/cmocka")
  add_library(iop_cmocka STATIC "${iop_stand_in}/cmocka.c")
  iop_set_warnings(iop_cmocka)
  target_include_directories(iop_cmocka SYSTEM INTERFACE "${iop_stand_in}")
  return()
endif()
if(NOT IOP_CMOCKA_INCLUDE_DIR OR NOT IOP_CMOCKA_LIBRARY)
  iop_unpack_cmocka_package()
  iop_find_cmocka()
endif()
if(NOT IOP_CMOCKA_INCLUDE_DIR OR NOT IOP_CMOCKA_LIBRARY)
  iop_build_cmocka_release()
  iop_find_cmocka()
endif()

add_library(iop_cmocka UNKNOWN IMPORTED)
set_target_properties(iop_cmocka PROPERTIES
  IMPORTED_LOCATION "${IOP_CMOCKA_LIBRARY}"
  INTERFACE_INCLUDE_DIRECTORIES "${IOP_CMOCKA_INCLUDE_DIR}")
