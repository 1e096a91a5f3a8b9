#include "machine.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

elotech product;

static void *device_memory;
static void *node_memory;
static char codes[1024];

static bool send(void *context, const iop_can_frame *frame)
{
    const size_t used = strlen(codes);
    (void)context;
    if (frame->id == 0x081) {
        snprintf(codes + used, sizeof codes - used, " %02X%02X", frame->data[1], frame->data[0]);
    }
    return true;
}

const char *emergencies(void)
{
    static char taken[sizeof codes];
    memcpy(taken, codes, sizeof codes);
    codes[0] = '\0';
    return taken[0] == ' ' ? taken + 1 : taken;
}

int machine_enter(void **state)
{
    (void)state;
    machine_start(20, 8, true);
    return 0;
}

int machine_leave(void **state)
{
    (void)state;
    free(device_memory);
    free(node_memory);
    device_memory = node_memory = NULL;
    codes[0] = '\0';
    return 0;
}

void machine_start(uint8_t series, uint8_t zone_count, bool is_three_point)
{
    static const iop_canopen_driver driver = {sizeof driver, .send = send};
    machine_leave(NULL);
    device_memory = malloc(ELOTECH_DEVICE_SIZE(zone_count));
    node_memory = malloc(ELOTECH_NODE_SIZE);
    memset(&product, 0xA5, sizeof product);
    assert_true(
        elotech_configure(&product, &(elotech_variant){series, zone_count, is_three_point}, 1));
    assert_int_equal(iop_device_init(device_memory, ELOTECH_DEVICE_SIZE(zone_count),
                                     &product.device_config, NULL, &product.device, NULL),
                     IOP_OK);
    assert_int_equal(iop_canopen_init(node_memory, ELOTECH_NODE_SIZE, product.device,
                                      &product.node_config, &driver, &product.node, NULL),
                     IOP_OK);
    pass_ms(0);
}

/* Gives the time until the next cycle. */
static uint32_t cycle(uint32_t elapsed_us)
{
    uint32_t wait_us = elotech_process(&product, elapsed_us);
    for (unsigned rounds = 1; wait_us == 0; rounds++) {
        assert_in_range(rounds, 1, 4);
        wait_us = elotech_process(&product, 0);
    }
    return wait_us;
}

void pass_ms(uint32_t duration_ms)
{
    uint32_t wait_us = cycle(0);
    for (uint32_t left_us = 1000 * duration_ms; left_us != 0;) {
        const uint32_t slept_us = wait_us < left_us ? wait_us : left_us;
        left_us -= slept_us;
        wait_us = cycle(slept_us);
    }
}

void measure(uint16_t zone, int32_t temperature)
{
    assert_int_equal(iop_set_analog_inputs(product.device, zone, 1, &temperature), IOP_OK);
    pass_ms(0);
}
