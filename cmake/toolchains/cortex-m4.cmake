# Cortex-M4 with its floating-point unit.
set(CMAKE_SYSTEM_PROCESSOR cortex-m4)
set(iop_prefix arm-none-eabi-)
set(iop_flags "-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16")
include("${CMAKE_CURRENT_LIST_DIR}/bare-metal.cmake")
