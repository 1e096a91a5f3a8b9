/* QEMU loads everything into the board's first RAM, which starts as zeros. */
ENTRY(board_start)
SECTIONS {
    .text 0 : { KEEP(*(.vectors)) *(.text*) *(.rodata*) }
    .data ALIGN(4096) : { *(.data*) *(.bss*) *(COMMON) }
    board_stack_top = 0x100000;
    board_systick = 0xE000E010;
}
