# Starts a device on a copy of stores/NAME.store. The first line of stores/NAME.txt names the device,
# and the others what it must have loaded.
cmake_minimum_required(VERSION 3.16)
set(script "${CMAKE_CURRENT_LIST_DIR}/stores/${NAME}.txt")
configure_file("${CMAKE_CURRENT_LIST_DIR}/stores/${NAME}.store" "${NAME}.store" COPYONLY)
file(STRINGS "${script}" command LIMIT_COUNT 1)
string(REPLACE "# ioprofile " "" command "${command}")
separate_arguments(words UNIX_COMMAND "${command}")

execute_process(COMMAND "${IOPROFILE}" ${words} "${script}" --store "${NAME}.store"
                OUTPUT_QUIET ERROR_VARIABLE cause RESULT_VARIABLE failed)
if(failed OR cause)
  message(FATAL_ERROR "${NAME}.store does not load whole: ${cause}")
endif()

execute_process(COMMAND "${IOPROFILE}" ${words} "${script}" OUTPUT_QUIET ERROR_QUIET
                RESULT_VARIABLE failed)
if(NOT failed EQUAL 1)
  message(FATAL_ERROR "${NAME}.txt proves nothing: it must fail without the store")
endif()
