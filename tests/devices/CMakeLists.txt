# A folder for each product in examples/devices.
file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS lists)
  get_filename_component(product "${list}" DIRECTORY)
  add_subdirectory("${product}")
endforeach()
