# Whole products, on the public API alone and freestanding. The command runs them as presets.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(iop_devices STATIC ${sources})
iop_set_warnings(iop_devices)
target_include_directories(iop_devices PUBLIC .)
target_link_libraries(iop_devices PUBLIC ioprofile::ioprofile_canopen)
