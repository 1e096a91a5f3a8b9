/* What the board needs that C cannot say. */
    .syntax unified
    .cpu cortex-m4
    .thumb

    .section .vectors, "a"
    .word board_stack_top, board_start, board_fault, board_fault

    .text
    .global board_start, board_call_host, board_one_instruction, board_101_instructions

    .thumb_func
board_start:
    ldr r0, =0xE000ED88 /* CPACR: allow the FPU */
    mov r1, #0xF00000
    str r1, [r0]
    b board_run

    .thumb_func
board_call_host:
    bkpt 0xAB
    bx lr

    .thumb_func
board_101_instructions:
    .rept 100
    nop
    .endr
    .thumb_func
board_one_instruction:
    bx lr
