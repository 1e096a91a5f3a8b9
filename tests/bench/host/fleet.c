/* Many simulated amplifiers, each with its machine, take turns through one shot. */
#include "../machine.h"
#include "host.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Returns the CPU's seconds. So that checking does not weigh, only the last device is checked. */
static double simulate(unsigned long count)
{
    amplifier *fleet = calloc(count, sizeof *fleet);
    shot_record record = {0};
    check(fleet != NULL, "there is memory for the devices");
    for (size_t i = 0; i < count; i++) {
        machine_set_up(&fleet[i]);
    }
    const clock_t start = clock();
    for (unsigned ms = 0; ms < SHOT_MS; ms++) {
        for (size_t i = 0; i < count; i++) {
            machine_drive(&fleet[i], ms, false);
            amplifier_cycle(&fleet[i]);
        }
        machine_check(&fleet[count - 1], ms, false, &record);
    }
    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    free(fleet);
    return seconds;
}

static void count_shot(unsigned long count)
{
    (void)simulate(count);
}

static void time_shot(unsigned long count)
{
    printf("devices_per_core %.0f\n", (double)count * SHOT_MS / 1000 / simulate(count));
}

int main(int argc, char **argv)
{
    static const bench_case cases[] = {{"counted", count_shot}, {"timed", time_shot}};
    return run_case(argc, argv, cases, sizeof cases / sizeof cases[0]);
}
