# Cortex-M0: no division, no unaligned access.
set(CMAKE_SYSTEM_PROCESSOR cortex-m0)
set(iop_prefix arm-none-eabi-)
set(iop_flags "-mcpu=cortex-m0 -mthumb")
include("${CMAKE_CURRENT_LIST_DIR}/bare-metal.cmake")
