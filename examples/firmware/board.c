#include "board.h"

#include <stdint.h>
#include <string.h>

/* From board.ld. */
extern char data_image[], data_start[], data_end[], bss_start[], bss_end[];
extern volatile uint32_t coprocessor_access;
extern volatile struct {
    uint32_t control, reload, count;
} system_timer;

enum {
    CLOCKS_PER_SYNC = 16000,
    TIMER_INTERRUPTS_ON_CPU_CLOCK = 7,
    FPU_ON = 0xF << 20
};

/* Arm's semihosting. */
enum {
    SYS_WRITE0 = 0x04,
    SYS_EXIT = 0x18,
    EXIT_DONE = 0x20026,
    EXIT_ERROR = 0x20023
};

/* The arguments are already where the debugger looks, in r0 and r1. */
__attribute__((naked, noinline)) static void call_debugger(__attribute__((unused)) int operation,
                                                           __attribute__((unused)) uintptr_t value)
{
    __asm__ volatile("bkpt 0xAB; bx lr");
}

void board_print(const char *text)
{
    call_debugger(SYS_WRITE0, (uintptr_t)text);
}

void board_exit(bool success)
{
    for (;;) {
        call_debugger(SYS_EXIT, success ? EXIT_DONE : EXIT_ERROR);
    }
}

static volatile bool has_synced;

void board_wait_for_sync(void)
{
    has_synced = false;
    system_timer.count = 0;
    system_timer.control = TIMER_INTERRUPTS_ON_CPU_CLOCK;
    while (!has_synced) {
        __asm__ volatile("wfi; cpsie i; isb; cpsid i" ::: "memory");
    }
}

/* One sync for each wait, so that a run repeats exactly however slow the emulator is. */
static void on_timer(void)
{
    system_timer.control = 0;
    if (!has_synced) {
        on_sync();
    }
    has_synced = true;
}

static void on_fault(void)
{
    board_print("FAILED: the CPU has taken a fault\n");
    board_exit(false);
}

void on_reset(void);
void on_reset(void)
{
    __asm__ volatile("cpsid i");
#ifdef __ARM_FP /* the compiler may keep integers in its registers */
    coprocessor_access = FPU_ON;
    __asm__ volatile("dsb; isb" ::: "memory");
#endif
    memcpy(data_start, data_image, (uintptr_t)data_end - (uintptr_t)data_start);
    memset(bss_start, 0, (uintptr_t)bss_end - (uintptr_t)bss_start);
    system_timer.reload = CLOCKS_PER_SYNC - 1;
    board_exit(main() == 0);
}

/* Exceptions 1 to 15. */
__attribute__((used, section(".vectors"))) static void (*const vectors[])(void) = {
    on_reset, on_fault, on_fault, [14] = on_timer};
