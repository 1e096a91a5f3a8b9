/* QEMU's board mps2-an386, a Cortex-M4. */
#ifndef BENCH_BOARD_H
#define BENCH_BOARD_H

#include <stdint.h>

typedef void board_work(void *context);

/* The instructions of a call, with its return. */
uint32_t board_count(board_work *work, void *context);

/* Prints a line of a name and a number. */
void board_report(const char *name, uint32_t value);

int main(void);

#endif
