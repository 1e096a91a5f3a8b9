/* Runs the products whose sizes are measured, and counts every cycle of the amplifier. */
#include "../machine.h"
#include "../master.h"
#include "board.h"

enum {
    SHOTS = 3,
    TEACHING_SHOT = 1
};

static amplifier product;

static void cycle(void *context)
{
    amplifier_cycle(context);
}

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static void mould(void)
{
    uint32_t worst = 0;
    uint32_t sum = 0;
    for (unsigned shot = 0; shot < SHOTS; shot++) {
        shot_record record = {0};
        for (unsigned ms = 0; ms < SHOT_MS; ms++) {
            machine_drive(&product, ms, shot == TEACHING_SHOT);
            const uint32_t count = board_count(cycle, &product);
            machine_check(&product, ms, shot == TEACHING_SHOT, &record);
            worst = larger(worst, count);
            sum += count;
        }
    }
    board_report("amplifier_cortex_m4", worst);
    board_report("amplifier_cortex_m4_mean", sum / (SHOTS * SHOT_MS));
}

/* No mould does this: during a teach-in, all inputs leap out of their ranges in one cycle. */
static void leap(void)
{
    for (unsigned ms = 0; ms <= SHOT_MELT_MS; ms++) {
        machine_drive(&product, ms, true);
        if (ms < SHOT_MELT_MS) {
            amplifier_cycle(&product);
        }
    }
    check(product.to_machine[1] == 0, "no alarm is set before the leap");
    for (size_t n = 0; n < AMPLIFIER_CHANNELS; n++) {
        product.adc[n] *= 200;
    }
    for (size_t n = 1; n < AMPLIFIER_CHANNELS; n += 2) {
        product.adc[n] += 10000000;
    }
    board_report("amplifier_cortex_m4_leap", board_count(cycle, &product));
    check(product.to_machine[1] == 0x03, "the leap sets every alarm");
    for (size_t n = 0; n < AMPLIFIER_CHANNELS; n++) {
        const unsigned events = IOP_STATUS_SWITCH_OVER | IOP_STATUS_OVERLOAD;
        check((machine_status(&product, n) & events) == events, "the leap shows in every channel");
    }
}

/* The machine picks another sensor type for every channel in one image. */
static void change_sensors(void)
{
    for (size_t n = 0; n < AMPLIFIER_CHANNELS; n++) {
        shot_put_settings(product.from_machine, n, SHOT_MELT_MS, 0, IOP_SENSOR_THERMOCOUPLE_K);
    }
    board_report("amplifier_cortex_m4_retype", board_count(cycle, &product));
    for (size_t n = 0; n < AMPLIFIER_CHANNELS; n++) {
        check(product.gain[n] == 0, "the hardware follows the new type");
    }
}

static void run_node(void)
{
    master_set_up();
    master_send(&(const iop_can_frame){.id = ID_SYNC});
    master_expect(master_tpdos, NODE_PDOS);
    master_send(&(const iop_can_frame){ID_RPDO, {0x34, 0x12}, 8});
    check(node_hardware.dac[0] == 0x1234, "an RPDO reaches the converter");
}

int main(void)
{
    machine_set_up(&product);
    mould();
    leap();
    change_sensors();
    run_node();
    return 0;
}
