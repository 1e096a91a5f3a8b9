file(GLOB sources CONFIGURE_DEPENDS signal/*.c dictionary/*.c blocks/*.c profiles/*.c device/*.c)
iop_add_library(ioprofile ${sources})
add_subdirectory(canopen)

# The EDS library needs a heap and stdio.
option(IOP_BUILD_EDS "Build the library that reads and writes EDS files" ${iop_hosted})
if(IOP_BUILD_EDS OR IOP_BUILD_COMMAND)
  add_subdirectory(eds)
endif()
