/* The CPU: a periodic interrupt that stands for the bus's sync, and the debugger's console. */
#ifndef EXAMPLE_BOARD_H
#define EXAMPLE_BOARD_H

#include <stdbool.h>

/* Interrupts are masked at all other times, so main() and on_sync() never overlap on the device. */
void board_wait_for_sync(void);
void board_print(const char *text);
_Noreturn void board_exit(bool success);

/* The program defines these. */
int main(void);
void on_sync(void);

#endif
