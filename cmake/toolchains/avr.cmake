# AVR: int and pointers have 16 bits.
set(CMAKE_SYSTEM_PROCESSOR avr)
set(iop_prefix avr-)
set(iop_flags "-mmcu=atmega2560")
include("${CMAKE_CURRENT_LIST_DIR}/bare-metal.cmake")
