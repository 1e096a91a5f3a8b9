add_library(iop_core_fixture STATIC fixture.c)
iop_set_warnings(iop_core_fixture)
target_link_libraries(iop_core_fixture PUBLIC iop_test_support)

foreach(name access numbers entries objects views object_errors maps parameters image_format device
             families stack)
  iop_add_test(${name} iop_core_fixture)
endforeach()
if(CMAKE_SIZEOF_VOID_P EQUAL 8) # its reference is __int128
  iop_add_test(fixed iop_core_fixture)
endif()
