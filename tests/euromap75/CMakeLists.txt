add_library(iop_euromap75_bench STATIC bench.c)
iop_set_warnings(iop_euromap75_bench)
target_link_libraries(iop_euromap75_bench PUBLIC iop_test_support)

foreach(name configuration hooks identification identity image objects reset sampling sensors signals)
  iop_add_test(${name} iop_euromap75_bench)
endforeach()
