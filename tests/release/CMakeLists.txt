# Each store was saved by the first release and is never written again: every later release must
# load it whole. A new format adds stores of its own beside these.
file(GLOB scripts CONFIGURE_DEPENDS stores/*.txt)
foreach(script IN LISTS scripts)
  get_filename_component(name "${script}" NAME_WLE)
  add_test(NAME release.${name}
           COMMAND "${CMAKE_COMMAND}" "-DIOPROFILE=$<TARGET_FILE:ioprofile_command>" "-DNAME=${name}"
                   -P "${CMAKE_CURRENT_SOURCE_DIR}/load_store.cmake")
endforeach()
