# What the toolchains without an operating system share. They set iop_prefix and iop_flags.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER ${iop_prefix}gcc)
set(CMAKE_C_FLAGS_INIT "${iop_flags}")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY) # a program would need start-up code
