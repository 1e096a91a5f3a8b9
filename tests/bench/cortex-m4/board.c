#include "board.h"

#include "../check.h"

/* Semihosting */
enum {
    HOST_WRITE_TEXT = 0x04,
    HOST_EXIT = 0x18,
    EXIT_DONE = 0x20026,
    EXIT_FAILED = 0x20023
};

#define SYSTICK_MASK       UINT32_C(0xFFFFFF)
#define SYSTICK_ON_AT_CORE 0x05U

/* board.ld and board_start.S have these, or call them. */
extern volatile struct {
    uint32_t control;
    uint32_t reload;
    uint32_t current;
} board_systick;
void board_call_host(uint32_t operation, uintptr_t argument);
board_work board_one_instruction;
board_work board_101_instructions;
void board_fault(void);
void board_run(void);

static void print(const char *text)
{
    board_call_host(HOST_WRITE_TEXT, (uintptr_t)text);
}

void fail(const char *expectation)
{
    print("It is not true that ");
    print(expectation);
    print(".\n");
    for (;;) {
        board_call_host(HOST_EXIT, EXIT_FAILED);
    }
}

void board_fault(void)
{
    fail("the CPU runs without a fault");
}

void board_report(const char *name, uint32_t value)
{
    char text[] = " 0000000000\n";
    for (char *digit = &text[10]; value != 0; digit--, value /= 10) {
        *digit = (char)('0' + value % 10);
    }
    print(name);
    print(text);
}

/* With `-icount shift=10` an instruction takes 1024 ns, and SysTick counts down every 40 ns. */
__attribute__((noinline)) static uint32_t count_with_overhead(board_work *work, void *context)
{
    const uint32_t before = board_systick.current;
    work(context);
    return (((before - board_systick.current) & SYSTICK_MASK) * 40 + 512) / 1024;
}

uint32_t board_count(board_work *work, void *context)
{
    return count_with_overhead(work, context) - count_with_overhead(board_one_instruction, 0) + 1;
}

void board_run(void)
{
    board_systick.reload = SYSTICK_MASK;
    board_systick.control = SYSTICK_ON_AT_CORE;
    check(board_count(board_101_instructions, 0) == 101, "the clock counts instructions");
    board_call_host(HOST_EXIT, main() == 0 ? EXIT_DONE : EXIT_FAILED);
}
