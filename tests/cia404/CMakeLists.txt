add_library(iop_cia404_station STATIC station.c)
iop_set_warnings(iop_cia404_station)
target_link_libraries(iop_cia404_station PUBLIC iop_test_support m)

foreach(name actuators chain configuration events exchange objects sampling sensors)
  iop_add_test(${name} iop_cia404_station)
endforeach()
if(CMAKE_SIZEOF_VOID_P EQUAL 8) # its reference is __int128
  iop_add_test(scaling iop_cia404_station)
endif()

if(IOP_BUILD_COMMAND)
  iop_add_test(preset iop_test_shell)
endif()
