# 32-bit RISC-V without floating point.
set(CMAKE_SYSTEM_PROCESSOR riscv32)
set(iop_prefix riscv64-unknown-elf-)
set(iop_flags "-march=rv32imac -mabi=ilp32")
include("${CMAKE_CURRENT_LIST_DIR}/bare-metal.cmake")
